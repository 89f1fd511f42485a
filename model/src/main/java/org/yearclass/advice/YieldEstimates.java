package org.yearclass.advice;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** MCY, MAY, CAY and deterministic MSY. A stock's yield is of its own fish, wherever they are caught. */
public final class YieldEstimates extends Tables {
    private static final long serialVersionUID = 1L;

    YieldEstimates(Tables tables) {
        super(tables);
    }

    /**
     * The yields in tonnes, and as shares of B0. The risks are from fresh simulations, as a check.
     *
     * @return for each {@code stock} and {@code name}, the {@code estimate}, and the {@code mc_se} of a mean at the
     *     level that was found; {@code cay_t} has a {@code year}, and {@code quantity} has both in one word
     */
    public Table table() {
        return named("yields");
    }

    /**
     * Each fishery's part.
     *
     * @return the stock that sets it, its catch under MCY, its {@code f_cay} and CAY, its {@code f_msy}, and {@code
     *     exploitation_cay}, which is its CAY over the selected biomass when it starts fishing
     */
    public Table fisheries() {
        return named("fisheries");
    }

    /** Mean yield, biomass and risk as every catch, or every rate, is scaled from its solution. */
    public Table curves() {
        return named("curves");
    }

    /**
     * The deterministic equilibrium as every rate is scaled from that at MSY.
     *
     * @return for each stock and {@code rate_over_f_msy} (also as {@code rate_over_fmsy}), yield and biomass per
     *     recruit in kg, {@code yield_t} and {@code depletion}
     */
    public Table perRecruit() {
        return named("per_recruit");
    }
}
