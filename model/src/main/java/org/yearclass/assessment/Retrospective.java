package org.yearclass.assessment;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** Fits that end in earlier years. */
public final class Retrospective extends Tables {
    private static final long serialVersionUID = 1L;

    Retrospective(Tables tables) {
        super(tables);
    }

    /** Biomass by {@code last_year}, stock and year. */
    public Table table() {
        return named("retrospective");
    }

    /** For each stock, the mean of (a shorter fit's last biomass / the full fit's in that year) - 1. */
    public Table mohnsRho() {
        return named("mohns_rho");
    }
}
