package org.yearclass.statespace;

import org.yearclass.BaseResult;
import org.yearclass.statespace.internal.checks.Checked;
import tech.tablesaw.api.Table;

/** The one-step-ahead residuals of a {@link StateSpaceFit}. Those of its first two years say little. */
public final class StateSpaceResiduals extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Checked checked;

    StateSpaceResiduals(Checked checked) {
        super(checked.findings());
        this.checked = checked;
    }

    /**
     * The residuals.
     *
     * @return {@code log_observed}, {@code predicted_mean} and {@code residual}, by {@code year}, {@code fleet} and
     *     {@code age}
     */
    public Table table() {
        return checked.details().toTable();
    }

    /**
     * Tests for patterns, without the first two years of the model.
     *
     * @return for each {@code fleet}, the {@code mean} and {@code sd}, the correlations between neighbouring years and
     *     ages, and the two-sided p-values of the mean and the correlations
     */
    public Table tests() {
        return checked.verdict().toTable();
    }
}
