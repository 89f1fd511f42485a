package org.yearclass.assessment;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** Sample sizes that agree with how well mean ages are fitted. */
public final class FrancisWeighting extends Tables {
    private static final long serialVersionUID = 1L;

    private final AssessmentFit fit;

    FrancisWeighting(Tables tables, AssessmentFit fit) {
        super(tables);
        this.fit = fit;
    }

    /** The {@code multiplier} on each series' sample sizes. */
    public Table table() {
        return named("multipliers");
    }

    /** For each series and year of the reweighted fit, the observed and predicted mean age, and its standard error. For lengths, {@code measure} is lower_cm, and the means are of the classes' starts. */
    public Table meanAges() {
        return named("mean_ages");
    }

    public AssessmentFit fit() {
        return fit;
    }
}
