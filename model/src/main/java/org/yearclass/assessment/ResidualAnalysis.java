package org.yearclass.assessment;

import java.io.Serializable;
import org.yearclass.assessment.internal.diagnostics.Residuals;

/**
 * Settings for a fit's residuals. Those of counts are randomised, to make them continuous. {@link
 * AssessmentFit#residuals()} is the short form.
 */
public final class ResidualAnalysis implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AssessmentFit fit;
    private final long seed;

    private ResidualAnalysis(AssessmentFit fit, long seed) {
        this.fit = fit;
        this.seed = seed;
    }

    /**
     * Starts from the defaults.
     *
     * @param fit the fit to check
     * @return the settings
     */
    public static ResidualAnalysis of(AssessmentFit fit) {
        return new ResidualAnalysis(fit, 1);
    }

    /**
     * Fixes the random numbers. One seed gives the same result on any number of threads.
     *
     * @param seed by default 1
     * @return a copy with this seed
     */
    public ResidualAnalysis seed(long seed) {
        return new ResidualAnalysis(fit, seed);
    }

    /**
     * Works out the residuals.
     *
     * @return Pearson and one-step-ahead residuals for every observation
     */
    public AssessmentResiduals estimate() {
        return new AssessmentResiduals(Residuals.of(fit.report, seed));
    }
}
