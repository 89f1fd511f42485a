package org.yearclass.assessment;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** Refits to data simulated from a fit. */
public final class SimulatedRefits extends Tables {
    private static final long serialVersionUID = 1L;

    SimulatedRefits(Tables tables) {
        super(tables);
    }

    /** For B0, the last biomass and the last depletion of each stock: the {@code truth}, median {@code bias}, {@code cv}, and central 95% of estimates. */
    public Table table() {
        return named("simulated_refits");
    }

    /** Each converged replicate's estimate of those. */
    public Table replicates() {
        return named("replicates");
    }
}
