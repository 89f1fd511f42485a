package org.yearclass.lengthadvice;

import org.yearclass.BaseResult;
import org.yearclass.lengthadvice.internal.Outcome;
import tech.tablesaw.api.Table;

/**
 * Natural mortality M from formulas that were fitted across species. Their errors are large and go together, so
 * agreement among them is no sign of precision, and they are not averaged.
 */
public final class NaturalMortality extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    NaturalMortality(Outcome outcome) {
        super(outcome.findings());
        this.outcome = outcome;
    }

    /**
     * The estimates, the most precise first. Intervals hold each formula's error and the doubt about growth.
     *
     * @return for each {@code method}: {@code m} per year, its {@code log_se}, its 95% {@code lower} and
     *     {@code upper} limits, and {@code m_over_k}
     */
    public Table table() {
        return outcome.table("natural_mortality");
    }
}
