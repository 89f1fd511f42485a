package org.yearclass.population.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.tape.Elimination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.fishing.Mortality;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.PartitionCell;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.ParameterSpec;

/** A model as nodes of a graph: its unfished state, then one year after another. */
public final class Population {
    public final Graph graph;
    public final AnnualCycle cycle;
    public final Evaluator values;
    private final ModelSpec model;
    private final BiFunction<StockSpec, Integer, Node> deviation;
    private final List<Year> years = new ArrayList<>();
    /** By stock: unfished larvae before any swapping, and unfished spawners. */
    private final Node[] larvae0;

    private final Node[] spawners0;
    private final Map<PartitionCell, Node> start = new LinkedHashMap<>();

    /** {@code deviation} multiplies the strength of a stock's year class. */
    public Population(
            Graph graph,
            AnnualCycle cycle,
            Function<ParameterSpec, Node> parameters,
            BiFunction<StockSpec, Integer, Node> deviation) {
        this.graph = graph;
        this.cycle = cycle;
        this.deviation = deviation;
        model = cycle.model;
        values = new Evaluator(graph, model, parameters);
        Function<FisherySpec, FishingTarget> none = fishery -> new FishingTarget(graph.constant(0), true);
        Map<PartitionCell, Node> perRecruit = Equilibrium.perRecruit(cycle, values, model.firstYear, none);
        Year unfished = new Year(cycle, values, model.firstYear, perRecruit, none, (year, stock) -> graph.constant(1));
        model.stocks.forEach(stock -> Require.that(
                !unfished.biomassT(stock).isZero() && !unfished.spawnersT(stock).isZero(),
                "Stock " + stock.name + " has no fish in its biomass or among its spawners. Check what they count."));
        // R0 = B0 over the biomass that one recruit a year gives.
        Node[] r0 = model.stocks.stream()
                .map(stock -> b0T(stock).over(unfished.biomassT(stock)))
                .toArray(Node[]::new);
        spawners0 = IntStream.range(0, r0.length)
                .mapToObj(k -> r0[k].times(unfished.spawnersT(model.stocks.get(k))))
                .toArray(Node[]::new);
        perRecruit.forEach((cell, numbers) -> start.put(
                cell,
                numbers.times(r0[model.stockNames().indexOf(cell.stock())])
                        .times(startingStrengths(model.stock(cell.stock())))));
        larvae0 = Elimination.solve(
                model.stocks.stream()
                        .map(to -> model.stocks.stream()
                                .map(from -> joining(from, to, model.firstYear))
                                .toArray(Node[]::new))
                        .toArray(Node[][]::new),
                r0.clone());
        if (swaps()) {
            // Too much swapping needs a negative number of larvae. The log turns that into a value that no fit accepts.
            Arrays.setAll(larvae0, k -> larvae0[k].log().exp());
        }
        for (int year = model.firstYear; year <= model.lastYear; year++) {
            int number = year;
            advance(fishery -> new FishingTarget(graph.constant(fishery.catchIn(number)), false));
        }
    }

    public Population(Graph graph, AnnualCycle cycle, Function<ParameterSpec, Node> parameters) {
        this(graph, cycle, parameters, (stock, yearClass) -> graph.constant(1));
    }

    private boolean swaps() {
        return model.stocks.stream().anyMatch(stock -> !stock.swaps.isEmpty());
    }

    public Node number(Value value, String what, StockSpec stock, int year) {
        return values.number(value, "The " + what + " of stock " + stock.name, stock.name, year);
    }

    public Node b0T(StockSpec stock) {
        return number(stock.b0, "B0", stock, model.firstYear);
    }

    /** The share of one stock's larvae that recruits to another, or to itself. Earlier year classes have the first year's. */
    private Node joining(StockSpec from, StockSpec to, int yearClass) {
        Function<Value, Node> share = value -> number(value, "swapping", from, Math.max(model.firstYear, yearClass));
        return from == to
                ? graph.total(from.swaps.values().stream().map(share).toList()).complement()
                : share.apply(from.swaps.getOrDefault(to.name, Value.of(0)));
    }

    public Node strength(StockSpec stock, int yearClass) {
        Value given = stock.strengths.get(yearClass);
        return (given == null ? graph.constant(1) : number(given, "strength", stock, yearClass))
                .times(deviation.apply(stock, yearClass));
    }

    private Node startingStrengths(StockSpec stock) {
        return graph.join(IntStream.range(0, model.size())
                .map(model::ageAt)
                .mapToObj(age ->
                        age == model.plusAge ? graph.constant(1) : strength(stock, cycle.yearClassAtStart(stock, age)))
                .toList());
    }

