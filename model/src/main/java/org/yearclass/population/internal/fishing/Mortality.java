package org.yearclass.population.internal.fishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/** One step of natural and fishing mortality. */
public abstract class Mortality {
    /** Added to a divisor that may be zero. */
    public static final double TINY = 1e-100;

    final StepConditions step;
    final Graph graph;
    final List<RealisedCatch> catches = new ArrayList<>();
    private final Map<PartitionCell, Node> start;

    Mortality(StepConditions step, Map<PartitionCell, Node> start) {
        this.step = step;
        this.start = start;
        graph = step.graph();
    }

    /** The fish in a cell when this fraction of the step has passed. */
    public abstract Node at(PartitionCell cell, double fraction);

    /** The fishing mortality of the whole step, by sex and age. */
    public abstract Node fishing(PartitionCell cell);

    /** One for each fishery of the step. */
    public final List<RealisedCatch> catches() {
        return catches;
    }

    final Node atStart(PartitionCell cell) {
        return Objects.requireNonNull(start.get(cell));
    }

    final List<PartitionCell> cellsOf(FisherySpec fishery) {
        return start.keySet().stream().filter(fishery.fish::holds).toList();
    }
}
