package org.yearclass.advice;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** What each policy would do. */
public final class DecisionTable extends Tables {
    private static final long serialVersionUID = 1L;

    DecisionTable(Tables tables) {
        super(tables);
    }

    /** A row for each stock and policy, and a column for each of the ten indices. */
    public Table table() {
        return named("decision_table");
    }

    /** A row for each {@code index}, with its Monte Carlo error and its 90% interval. */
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

    /** For each draw and stock: deterministic MSY with the last year's mix of fisheries, and that year's biomass and rate over theirs at MSY. */
    public Table referencePoints() {
        return named("reference_points");
    }
}
