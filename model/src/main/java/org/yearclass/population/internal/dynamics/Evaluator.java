package org.yearclass.population.internal.dynamics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.GrowthSpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.Expression;
import org.yearclass.population.internal.values.ParameterSpec;

/** Turns values into nodes. A node has one element, or one for each sex and age, with the males first. */
public final class Evaluator {
    /** Where a value is read. {@code age} stands in for the age, and is null where the value must be one number. */
    private record Place(
            @Nullable Expression expression,
            String stock,
            int year,
            double growthOffset,
            @Nullable Node age) {}

    final Graph graph;
    private final ModelSpec model;
    private final Function<ParameterSpec, Node> parameters;
    private final Node ages;
    private final Map<Place, Node> known = new HashMap<>();

    public Evaluator(Graph graph, ModelSpec model, Function<ParameterSpec, Node> parameters) {
        this.graph = graph;
        this.model = model;
        this.parameters = parameters;
        ages = graph.constant(
                IntStream.range(0, model.size()).mapToDouble(model::ageAt).toArray());
    }

    /** The stock may be empty, for a value that belongs to none. */
    public Node number(Value value, String what, String stock, int year) {
        try {
            Node node = at(Spec.optionsOf(value), new Place(null, stock, year, 0, null));
            Require.that(node.size() == 1, "It cannot vary with sex.");
            return node;
        } catch (InputException e) {
            throw new InputException(what + " must be one number. " + e.getMessage());
        }
    }

    /** The largest share that a fishery may take. */
    public Node cap(FisherySpec fishery, int year) {
        return number(fishery.maximumExploitation, "The maximum exploitation of " + fishery.name, "", year);
    }

    public Node byAge(Value value, String stock, int year, double growthOffset) {
        return at(Spec.optionsOf(value), new Place(null, stock, year, growthOffset, ages))
                .spread(model.size());
    }

    public Node lengthCm(String stock, int year, double growthOffset) {
        return byAge(Value.LENGTH, stock, year, growthOffset);
    }

    /**
     * The mean weight in tonnes: as given, or a L^b at the mean length L.
     */
    public Node weightT(String stock, int year, double growthOffset) {
        GrowthSpec growth = model.stock(stock).growth();
        Node size = growth.weightKg == null
                ? lengthCm(stock, year, growthOffset)
                        .max(1e-100)
                        .log()
                        .times(byAge(growth.b, stock, year, 0))
                        .exp()
                        .times(byAge(growth.a, stock, year, 0))
                : byAge(growth.weightKg, stock, year, growthOffset);
        return size.times(1e-3);
    }

    private Node at(Expression expression, Place place) {
        boolean ofLength = expression.holds(Expression.Kind.LENGTH);
        Place key = new Place(
                expression,
                ofLength || expression.holds(Expression.Kind.BY_STOCK) ? place.stock : "",
                expression.holds(Expression.Kind.BY_YEAR) || (ofLength && model.growthVariesByYear()) ? place.year : 0,
                ofLength ? place.growthOffset : 0,
                place.age);
        Node node = known.get(key);
        if (node == null) {
            node = evaluate(expression, place);
            known.put(key, node);
        }
        return node;
    }

    private Node evaluate(Expression e, Place place) {
        IntFunction<Node> part = i -> at(e.parts.get(i), place);
        return switch (e.kind) {
            case NUMBER -> graph.constant((Double) e.keys.get(0));
            case PARAMETER -> parameters.apply((ParameterSpec) e.keys.get(0));
            case AGE -> age(place);
            case LENGTH -> length(place);
            case BY_SEX -> {
                Require.that(model.sexes() == 2, "A value differs by sex, but the model has one sex. Add bySex(true).");
                yield pick(i -> part.apply(i / model.ages()));
            }
            case BY_STOCK -> {
                Require.that(
                        e.keys.contains(place.stock),
                        place.stock.isEmpty()
                                ? "It cannot vary with stock."
                                : "A value is given for the stocks " + e.keys + ", but not for " + place.stock + ".");
                yield part.apply(e.keys.indexOf(place.stock));
            }
            case BY_AGE -> byAge(e, place, part);
            case BY_YEAR -> part.apply(e.blockOf(place.year));
            case PLUS ->
                graph.total(IntStream.range(0, e.parts.size()).mapToObj(part).toList());
            case MINUS -> part.apply(0).minus(part.apply(1));
            case TIMES -> part.apply(0).times(part.apply(1));
            case OVER -> part.apply(0).over(part.apply(1));
            case EXP -> part.apply(0).exp();
            case LOG -> part.apply(0).log();
            case MIN -> part.apply(0).min(part.apply(1));
            case MAX -> part.apply(0).max(part.apply(1));
            case AT -> at(e.parts.get(0), new Place(null, place.stock, place.year, place.growthOffset, part.apply(1)));
        };
    }

    private static Node age(Place place) {
        if (place.age == null) {
            throw new InputException("It cannot vary with age or length; atAge reads a curve at one age.");
        }
        return place.age;
    }

    /**
     * Von Bertalanffy: linf (1 - exp(-k (age + offset - t0))).
     */
    private Node length(Place place) {
        age(place);
        Value[] curve = model.stock(place.stock).growth().curve();
        Function<Value, Node> of = value -> byAge(value, place.stock, place.year, 0);
        return of.apply(curve[2])
                .minus(ages.plus(place.growthOffset))
                .times(of.apply(curve[1]))
                .exp()
                .complement()
                .times(of.apply(curve[0]));
    }

    private Node byAge(Expression e, Place place, IntFunction<Node> part) {
        IntFunction<Node> ofAge = age -> age < (Integer) e.keys.get(0)
                ? graph.constant(0)
                : part.apply(Math.min(e.parts.size() - 1, age - (Integer) e.keys.get(0)));
        if (age(place) == ages) {
            return pick(i -> ofAge.apply(model.ageAt(i)));
        }
        return ofAge.apply(IntStream.rangeClosed(0, 500)
                .filter(age -> graph.constant(age) == place.age)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("Values listed by age cannot be read by length. Use Ogive.through.")));
    }

    private Node pick(IntFunction<Node> ofElement) {
        Combination picked = graph.combination(model.size());
        for (int i = 0; i < model.size(); i++) {
            Node from = ofElement.apply(i);
            picked.add(i, from, from.size() == 1 ? 0 : i, 1);
        }
        return picked.build();
    }
}