    /** Beverton-Holt larvae before the year class's strength: R0 r / (1 - c (1 - r)), r being spawners over their unfished level. */
    private Node larvae(int stock, Node spawnersT, int year) {
        Node r = spawnersT.over(spawners0[stock]);
        Node c = compensation(model.stocks.get(stock), year);
        return larvae0[stock].times(r).over(c.times(r.complement()).complement().plus(Mortality.TINY));
    }

    /** c = (5h - 1) / 4h, which makes recruitment the share h of its unfished level when spawners are at a fifth of theirs. */
    private Node compensation(StockSpec stock, int year) {
        Node h = number(stock.steepness(), "steepness", stock, year);
        return h.times(5).plus(-1).over(h.times(4));
    }

    private Node recruits(Year now, StockSpec to) {
        int yearClass = now.number - model.lagOf(to);
        return graph.total(IntStream.range(0, larvae0.length)
                .filter(k -> !joining(model.stocks.get(k), to, yearClass).isZero())
                .mapToObj(k -> {
                    StockSpec from = model.stocks.get(k);
                    Node larvae = yearClass < model.firstYear
                            ? larvae0[k]
                            : larvae(k, (yearClass == now.number ? now : year(yearClass)).spawnersT(from), yearClass);
                    return larvae.times(strength(from, yearClass)).times(joining(from, to, yearClass));
                })
                .toList());
    }

    public Node recruits(StockSpec stock, int year) {
        return recruits(year(year), stock);
    }

    /** Adds the next year. */
    public Year advance(Function<FisherySpec, FishingTarget> targets) {
        years.add(new Year(
                cycle,
                values,
                model.firstYear + years.size(),
                years.isEmpty() ? start : years.get(years.size() - 1).end(),
                targets,
                (now, stock) -> recruits(now, model.stock(stock))));
        return years.get(years.size() - 1);
    }

    public Year year(int number) {
        return years.get(number - model.firstYear);
    }

    public Node byYear(Function<Year, Node> of) {
        return graph.join(years.subList(0, model.years()).stream().map(of).toList());
    }

    /** Taken over wanted for each catch of the model's own years, by fishery. A fishery with no catches has a lone 1. */
    public Node sharesTaken(FisherySpec fishery) {
        List<Node> shares = years.subList(0, model.years()).stream()
                .flatMap(year -> year.sharesTaken(fishery).stream())
                .toList();
        return shares.isEmpty() ? graph.constant(1) : graph.join(shares);
    }

    /** The largest share of any catch that was not taken. */
    public Node shortfall() {
        return model.fisheries.stream()
                .map(fishery -> sharesTaken(fishery).complement().largest())
                .reduce(graph.constant(0), Node::max);
    }

    /** A year of the steady state at these rates, for one recruit of each stock, with the last year's biology. */
    public Year perRecruit(Function<FisherySpec, FishingTarget> rates) {
        return new Year(
                cycle,
                values,
                model.lastYear,
                Equilibrium.perRecruit(cycle, values, model.lastYear, rates),
                rates,
                (year, stock) -> graph.constant(1));
    }

    /** Each stock's recruits in that steady state. Without swapping, R = R0 (p + c - 1) / (c p), for p the relative spawners per recruit and c as in {@link #compensation}. */
    public Node[] steadyRecruits(Year perRecruit) {
        Node[] recruits = new Node[larvae0.length];
        for (int k = 0; k < recruits.length; k++) {
            StockSpec stock = model.stocks.get(k);
            Node c = compensation(stock, model.lastYear);
            Node p = perRecruit
                    .spawnersT(stock)
                    .times(larvae0[k])
                    .over(spawners0[k])
                    .plus(Mortality.TINY);
            recruits[k] = swaps()
                    ? larvae0[k]
                    : p.minus(c.complement()).over(c.times(p)).max(0).times(larvae0[k]);
        }
        for (int round = 0; round < (swaps() ? 200 : 0); round++) {
            List<Node> larvae = IntStream.range(0, recruits.length)
                    .mapToObj(k ->
                            larvae(k, perRecruit.spawnersT(model.stocks.get(k)).times(recruits[k]), model.lastYear))
                    .toList();
            Arrays.setAll(
                    recruits,
                    to -> graph.total(IntStream.range(0, recruits.length)
                            .mapToObj(k -> larvae.get(k)
                                    .times(joining(model.stocks.get(k), model.stocks.get(to), model.lastYear)))
                            .toList()));
        }
        return recruits;
    }
}
