package org.yearclass.statespace.internal.ages;

import java.util.Locale;

/** The kinds of fixed effect, in the order of their table, each with its usual start and its bounds. */
enum ParameterKind {
    LOG_Q(0, -60, 60),
    LOG_Q_POWER(0, -5, 5),
    LOG_SD_F(-1.2, -10, 3),
    LOG_SD_N(-1.2, -10, 3),
    LOG_SD_OBS(-0.9, -10, 30),
    /** The inverse hyperbolic tangent of the correlation of the steps in F. */
    RHO_TRANSFORMED(0.8, -7, 7),
    LOG_CATCH_SCALE(0, -10, 10),
    /** Errors at ages that are a distance d apart have the correlation 0.5^d. */
    LOG_AR_DISTANCE(0, -10, 5),
    /** An entry of the unit lower triangle whose square, once scaled, is an unstructured correlation. */
    CORRELATION_FACTOR(0, -10, 10),
    LOG_VARIANCE_LINK(0, -5, 5),
    /** A factor on the s.d. of chosen observations. */
    LOG_EXTRA_SD(0, -10, 10),
    LOG_RECRUITMENT_A(0, -60, 60),
    LOG_RECRUITMENT_B(0, -60, 60),
    LOG_MEAN_RECRUITMENT(0, -60, 60);

    final double start;
    final double lower;
    final double upper;

    ParameterKind(double start, double lower, double upper) {
        this.start = start;
        this.lower = lower;
        this.upper = upper;
    }

    boolean isSpread() {
        return this == LOG_SD_F || this == LOG_SD_N || this == LOG_SD_OBS;
    }

    boolean isOfCovariance() {
        return isSpread()
                || this == RHO_TRANSFORMED
                || this == LOG_AR_DISTANCE
                || this == CORRELATION_FACTOR
                || this == LOG_VARIANCE_LINK
                || this == LOG_EXTRA_SD;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label(int key) {
        return word() + "[" + key + "]";
    }
}
