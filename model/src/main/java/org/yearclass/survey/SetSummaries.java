package org.yearclass.survey;

import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/** The sets of a survey series, from {@link SurveySets}. */
public final class SetSummaries extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame sets;

    SetSummaries(Frame sets, Findings findings) {
        super(findings);
        this.sets = sets;
    }

    /**
     * The sets. {@code proportion_male} needs 12 sexed fish. {@code mean_length_cm} and {@code mean_age} average the
     * two sexes' means, and need 10 of each. {@code relative_depth} is over the mean of the stratum's sets that year.
     *
     * @return a row for each set; other columns of the tows follow, with the value that the pots share, or else their
     *     mean
     */
    public Table table() {
        return new Warnings().from(this).attachedTo(sets.toTable());
    }
}
