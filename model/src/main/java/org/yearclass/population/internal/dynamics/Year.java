package org.yearclass.population.internal.dynamics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.fishing.Baranov;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.fishing.Instantaneous;
import org.yearclass.population.internal.fishing.Mortality;
import org.yearclass.population.internal.fishing.RealisedCatch;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.FishSpec;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.PartitionCell;
import org.yearclass.population.internal.spec.StepSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Runner;

/** One pass of the annual cycle, and everything that can be counted in it. */
public final class Year {
    public final int number;
    private final Graph graph;
    private final AnnualCycle cycle;
    private final Evaluator values;
    private final ModelSpec model;
    private final List<YearStep> steps;
    private final List<Map<PartitionCell, Node>> states = new ArrayList<>();
    private final Map<Integer, Mortality> mortalities = new LinkedHashMap<>();

    /** The fish of one cell in a census before their selectivity, and what is added to their age to give their size. */
    private record Counted(PartitionCell cell, double growthOffset, Node numbers, Value selectivity) {}

    /** {@code recruits} may count the fish of this year's earlier steps. */
    Year(
            AnnualCycle cycle,
            Evaluator values,
            int number,
            Map<PartitionCell, Node> start,
            Function<FisherySpec, FishingTarget> targets,
            BiFunction<Year, String, Node> recruits) {
        this.number = number;
        this.cycle = cycle;
        this.values = values;
        graph = values.graph;
        model = cycle.model;
        steps = IntStream.range(0, model.steps.size())
                .mapToObj(s -> new YearStep(cycle, values, number, s, targets))
                .toList();
        states.add(start);
        for (int s = 0; s < model.steps.size(); s++) {
            Runner.stopIfInterrupted();
            Map<PartitionCell, Node> next = apply(s, states.get(s), recruits);
            next.values().removeIf(Node::isZero);
            states.add(next);
        }
    }

    private Map<PartitionCell, Node> apply(
            int s, Map<PartitionCell, Node> now, BiFunction<Year, String, Node> recruits) {
        StepSpec step = model.steps.get(s);
        Map<PartitionCell, Node> next = new LinkedHashMap<>(now);
        List<PartitionCell> sources = cycle.sources(step, now.keySet());
        switch (step.kind) {
            case AGEING -> next.replaceAll((cell, numbers) -> aged(numbers));
            case RECRUITMENT -> {
                Node youngest = graph.constant(IntStream.range(0, model.size())
                        .mapToDouble(i -> i % model.ages() == 0 ? 1.0 / model.sexes() : 0)
                        .toArray());
                sources.forEach(from -> next.merge(
                        step.destination(from),
                        youngest.times(byAge(step.share, from, s)).times(recruits.apply(this, from.stock())),
                        Node::plus));
            }
            case MOVEMENT, MATURATION -> {
                sources.forEach(from -> next.compute(
                        from,
                        (cell, numbers) -> Objects.requireNonNull(numbers)
                                .times(byAge(step.share, cell, s).complement())));
                for (PartitionCell from : sources) {
                    next.put(
                            step.destination(from),
                            Objects.requireNonNull(now.get(from))
                                    .timesPlus(
                                            byAge(step.share, from, s),
                                            next.getOrDefault(step.destination(from), graph.constant(0))));
                }
            }
            case BARANOV, INSTANTANEOUS -> {
                Mortality mortality = step.kind == StepSpec.Kind.BARANOV
                        ? new Baranov(steps.get(s), now)
                        : new Instantaneous(steps.get(s), now);
                mortalities.put(s, mortality);
                next.replaceAll((cell, numbers) -> mortality.at(cell, 1));
            }
        }
        return next;
    }

    private Node aged(Node numbers) {
        Combination older = graph.combination(model.size());
        for (int i = 0; i < model.size(); i++) {
            older.add(model.ageAt(i) == model.plusAge ? i : i + 1, numbers, i, 1);
        }
        return older.build();
    }

