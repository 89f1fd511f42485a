package org.yearclass.population.internal.fishing;

import java.util.List;
import java.util.function.Function;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/**
 * What a fishery did in one step. {@code exposed} times the rate is the number caught from each cell; it keeps the
 * shape of the catch when the rate is zero. {@code selectedT} is the selected biomass that the cap refers to.
 */
public record RealisedCatch(
        FisherySpec fishery,
        int step,
        Node rate,
        Node wantedT,
        Node takenT,
        Node selectedT,
        Function<PartitionCell, Node> exposed,
        List<PartitionCell> pools) {}
