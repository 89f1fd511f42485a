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
    public static final double LEAST_INITIAL_RECRUITS = 1e-3;
    public static final String NO_DEATHS =
            "Natural mortality must be above zero in the plus group, or the unfished stock grows for ever.";

    public final Graph graph;
    public final AnnualCycle cycle;
    public final Evaluator values;
    private final ModelSpec model;
    private final BiFunction<StockSpec, Integer, Node> deviation;
    private final List<Year> years = new ArrayList<>();
    /** By stock: unfished larvae before any swapping, and unfished spawners. */
    private final Node[] larvae0;

    private final Node[] spawners0;

    /** The steady state before the first year, for one recruit, and each stock's recruits in it. */
    private final Year initial;

    private final Node[] initialRecruits;
    private final Node[] unfishedRecruits;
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
        requireDeaths();
        Year unfished = perRecruit(model.unfishedYear, none);
        model.stocks.forEach(stock -> Require.that(
                !unfished.biomassT(stock).isZero() && !unfished.spawnersT(stock).isZero(),
                "Stock " + stock.name + " has no fish in its biomass or among its spawners. Check what they count."));
        // R0 = B0 over the biomass that one recruit a year gives.
        Node[] r0 = model.stocks.stream()
                .map(stock -> b0T(stock).over(unfished.biomassT(stock)))
                .toArray(Node[]::new);
        unfishedRecruits = r0;
        spawners0 = IntStream.range(0, r0.length)
                .mapToObj(k -> r0[k].times(unfished.spawnersT(model.stocks.get(k))))
                .toArray(Node[]::new);

        larvae0 = Elimination.solve(
                model.stocks.stream()
                        .map(to -> model.stocks.stream()
                                .map(from -> joining(from, to, model.unfishedYear))
                                .toArray(Node[]::new))
                        .toArray(Node[][]::new),
                r0.clone());
        if (swaps()) {
            // Too much swapping needs a negative number of larvae. The log turns that into a value that no fit accepts.
            Arrays.setAll(larvae0, k -> larvae0[k].log().exp());
        }
        boolean fished = model.fisheries.stream()
                .anyMatch(fishery -> !initialRate(fishery).isZero());
        Function<FisherySpec, FishingTarget> before = fishery -> new FishingTarget(initialRate(fishery), true);
        initial = fished ? perRecruit(model.unfishedYear, before) : unfished;
        initialRecruits = fished ? steadyRecruits(initial) : r0;
        if (fished) {
            // A rate that would kill off the stock leaves a trace of it, so that the objective still has a slope.
            Arrays.setAll(initialRecruits, k -> initialRecruits[k].max(r0[k].times(LEAST_INITIAL_RECRUITS)));
        }
        initial.start()
                .forEach((cell, numbers) -> start.put(
                        cell,
                        numbers.times(initialRecruits[model.stockNames().indexOf(cell.stock())])
                                .times(startingStrengths(model.stock(cell.stock())))));
        for (int year = model.firstYear; year <= model.lastYear; year++) {
            int number = year;
            advance(fishery -> new FishingTarget(graph.constant(fishery.catchIn(number)), false));
        }
    }

    public Population(Graph graph, AnnualCycle cycle, Function<ParameterSpec, Node> parameters) {
        this(graph, cycle, parameters, (stock, yearClass) -> graph.constant(1));
    }

    /** Without deaths the steady state is infinite, and every later message would blame something else. */
    private void requireDeaths() {
        for (String stock : model.stockNames()) {
            Node natural = values.byAge(model.naturalMortality(), stock, model.unfishedYear, 0);
            Require.that(!natural.isZero(model.ages() - 1) && !natural.isZero(model.size() - 1), NO_DEATHS);
        }
    }

    public Node initialRate(FisherySpec fishery) {
        return values.number(fishery.initialRate, "The initial rate of " + fishery.name, "", model.firstYear);
    }

    /** A fishery's yearly catch in tonnes in the steady state before the first year. */
    public Node initialCatchT(String fishery) {
        return steadyCatchT(initial, initialRecruits, fishery);
    }

    public Node steadyCatchT(Year perRecruit, Node[] recruits, String fishery) {
        return graph.total(IntStream.range(0, recruits.length)
                .mapToObj(k -> perRecruit
                        .biomassT(Year.catchOf(List.of(fishery), Value.of(1)), model.stocks.get(k).name)
                        .times(recruits[k]))
                .toList());
    }

    /** Each stock's recruits in that state, over their unfished level. */
    public Node initialRecruitShares() {
        return graph.join(List.of(initialRecruits)).over(graph.join(List.of(larvae0)));
    }

    private boolean swaps() {
        return model.stocks.stream().anyMatch(stock -> !stock.swaps.isEmpty());
    }

    public Node number(Value value, String what, StockSpec stock, int year) {
        return values.number(value, "The " + what + " of stock " + stock.name, stock.name, year);
    }

    public Node b0T(StockSpec stock) {
        return number(stock.b0, "B0", stock, model.unfishedYear);
    }

    /** The share of one stock's larvae that recruits to another, or to itself. Earlier year classes have the first year's. */
    private Node joining(StockSpec from, StockSpec to, int yearClass) {
        Function<Value, Node> share = value -> number(value, "swapping", from, Math.max(model.unfishedYear, yearClass));
        return from == to
                ? graph.total(from.swaps.values().stream().map(share).toList()).complement()
                : share.apply(from.swaps.getOrDefault(to.name, Value.of(0)));
    }

    public Node strength(StockSpec stock, int yearClass) {
        Value given = stock.strengths.get(yearClass);
        return (given == null ? graph.constant(1) : number(given, "strength", stock, yearClass))
                .times(stock.deviations.adjustment(yearClass))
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

    private Node initialLarvae(int stock) {
        return initialRecruits[stock] == unfishedRecruits[stock]
                ? larvae0[stock]
                : larvae(
                        stock,
                        initial.spawnersT(model.stocks.get(stock)).times(initialRecruits[stock]),
                        model.unfishedYear);
    }

    private Node recruits(Year now, StockSpec to) {
        int yearClass = now.number - model.lagOf(to);
        return graph.total(IntStream.range(0, larvae0.length)
                .filter(k -> !joining(model.stocks.get(k), to, yearClass).isZero())
                .mapToObj(k -> {
                    StockSpec from = model.stocks.get(k);
                    Node larvae = yearClass < model.firstYear
                            ? initialLarvae(k)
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

    /** Forgets the projected years, so that another future can follow the same history. */
    public void rewind() {
        years.subList(model.years(), years.size()).clear();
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
        return perRecruit(model.lastYear, rates);
    }

    public Year perRecruit(int biologyYear, Function<FisherySpec, FishingTarget> rates) {
        return new Year(
                cycle,
                values,
                biologyYear,
                Equilibrium.perRecruit(cycle, values, biologyYear, rates),
                rates,
                (year, stock) -> graph.constant(1));
    }

    /** Each stock's recruits in that steady state. Without swapping, R = R0 (p + c - 1) / (c p), for p the relative spawners per recruit and c as in {@link #compensation}. */
    public Node[] steadyRecruits(Year perRecruit) {
        Node[] recruits = new Node[larvae0.length];
        for (int k = 0; k < recruits.length; k++) {
            StockSpec stock = model.stocks.get(k);
            Node c = compensation(stock, perRecruit.number);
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
                            larvae(k, perRecruit.spawnersT(model.stocks.get(k)).times(recruits[k]), perRecruit.number))
                    .toList();
            Arrays.setAll(
                    recruits,
                    to -> graph.total(IntStream.range(0, recruits.length)
                            .mapToObj(k -> larvae.get(k)
                                    .times(joining(model.stocks.get(k), model.stocks.get(to), perRecruit.number)))
                            .toList()));
        }
        return recruits;
    }
}