    private Node byAge(Value value, PartitionCell cell, int step) {
        return steps.get(step).byAge(value, cell);
    }

    private Node selectivity(Counted one) {
        return values.byAge(one.selectivity, one.cell.stock(), number, one.growthOffset);
    }

    private Node selectedT(Counted one) {
        return one.numbers.dot(values.byWeight(one.selectivity, one.cell.stock(), number, one.growthOffset)
                .times(values.weightT(one.cell.stock(), number, one.growthOffset)));
    }

    private double growthOffset(CensusSpec.Part part, int step) {
        return Double.isNaN(part.growthOffset()) ? cycle.growthOffset(step) : part.growthOffset();
    }

    Map<PartitionCell, Node> start() {
        return states.get(0);
    }

    public Map<PartitionCell, Node> end() {
        return states.get(model.steps.size());
    }

    private Stream<RealisedCatch> takes(List<String> fisheries) {
        return mortalities.values().stream()
                .flatMap(step -> step.catches().stream())
                .filter(take -> fisheries.contains(take.fishery().name));
    }

    /** With {@code forShape}, a catch of nothing is replaced by the fish that were exposed to it. */
    private List<Counted> count(CensusSpec census, boolean forShape) {
        List<Counted> counted = new ArrayList<>();
        for (CensusSpec.Part part : census.parts) {
            if (part.isOfFisheries()) {
                boolean unfished = forShape
                        && takes(part.names()).allMatch(take -> take.rate().isZero());
                takes(part.names())
                        .forEach(take -> take.cells().stream()
                                .filter(part.fish()::holds)
                                .forEach(cell -> counted.add(new Counted(
                                        cell,
                                        growthOffset(part, take.step()),
                                        take.exposed().apply(cell).times(unfished ? graph.constant(1) : take.rate()),
                                        (part.when() == CensusSpec.When.CAUGHT
                                                        ? take.fishery().landed()
                                                        : take.fishery().discarded())
                                                .times(part.selectivity())))));
            } else {
                count(part, cycle.step(part), counted);
            }
        }
        return counted;
    }

    private void count(CensusSpec.Part part, int s, List<Counted> counted) {
        StepSpec step = model.steps.get(s);
        Mortality mortality = mortalities.get(s);
        boolean moved = part.when() == CensusSpec.When.MOVED;
        boolean midway = part.fraction() > 0 && part.fraction() < 1;
        Require.that(!midway || mortality != null, "Step '" + step.name + "' takes no time. Count before or after it.");
        Require.that(
                !moved || step.kind == StepSpec.Kind.MOVEMENT || step.kind == StepSpec.Kind.MATURATION,
                "Step '" + step.name + "' moves no fish.");
        states.get(s + (int) part.fraction()).forEach((cell, numbers) -> {
            if (part.fish().holds(cell)
                    && (!moved || !cycle.sources(step, List.of(cell)).isEmpty())) {
                Node present = midway && mortality != null ? mortality.at(cell, part.fraction()) : numbers;
                Node there = moved ? present.times(byAge(step.share, cell, s)) : present;
                counted.add(new Counted(cell, growthOffset(part, s), there, part.selectivity()));
            }
        });
    }

    /** By sex and age. */
    public Node numbers(CensusSpec census, boolean forShape) {
        Node total = graph.constant(new double[model.size()]);
        for (Counted one : count(census, forShape)) {
            total = one.numbers.timesPlus(selectivity(one), total);
        }
        return total;
    }

    private Node byLength(Counted one) {
        return values.byLength(one.selectivity, one.cell.stock(), number, one.growthOffset);
    }

    /** By length class, with each sex and age times its element of {@code weights}. An unfished year gives the catch's shape. */
    public Node lengths(CensusSpec census, double[] weights) {
        return graph.total(count(census, true).stream()
                        .map(one -> byLength(one).weightedRows(one.numbers.times(graph.constant(weights))))
                        .toList())
                .spread(model.lengths.count());
    }

