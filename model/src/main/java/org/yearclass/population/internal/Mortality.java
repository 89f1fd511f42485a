package org.yearclass.population.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;

/** One step of natural and fishing mortality. */
abstract class Mortality {
    static final double TINY = 1e-100;
    final Year year;
    final Graph graph;
    final int step;
    final double years;
    final Map<Pool, Node> start;
    final List<FisherySpec> fisheries;
    final List<Take> takes = new ArrayList<>();

    Mortality(Year year, int step, Map<Pool, Node> start) {
        this.year = year;
        this.step = step;
        this.start = start;
        graph = year.graph;
        years = year.model.steps.get(step).years;
        fisheries = year.layout.fisheriesIn(step);
    }

    /** The fish in a cell when this fraction of the step has passed. */
    abstract Node at(Pool pool, double fraction);

    /** M times the step's length. */
    final Node natural(Pool pool) {
        return year.byAge(year.model.naturalMortality(), pool, step).times(years);
    }

    final Node selectivity(FisherySpec fishery, Pool pool) {
        return year.byAge(fishery.selectivity, pool, step);
    }

    final List<Pool> poolsOf(FisherySpec fishery) {
        return start.keySet().stream().filter(fishery.fish::holds).toList();
    }

    final Node cap(FisherySpec fishery) {
        return year.values.number(
                fishery.maximumExploitation, "The maximum exploitation of " + fishery.name, "", year.number);
    }

    /** A catch is split equally between a fishery's steps. */
    final Order order(FisherySpec fishery) {
        Order order = year.orders.apply(fishery);
        return order.isRate()
                ? order
                : new Order(
                        order.amount().times(1.0 / year.layout.stepsOf(fishery).size()), false);
    }
}
