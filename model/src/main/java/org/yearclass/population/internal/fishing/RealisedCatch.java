package org.yearclass.population.internal.fishing;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/**
 * What a fishery did in one step.
 *
 * @param step the step's position in the annual cycle
 * @param rate F per year, or the share taken in an instant
 * @param selectedT the selected biomass that the cap refers to
 * @param exposed times the rate and the selectivity, the number caught from a cell; it keeps the shape of the catch when the rate is zero
 * @param unsolved how far the rate is from a solution of the catch equation, as a share of the catch; built on demand
 */
public record RealisedCatch(
        FisherySpec fishery,
        int step,
        Node rate,
        Node wantedT,
        Node takenT,
        Node selectedT,
        Function<PartitionCell, Node> exposed,
        List<PartitionCell> cells,
        Supplier<Node> unsolved) {}
