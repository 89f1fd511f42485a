package org.yearclass.population.internal.fishing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Lists;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/**
 * Natural and fishing mortality together. With Z = (M + sum of F x selectivity) x time, a share exp(-Z) survives, and a
 * fishery catches its F x selectivity x time x (1 - exp(-Z)) / Z. Fisheries that share fish are solved as one equation.
 */
public final class Baranov extends Mortality {
    public static final double MOST_F_IN_A_STEP = 5;

    /** Z by class. */
    private record Total(FishedClasses classes, Node z) {}

    private final Map<PartitionCell, Total> totals = new HashMap<>();

    public Baranov(StepConditions step, Map<PartitionCell, Node> start) {
        super(step, start);
        sharingFish().forEach(this::fish);
        catches.sort(Comparator.comparingInt(one -> step.fisheries().indexOf(one.fishery())));
    }

    /** Groups of fisheries that are linked by their cells, directly or through others. */
    private List<List<FisherySpec>> sharingFish() {
        List<List<FisherySpec>> groups = new ArrayList<>();
        for (FisherySpec fishery : step.fisheries()) {
            List<PartitionCell> cells = cellsOf(fishery);
            List<List<FisherySpec>> linked = groups.stream()
                    .filter(group ->
                            group.stream().anyMatch(other -> cells.stream().anyMatch(other.fish::holds)))
                    .toList();
            groups.removeAll(linked);
            groups.add(Lists.plus(linked.stream().flatMap(List::stream).toList(), fishery));
        }
        return groups;
    }

    private void fish(List<FisherySpec> group) {
        FishedClasses classes = new FishedClasses(this, group);
        // F times the step's length. A rate that is given is just more mortality to the fisheries that have a catch.
        Map<FisherySpec, Node> rates = new LinkedHashMap<>();
        Map<FisherySpec, Graph.Fleet> withCatch = new LinkedHashMap<>();
        for (FisherySpec fishery : group) {
            FishingTarget target = step.target(fishery);
            rates.put(
                    fishery,
                    target.isRate() ? target.amount().times(step.years()).min(highest(fishery)) : graph.constant(0));
            if (!target.isRate() && !target.amount().isZero()) {
                Node allowedT = target.amount().min(step.cap(fishery).times(classes.selectedT(fishery)));

                withCatch.put(
                        fishery,
                        new Graph.Fleet(classes.killed(fishery), classes.landed(fishery), allowedT, highest(fishery)));
            }
        }
        if (!withCatch.isEmpty()) {
            Node solved = graph.baranov(classes.biomassT, z(classes, rates), List.copyOf(withCatch.values()));
            int position = 0;
            for (FisherySpec fishery : withCatch.keySet()) {
                rates.put(fishery, solved.at(position++));
            }
        }
        Total total = new Total(classes, z(classes, rates));
        classes.cells().forEach(cell -> totals.put(cell, total));
        rates.forEach((fishery, rate) -> catches.add(realised(fishery, rate, total, withCatch.get(fishery))));
    }

    private Node highest(FisherySpec fishery) {
        return graph.constant(Double.isInfinite(fishery.maximumF) ? MOST_F_IN_A_STEP : fishery.maximumF * step.years());
    }

    private static Node z(FishedClasses classes, Map<FisherySpec, Node> rates) {
        return rates.entrySet().stream()
                .map(rate -> classes.killed(rate.getKey()).times(rate.getValue()))
                .reduce(classes.natural(), Node::plus);
    }

    private RealisedCatch realised(FisherySpec fishery, Node rate, Total total, Graph.@Nullable Fleet solved) {
        Node chancePerF = total.z.meanSurvival().times(total.classes.landed(fishery));
        Node takenT = total.classes.biomassT.dot(chancePerF).times(rate);
        FishingTarget target = step.target(fishery);
        return new RealisedCatch(
                fishery,
                step.position(),
                rate.times(1 / step.years()),
                target.isRate() ? takenT : target.amount(),
                takenT,
                total.classes.selectedT(fishery),
                cell -> atStart(cell)
                        .times(total.classes.spread(total.z.meanSurvival().times(step.years()), cell)),
                cellsOf(fishery),
                () -> solved == null ? graph.constant(0) : unsolved(solved, rate, takenT));
    }

    /** At a solution the catch is never passed, and is short only at the highest F. */
    private static Node unsolved(Graph.Fleet fleet, Node rate, Node takenT) {
        Node shortfall = fleet.wanted().minus(takenT).over(fleet.wanted().plus(TINY));
        return shortfall.times(-1).max(shortfall.min(rate.over(fleet.highest()).complement()));
    }

    @Override
    public Node at(PartitionCell cell, double fraction) {
        Total total = totals.get(cell);
        Node survival = total == null
                ? step.natural(cell).times(-fraction).exp()
                : total.classes.spread(total.z.times(-fraction).exp(), cell);
        return atStart(cell).times(survival);
    }

    @Override
    public Node fishing(PartitionCell cell) {
        Total total = totals.get(cell);
        return total == null ? graph.constant(0) : total.classes.spread(total.z.minus(total.classes.natural()), cell);
    }
}
