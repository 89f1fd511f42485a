package org.yearclass.advice;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** What each policy would do. */
public final class DecisionTable extends Tables {
    private static final long serialVersionUID = 1L;

    DecisionTable(Tables tables) {
        super(tables);
    }

    /**
     * The policies side by side.
     *
     * @return a row for each stock and policy, and a column for each of the ten indices; the two that end in {@code
     *     b_msy} are also spelled {@code bmsy}
     */
    public Table table() {
        return named("decision_table");
    }

    /**
     * The same indices with their uncertainty.
     *
     * @return for each stock, policy and index {@code name}: its {@code value}, its Monte Carlo error, and {@code
     *     lower} and {@code upper}, whose {@code interval_level} is 0.9
     */
    public Table indices() {
        return named("indices");
    }

    /** Quantiles of depletion by policy, stock and year, the history included. */
    public Table depletion() {
        return named("depletion");
    }

    /** By policy, stock and year: the mean catch, and its shares by weight and by number over the chosen length. */
    public Table catches() {
        return named("catches");
    }

    /**
     * Deterministic MSY, with the last year's mix of fisheries.
     *
     * @return for each draw and stock: {@code msy_t} and {@code b_msy_t} in tonnes, and the last year's {@code
     *     biomass_over_b_msy} and {@code rate_over_f_msy}, which are also spelled {@code bmsy} and {@code fmsy}
     */
    public Table referencePoints() {
        return named("reference_points");
    }
}
