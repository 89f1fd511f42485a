package org.yearclass.assessment;

import org.yearclass.assessment.internal.likelihood.DirichletMultinomial;
import org.yearclass.assessment.internal.likelihood.ErrorModel;
import org.yearclass.assessment.internal.likelihood.LeastSquares;
import org.yearclass.assessment.internal.likelihood.LogisticNormal;
import org.yearclass.assessment.internal.likelihood.Lognormal;
import org.yearclass.assessment.internal.likelihood.Multinomial;
import org.yearclass.assessment.internal.likelihood.Normal;

/**
 * How an observation O is scored against its prediction E. c is its c.v., with any process error added in squares. Give one
 * to {@link Observation#likelihood}. Later versions may add more.
 */
public enum Likelihood {
    /** ln s + (ln(O / E) / s + s / 2)² / 2, with s² = ln(1 + c²). E is the mean. */
    LOGNORMAL(new Lognormal()),
    /** ln(c E) + ((O - E) / (c E))² / 2. */
    NORMAL(new Normal()),
    /** For proportions at age, as counts of {@code effective_n} fish that were drawn independently in each year. */
    MULTINOMIAL(new Multinomial()),
    /**
     * w ln(O / E)². The weights go as 1 / c², and sum to the series' weight times its number of years. It is no likelihood,
     * so it has no posterior.
     */
    LEAST_SQUARES(new LeastSquares()),
    /**
     * For proportions at age that vary more than a multinomial of {@code effective_n} fish would. It estimates a
     * {@code sample_size_share} w, from 0 to 1, which makes the effective size 1 + w (effective_n - 1). So give the most that
     * the sample could be worth, such as the number of fish aged. Zeros are allowed.
     */
    DIRICHLET_MULTINOMIAL(new DirichletMultinomial()),
    /**
     * For proportions at age, as the predictions times independent lognormal errors, scaled to sum to 1. It estimates the
     * s.d. of their logs, {@code composition_sigma}, which is above 0. If {@code effective_n} is given, a year's s.d. is that
     * times sqrt(mean effective_n / its own). It cannot take zeros: pool the ages, or use {@link Observation#atLeast}.
     */
    LOGISTIC_NORMAL(new LogisticNormal());

    @SuppressWarnings("ImmutableEnumChecker") // Every error model is a record with no state.
    private final ErrorModel errorModel;

    Likelihood(ErrorModel errorModel) {
        this.errorModel = errorModel;
    }

    ErrorModel errorModel() {
        return errorModel;
    }
}
