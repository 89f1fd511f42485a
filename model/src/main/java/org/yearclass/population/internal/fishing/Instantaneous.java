package org.yearclass.population.internal.fishing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/**
 * Half the natural mortality, then the catch, then the other half. A fishery's rate is its catch over the selected biomass
 * halfway. Each is cut back until no age loses more than the fishery's cap to all fisheries together.
 */
public final class Instantaneous extends Mortality {
    private final Map<FisherySpec, Node> rates = new LinkedHashMap<>();

    public Instantaneous(StepConditions step, Map<PartitionCell, Node> start) {
        super(step, start);
        Map<FisherySpec, Node> wanted = new LinkedHashMap<>();
        for (FisherySpec fishery : step.fisheries()) {
            FishingTarget target = step.target(fishery);
            wanted.put(
                    fishery,
                    target.isRate()
                            ? target.amount()
                            : target.amount().over(selectedT(fishery).plus(TINY)));
        }
        wanted.forEach((fishery, rate) -> {
            Node highest = cellsOf(fishery).stream()
                    .map(cell -> highestPressure(wanted, cell))
                    .reduce(Node::max)
                    .orElse(graph.constant(0));
            Node allowed = rate.times(step.cap(fishery).over(highest.max(step.cap(fishery))));
            Node selectedT = selectedT(fishery);
            FishingTarget target = step.target(fishery);
            rates.put(fishery, allowed);
            catches.add(new RealisedCatch(
                    fishery,
                    step.position(),
                    allowed,
                    target.isRate() ? allowed.times(selectedT) : target.amount(),
                    allowed.times(selectedT),
                    selectedT,
                    cell -> atStart(cell).times(aliveHalfway(cell)),
                    cellsOf(fishery),
                    () -> graph.constant(0)));
        });
    }

    private Node selectedT(FisherySpec fishery) {
        return graph.total(cellsOf(fishery).stream()
                .map(cell -> atStart(cell)
                        .dot(aliveHalfway(cell)
                                .times(step.landed(fishery, cell))
                                .times(step.weightT(cell))))
                .toList());
    }

    private Node aliveHalfway(PartitionCell cell) {
        return step.natural(cell).times(-0.5).exp();
    }

    /** The share of each sex and age that the fisheries take together: the sum of rate x selectivity. */
    private Node pressure(Map<FisherySpec, Node> ofFisheries, PartitionCell cell) {
        return graph.total(ofFisheries.entrySet().stream()
                .filter(rate -> rate.getKey().fish.holds(cell))
                .map(rate -> step.killed(rate.getKey(), cell).times(rate.getValue()))
                .toList());
    }

    /** With one fishery, the highest selectivity is the same in every year. */
    private Node highestPressure(Map<FisherySpec, Node> ofFisheries, PartitionCell cell) {
        List<FisherySpec> here = step.fisheries().stream()
                .filter(fishery -> fishery.fish.holds(cell))
                .toList();
        return here.size() == 1
                ? step.killed(here.get(0), cell).largest().times(Objects.requireNonNull(ofFisheries.get(here.get(0))))
                : pressure(ofFisheries, cell).largest();
    }

    /** Numbers fall in a straight line from the start of the step to its end. */
    @Override
    public Node at(PartitionCell cell, double fraction) {
        Node survival =
                step.natural(cell).times(-1).exp().times(pressure(rates, cell).complement());
        return atStart(cell).times(survival.times(fraction).plus(1 - fraction));
    }

    @Override
    public Node fishing(PartitionCell cell) {
        return pressure(rates, cell).complement().plus(TINY).log().times(-1);
    }
}
