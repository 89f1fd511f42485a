package org.yearclass.statespace;

import org.yearclass.BaseResult;
import org.yearclass.statespace.internal.checks.Checked;
import tech.tablesaw.api.Table;

/** A {@link StateSpaceFit} made again on other data. A run that did not converge is left out, with a warning. */
public final class StateSpaceRefits extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Checked checked;
    private final StateSpaceFit fit;

    StateSpaceRefits(Checked checked, StateSpaceFit fit) {
        super(checked.findings());
        this.checked = checked;
        this.fit = fit;
    }

    /**
     * How the runs differ from the fit.
     *
     * @return the columns that the method which made this result describes
     */
    public Table table() {
        return checked.verdict().toTable();
    }

    /**
     * The history in each run.
     *
     * @return {@code run}, its {@code number} from 1 and its {@code neg_log_likelihood}, with {@code recruitment},
     *     {@code ssb} and {@code fbar} by {@code year}
     */
    public Table runs() {
        return checked.details().toTable();
    }

    /**
     * What the runs are compared with.
     *
     * @return the fit to all the data
     */
    public StateSpaceFit fit() {
        return fit;
    }
}
