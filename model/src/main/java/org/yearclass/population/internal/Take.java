package org.yearclass.population.internal;

import java.util.List;
import java.util.function.Function;
import org.yearclass.internal.tape.Node;

/**
 * What a fishery did in one step. {@code exposed} times the rate is the number caught from each cell; it keeps the
 * shape of the catch when the rate is zero. {@code selectedT} is the selected biomass that the cap refers to.
 */
record Take(
        FisherySpec fishery,
        int step,
        Node rate,
        Node wantedT,
        Node takenT,
        Node selectedT,
        Function<Pool, Node> exposed,
        List<Pool> pools) {}
