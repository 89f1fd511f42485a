package org.yearclass.assessment.internal.sampling;

import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;

/** The settings of an importance sample. */
public final class ImportanceOptions extends Options {
    private static final long serialVersionUID = 1L;

    public final AssessmentSpec spec;
    public int draws = 100_000;
    public int kept = 10_000;
    public long seed = 1;

    public ImportanceOptions(AssessmentSpec spec) {
        this.spec = spec;
    }
}
