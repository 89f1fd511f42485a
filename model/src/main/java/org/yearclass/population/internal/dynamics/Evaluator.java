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
import org.yearclass.population.internal.values.Values;

/** Turns values into nodes. A node has one element, or one for each sex and age, with the males first. */
public final class Evaluator {
    /**
     * Where a value is read. {@code age} stands in for the age, and is null where the value must be one number. {@code
     * sex} is a position, or else ALL_AGES, or ALL_LENGTHS for an element for each length class of each sex and age.
     */
    private record Place(
            @Nullable Expression expression,
            String stock,
            int year,
            double growthOffset,
            @Nullable Node age,
            int sex) {
        Place with(@Nullable Node otherAge, int otherSex) {
            return new Place(null, stock, year, growthOffset, otherAge, otherSex);
        }
    }

    private static final int ALL_AGES = -1;
    private static final int ALL_LENGTHS = -2;
    private static final Value ONE = Value.of(1);

    final Graph graph;
    private final ModelSpec model;
    private final Function<ParameterSpec, Node> parameters;
    private final Node ages;
    private final LengthGrid grid;
    private final Map<Place, Node> known = new HashMap<>();
    private final Map<String, Node> weights = new HashMap<>();

    public Evaluator(Graph graph, ModelSpec model, Function<ParameterSpec, Node> parameters) {
        this.graph = graph;
        this.model = model;
        this.parameters = parameters;
        grid = new LengthGrid(graph, model);
        ages = graph.constant(
                IntStream.range(0, model.size()).mapToDouble(model::ageAt).toArray());
    }

    /** The stock may be empty, for a value that belongs to none. */
    public Node number(Value value, String what, String stock, int year) {
        try {
            Node node = at(Spec.optionsOf(value), new Place(null, stock, year, 0, null, ALL_AGES));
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

    /** The mean over the fish of each sex and age. */
    public Node byAge(Value value, String stock, int year, double growthOffset) {
        return Values.variesWithinAges(value)
                ? grid.totals(byLength(value, stock, year, growthOffset))
                : at(Spec.optionsOf(value), new Place(null, stock, year, growthOffset, ages, ALL_AGES))
                        .spread(model.size());
    }

    /** As {@link #byAge}, but with each fish counting by its weight. */
    public Node byWeight(Value value, String stock, int year, double growthOffset) {
        return Values.variesWithinAges(value) && model.stock(stock).growth().weightKg == null
                ? grid.totals(byLength(value, stock, year, growthOffset).times(classWeightsKg(stock, year)))
                        .times(1e-3)
                        .over(weightT(stock, year, growthOffset))
                : byAge(value, stock, year, growthOffset);
    }

    /** For each sex and age, and within it each length class: the value times the share of the fish that is in the class. */
    Node byLength(Value value, String stock, int year, double growthOffset) {
        Value cv = model.stock(stock).growth().lengthCv;
        if (cv == null || model.lengths.count() == 0) {
            throw new InputException(
                    "Lengths within an age need lengthClassesCm(...) on the model, and lengthCv(...) on the growth of stock "
                            + stock + ".");
        }
        Require.that(
                !Values.variesWithinAges(cv), "The c.v. of length cannot be a curve overLengths(). Use byLength().");
        return grid.shares(lengthCm(stock, year, growthOffset), byAge(cv, stock, year, growthOffset))
                .times(at(Spec.optionsOf(value), new Place(null, stock, year, growthOffset, ages, ALL_LENGTHS)));
    }

    private Node classWeightsKg(String stock, int year) {
        GrowthSpec growth = model.stock(stock).growth();
        Value weight = Value.AGE.log().times(growth.b).exp().times(growth.a);
        return weights.computeIfAbsent(
                stock,
                unused -> at(Spec.optionsOf(weight.overLengths()), new Place(null, stock, year, 0, ages, ALL_LENGTHS)));
    }

    public Node lengthCm(String stock, int year, double growthOffset) {
        return byAge(Value.LENGTH, stock, year, growthOffset);
    }

    /**
     * The mean weight in tonnes: as given, or else the mean of a L^b over any length classes, or else that at the mean length.
     */
    public Node weightT(String stock, int year, double growthOffset) {
        GrowthSpec growth = model.stock(stock).growth();
        if (growth.weightKg == null && growth.lengthCv != null && model.lengths.count() > 0) {
            return grid.totals(byLength(ONE, stock, year, growthOffset).times(classWeightsKg(stock, year)))
                    .times(1e-3);
        }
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
        if (place.sex == ALL_LENGTHS && !expression.holds(Expression.Kind.OVER_LENGTHS)) {
            return grid.fromAges(at(expression, place.with(place.age, ALL_AGES)));
        }
        boolean ofLength = expression.holds(Expression.Kind.LENGTH);
        Place key = new Place(
                expression,
                ofLength || expression.holds(Expression.Kind.BY_STOCK) ? place.stock : "",
                expression.holds(Expression.Kind.BY_YEAR) || (ofLength && model.growthVariesByYear()) ? place.year : 0,
                ofLength ? place.growthOffset : 0,
                place.age,
                place.sex);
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
                yield place.sex >= 0 ? part.apply(place.sex) : pick(place, i -> part.apply(i / model.ages()));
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
            case AT -> {
                Require.that(
                        place.sex != ALL_LENGTHS,
                        "A curve overLengths() cannot be read at one age or at the mean length.");
                yield at(e.parts.get(0), place.with(part.apply(1), place.sex));
            }
            case OVER_LENGTHS -> {
                Require.that(place.sex == ALL_LENGTHS, "It cannot vary with length.");
                yield grid.fromLengths(
                        sex -> at(e.parts.get(0), place.with(graph.constant(model.lengths.centresCm()), sex)));
            }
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
            return pick(place, i -> ofAge.apply(model.ageAt(i)));
        }
        return ofAge.apply(IntStream.rangeClosed(0, 500)
                .filter(age -> graph.constant(age) == place.age)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("Values listed by age cannot be read by length. Use Ogive.through.")));
    }

    /** Each sex and age takes its elements from its own node. */
    private Node pick(Place place, IntFunction<Node> ofSexAndAge) {
        int each = place.sex == ALL_LENGTHS ? model.lengths.count() : 1;
        Combination picked = graph.combination(model.size() * each);
        for (int i = 0; i < model.size() * each; i++) {
            Node from = ofSexAndAge.apply(i / each);
            picked.add(i, from, from.size() == 1 ? 0 : i, 1);
        }
        return picked.build();
    }
}
