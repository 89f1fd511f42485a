package org.yearclass.advice;

import org.yearclass.internal.Require;
import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** Best p estimates, with how much the data say of each. */
public final class MiaelEstimates extends Tables {
    private static final long serialVersionUID = 1L;

    MiaelEstimates(Tables tables) {
        super(tables);
    }

    /** For each stock and quantity: the {@code estimate}, the {@code information_index} and its error, the {@code base_estimate}, the range, {@code k}, {@code p}, and the refits used and failed. */
    public Table table() {
        return named("estimates");
    }

    /** The {@code truth} and the {@code estimate} in each refit. */
    public Table simulations() {
        return named("simulations");
    }

    /** The bounds of each varying parameter. */
    public Table restrictedSpace() {
        return named("restricted_space");
    }

    /** Biomass by year for the smallest and largest populations that the exploitation limits allow, and for the fit. */
    public Table boundingTrajectories() {
        return named("trajectories");
    }

    public double estimate(String stock, String quantity) {
        Table all = table();
        Table found = all.where(all.stringColumn("stock")
                .isEqualTo(stock)
                .and(all.stringColumn("quantity").isEqualTo(quantity)));
        Require.that(
                found.rowCount() == 1,
                "There is no estimate of " + quantity + " for stock " + stock + ". See table().");
        return found.doubleColumn("estimate").getDouble(0);
    }
}
