package org.yearclass.assessment.internal.sampling;

import java.io.Serializable;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Findings;

/** What a sampler gave: draws with log weights, and {@code StockStatus} figures by draw. With no chains, they came from the priors. */
public record WeightedDraws(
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
    public interface Source extends Serializable {
        double[] values(int index);
    }

    public int size() {
        return logWeights.length;
    }
}
