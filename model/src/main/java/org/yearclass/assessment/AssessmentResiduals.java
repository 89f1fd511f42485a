package org.yearclass.assessment;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** How each observation departs from a fit. */
public final class AssessmentResiduals extends Tables {
    private static final long serialVersionUID = 1L;

    AssessmentResiduals(Tables tables) {
        super(tables);
    }

    /**
     * Each observation's residuals. A one-step-ahead residual is standard normal and independent if the model is
     * right. In a composition it takes each row given the year's earlier ones, so the last has none.
     *
     * @return the fit's observations, with {@code pearson} and {@code one_step_ahead}
     */
    public Table table() {
        return named("residuals");
    }

    /** The mean and standard deviation of the one-step-ahead residuals of each series. */
    public Table summary() {
        return named("summary");
    }
}
