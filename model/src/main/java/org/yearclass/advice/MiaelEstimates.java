package org.yearclass.advice;

import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** Best p estimates, with how much the data say of each. */
public final class MiaelEstimates extends Tables {
    private static final long serialVersionUID = 1L;

    MiaelEstimates(Tables tables) {
        super(tables);
    }

    /**
     * The estimates. A quantity's {@code name} is {@code b0_t}, {@code depletion}, {@code start_biomass_t} or {@code
     * stock_risk}, with its {@code year} beside it; {@code quantity} has both in one word.
     *
     * @return for each stock and quantity: the {@code estimate}, the {@code information_index} and its error, the
     *     {@code base_estimate}, the range, {@code k}, {@code p}, and the refits used and failed
     */
    public Table table() {
        return named("estimates");
    }

    /** The {@code truth} and the {@code estimate} in each refit. */
    public Table simulations() {
        return named("simulations");
    }

    /**
     * The box from which true populations were drawn. It is a range, not a confidence interval.
     *
     * @return each varying parameter's {@code label}, {@code estimate}, {@code lower_bound} and {@code upper_bound};
     *     the bounds are also {@code lower} and {@code upper}
     */
    public Table restrictedSpace() {
        return named("restricted_space");
    }

    /** Biomass by year for the smallest and largest populations that the exploitation limits allow, and for the fit. */
    public Table boundingTrajectories() {
        return named("trajectories");
    }

    /**
     * One estimate from {@link #table()}.
     *
     * @param stock the stock's name
     * @param quantity its {@code name} there, such as "depletion", or its {@code quantity}
     * @return tonnes for a biomass, and otherwise a fraction
     * @throws InputException if there is no such row
     */
    public double estimate(String stock, String quantity) {
        Table all = table();
        Table found = all.where(all.stringColumn("stock")
                .isEqualTo(stock)
                .and(all.stringColumn("quantity")
                        .isEqualTo(quantity)
                        .or(all.stringColumn("name").isEqualTo(quantity))));
        Require.that(
                found.rowCount() == 1,
                "There is no estimate of " + quantity + " for stock " + stock + ". See table().");
        return found.doubleColumn("estimate").getDouble(0);
    }
}
