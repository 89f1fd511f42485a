package org.yearclass.assessment.internal.sampling;

import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;

/** The settings of a NUTS run. */
public final class NutsOptions extends Options {
    private static final long serialVersionUID = 1L;

    public final AssessmentSpec spec;
    public int chains = 4;
    public int draws = 1000;
    /** Whether more draws are taken until the diagnostics pass. */
    public boolean runsOn = true;

    public int warmUp = 500;
    public double acceptance = 0.8;
    public int depth = 10;
    public long seed = 1;

    public NutsOptions(AssessmentSpec spec) {
        this.spec = spec;
    }
}