    /** The mean weight in tonnes, of the catch's shape in an unfished year. */
    public Node meanWeightT(CensusSpec census) {
        return graph.total(count(census, true).stream().map(this::selectedT).toList())
                .over(numbers(census, true).sum().plus(Mortality.TINY));
    }

    /** The fishing mortality of the stock's most fished sex and age, by all fisheries together, per year. */
    public Node highestF(StockSpec stock) {
        Map<PartitionCell, Node> byCell = new LinkedHashMap<>();
        mortalities.forEach((s, mortality) -> states.get(s).keySet().stream()
                .filter(cell -> cell.stock().equals(stock.name))
                .forEach(cell -> byCell.merge(cell, mortality.fishing(cell), Node::plus)));
        return byCell.values().stream().map(Node::largest).reduce(graph.constant(0), Node::max);
    }

    /** Of one stock, or of all for an empty name. */
    public Node biomassT(CensusSpec census, String stock) {
        return graph.total(count(census, false).stream()
                .filter(one -> stock.isEmpty() || one.cell.stock().equals(stock))
                .map(this::selectedT)
                .toList());
    }

    public Node biomassT(StockSpec stock) {
        return biomassT(stock.biomass(), stock.name);
    }

    public Node spawnersT(StockSpec stock) {
        return biomassT(cycle.spawners(stock), stock.name);
    }

    /** The number of one stock's fish. */
    public Node total(CensusSpec census, String stock) {
        return graph.total(count(census, false).stream()
                .filter(one -> one.cell.stock().equals(stock))
                .map(one -> one.numbers.dot(selectivity(one)))
                .toList());
    }

    /** The fish of the stock's biomass, in any area, just before the year's first mortality. */
    public Node startBiomassT(StockSpec stock) {
        CensusSpec.Part part = stock.biomass().parts.get(0);
        int first = mortalities.keySet().iterator().next();
        FishSpec fish = Options.changed(part.fish(), anywhere -> anywhere.areas = List.of());
        return graph.total(states.get(first).entrySet().stream()
                .filter(cell -> cell.getKey().stock().equals(stock.name) && fish.holds(cell.getKey()))
                .map(cell -> selectedT(
                        new Counted(cell.getKey(), cycle.growthOffset(first), cell.getValue(), part.selectivity())))
                .toList());
    }

    public static CensusSpec catchOf(List<String> fisheries, Value selectivity) {
        return Options.changed(
                new CensusSpec(),
                census -> census.parts = List.of(
                        new CensusSpec.Part(CensusSpec.When.CAUGHT, fisheries, 0, new FishSpec(), selectivity)));
    }

    private Node total(FisherySpec fishery, Function<RealisedCatch, Node> of) {
        return graph.total(takes(List.of(fishery.name)).map(of).toList());
    }

    public Node takenT(FisherySpec fishery) {
        return total(fishery, RealisedCatch::takenT);
    }

    public Node wantedT(FisherySpec fishery) {
        return total(fishery, RealisedCatch::wantedT);
    }

    /** How far the fishery's F is from a solution of the catch equation, as a share of its catch. */
    public Node unsolved(FisherySpec fishery) {
        return total(fishery, take -> take.unsolved().get());
    }

    /** The mean over the fishery's steps. */
    public Node rate(FisherySpec fishery) {
        return total(fishery, RealisedCatch::rate)
                .times(1.0 / cycle.stepsOf(fishery).size());
    }

    /** The year's catch over the selected biomass when the fishery starts. */
    public Node exploitation(FisherySpec fishery) {
        return takenT(fishery)
                .over(takes(List.of(fishery.name))
                        .findFirst()
                        .orElseThrow()
                        .selectedT()
                        .plus(Mortality.TINY));
    }

    /** Taken over wanted, for each step in which the fishery had a catch to take. */
    public List<Node> sharesTaken(FisherySpec fishery) {
        return takes(List.of(fishery.name))
                .filter(take -> !take.wantedT().isZero())
                .map(take -> take.takenT().over(take.wantedT()))
                .toList();
    }
}
