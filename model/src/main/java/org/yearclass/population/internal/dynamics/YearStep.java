package org.yearclass.population.internal.dynamics;

import java.util.List;
import java.util.function.Function;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.fishing.StepConditions;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/** One step of one year, as its mortality reads it. */
record YearStep(
        AnnualCycle cycle, Evaluator values, int year, int position, Function<FisherySpec, FishingTarget> targets)
        implements StepConditions {
    Node byAge(Value value, PartitionCell cell) {
        return values.byAge(value, cell.stock(), year, cycle.growthOffset(position));
    }

    @Override
    public Graph graph() {
        return values.graph;
    }

    @Override
    public double years() {
        return cycle.model.steps.get(position).years;
    }

    @Override
    public List<FisherySpec> fisheries() {
        return cycle.fisheriesIn(position);
    }

    @Override
    public Node natural(PartitionCell cell) {
        return byAge(cycle.model.naturalMortality(), cell).times(years());
    }

    @Override
    public Node killed(FisherySpec fishery, PartitionCell cell) {
        return byAge(fishery.killed(), cell);
    }

    @Override
    public Node landed(FisherySpec fishery, PartitionCell cell) {
        return values.byWeight(fishery.landed(), cell.stock(), year, cycle.growthOffset(position));
    }

    @Override
    public Node weightT(PartitionCell cell) {
        return values.weightT(cell.stock(), year, cycle.growthOffset(position));
    }

    @Override
    public Node cap(FisherySpec fishery) {
        return values.cap(fishery, year);
    }

    /** A catch is split equally between a fishery's steps. */
    @Override
    public FishingTarget target(FisherySpec fishery) {
        FishingTarget ofYear = targets.apply(fishery);
        return ofYear.isRate()
                ? ofYear
                : new FishingTarget(
                        ofYear.amount().times(1.0 / cycle.stepsOf(fishery).size()), false);
    }
}
