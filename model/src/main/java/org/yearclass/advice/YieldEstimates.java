package org.yearclass.advice;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** MCY, MAY, CAY and deterministic MSY. A stock's yield is of its own fish, wherever they are caught. */
public final class YieldEstimates extends Tables {
    private static final long serialVersionUID = 1L;

    YieldEstimates(Tables tables) {
        super(tables);
    }

    /** A row for each {@code stock} and {@code quantity}. The risks are from fresh simulations, as a check. {@code mc_se} is for a mean at the level that was found. */
    public Table table() {
        return named("yields");
    }

    /** For each fishery: the stock that sets it, its catch under MCY, its {@code f_cay} and CAY, and its {@code f_msy}. */
    public Table fisheries() {
        return named("fisheries");
    }

    /** Mean yield, biomass and risk as every catch, or every rate, is scaled from its solution. */
    public Table curves() {
        return named("curves");
    }

    /** Yield and biomass per recruit and in deterministic equilibrium, as every rate is scaled from that at MSY. */
    public Table perRecruit() {
        return named("per_recruit");
    }
}
