package org.yearclass.lengthadvice;

import java.util.List;
import org.yearclass.Result;
import org.yearclass.lengthadvice.internal.Outcome;
import tech.tablesaw.api.Table;

/**
 * Natural mortality M from formulas that were fitted across species. Their errors are large and go together, so
 * agreement among them is no sign of precision, and they are not averaged.
 */
public final class NaturalMortality implements Result {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    NaturalMortality(Outcome outcome) {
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

    @Override
    public List<String> warnings() {
        return outcome.findings().warnings();
    }

    @Override
    public Table warningTable() {
        return outcome.findings().warningTable();
    }

    @Override
    public Table settings() {
        return outcome.findings().settings();
    }

    @Override
    public String toString() {
        return outcome.findings().toString();
    }
}
