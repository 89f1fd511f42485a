package org.yearclass.assessment.internal;

import java.io.Serializable;
import org.yearclass.internal.Findings;

/** What a sampler gave: draws with log weights, and {@link Headline} figures by draw. With no chains, they came from the priors. */
record Candidates(
        AssessmentSpec spec,
        Source source,
        double[] logWeights,
        double[][] headline,
        int chains,
        int divergences,
        long seed,
        Findings findings)
        implements Serializable {
    /** The free parameters of a draw. */
    interface Source extends Serializable {
        double[] values(int index);
    }

    int size() {
        return logWeights.length;
    }
}
