package org.yearclass.population.internal.fishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/** One step of natural and fishing mortality. */
public abstract class Mortality {
    public static final double TINY = 1e-100;
    final Year year;
    final Graph graph;
    final int step;
    final double years;
    final Map<PartitionCell, Node> start;
    final List<FisherySpec> fisheries;
    public final List<RealisedCatch> takes = new ArrayList<>();

    Mortality(Year year, int step, Map<PartitionCell, Node> start) {
        this.year = year;
        this.step = step;
        this.start = start;
        graph = year.graph;
        years = year.model.steps.get(step).years;
        fisheries = year.layout.fisheriesIn(step);
    }

    /** The fish in a cell when this fraction of the step has passed. */
    public abstract Node at(PartitionCell pool, double fraction);

    /** M times the step's length. */
    final Node natural(PartitionCell pool) {
        return year.byAge(year.model.naturalMortality(), pool, step).times(years);
    }

    final Node selectivity(FisherySpec fishery, PartitionCell pool) {
        return year.byAge(fishery.selectivity, pool, step);
    }

    final List<PartitionCell> poolsOf(FisherySpec fishery) {
        return start.keySet().stream().filter(fishery.fish::holds).toList();
    }

    final Node cap(FisherySpec fishery) {
        return year.values.number(
                fishery.maximumExploitation, "The maximum exploitation of " + fishery.name, "", year.number);
    }

    /** A catch is split equally between a fishery's steps. */
    final FishingTarget order(FisherySpec fishery) {
        FishingTarget order = year.orders.apply(fishery);
        return order.isRate()
                ? order
                : new FishingTarget(
                        order.amount().times(1.0 / year.layout.stepsOf(fishery).size()), false);
    }
}
