package org.yearclass.advice.internal.projection;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;

/** Deterministic equilibria at given rates of fishing. */
public final class SteadyState {
    private SteadyState() {}

    /** For each stock: yield and biomass in t, B0, and yield and biomass per recruit in kg. Then each fishery's yield. */
    public static final int PER_STOCK = 5;

    public static ProjectionGraph.Runs runs(ProjectionGraph future) {
        ModelSpec model = future.model;
        Year perRecruit = future.population.perRecruit(future.givenAmounts(true));
        Node[] recruits = future.population.steadyRecruits(perRecruit);
        List<Node> outputs = new ArrayList<>();
        for (int k = 0; k < recruits.length; k++) {
            StockSpec stock = model.stocks.get(k);
            Node caught = future.caughtT(perRecruit, stock);
            outputs.addAll(List.of(
                    caught.times(recruits[k]),
                    perRecruit.biomassT(stock).times(recruits[k]),
                    future.population.b0T(stock),
                    caught.times(1000),
                    perRecruit.biomassT(stock).times(1000)));
        }
        for (String fishery : model.fisheryNames()) {
            outputs.add(future.population.steadyCatchT(perRecruit, recruits, fishery));
        }
        return future.runs(future.graph.join(outputs));
    }
}
