package org.yearclass.statespace.internal.production;

import org.yearclass.internal.laplace.Scalar;

/**
 * Pella and Tomlinson's surplus production, r B (1 - (B / K)^(n - 1)) / (n - 1), written in x = ln(B / K). The shape n
 * is 2 for Schaefer's model. At 1 it is Fox's, r B ln(K / B), and the formulas here pass through that smoothly.
 *
 * @param continuous whether growth and fishing act together through the year; if not, F is the catch over the biomass
 *     at its start
 */
record Surplus(Scalar logR, Scalar logK, Scalar logShape, boolean continuous) {
    private static final int STEPS_A_YEAR = 4;

    /** The least share of K that is left by a catch that was too large. */
    static final double REMNANT = 1e-6;

    static final double HIGHEST_F = 5;

    /** {@code caught} is a share of K. */
    record Year(Scalar next, Scalar caught) {}

    /** Production over biomass. */
    Scalar growth(Scalar x) {
        return logR.exp()
                .negated()
                .times(x)
                .times(logShape.exp().complement().times(x).meanSurvival());
    }

    /** ln(n) / (1 - n). */
    Scalar xAtMsy() {
        return logR.graph().constant(-1).over(logShape.negated().meanSurvival());
    }

    Scalar logFMsy() {
        return logR.minus(logShape);
    }

    Scalar logMsy() {
        return logFMsy().plus(logK).plus(xAtMsy());
    }

    /** By the midpoint rule, if continuous. */
    Year fished(Scalar x, Scalar f) {
        if (!continuous) {
            Scalar caught = f.times(x.exp());
            return new Year(afterCatch(x, caught), caught);
        }
        Scalar now = x;
        Scalar meanBiomass = x.graph().constant(0);
        for (int step = 0; step < STEPS_A_YEAR; step++) {
            Scalar middle = now.plus(growth(now).minus(f).times(0.5 / STEPS_A_YEAR));
            Scalar fall = f.minus(growth(middle)).times(1.0 / STEPS_A_YEAR);
            meanBiomass = meanBiomass.plus(now.exp().times(fall.meanSurvival()));
            now = now.minus(fall);
        }
        return new Year(now, meanBiomass.times(f).times(1.0 / STEPS_A_YEAR));
    }

    /** B + production - catch. */
    Scalar afterCatch(Scalar x, Scalar caught) {
        return x.exp()
                .times(growth(x).plus(1))
                .minus(caught)
                .max(x.graph().constant(REMNANT))
                .log();
    }

    /** The F that takes a share of K above zero. Each step brings it nearer from one side, and carries its derivatives. */
    Scalar rateFor(Scalar x, Scalar caught) {
        Scalar f = caught.over(x.exp());
        for (int step = 0; continuous && step < 40; step++) {
            f = f.min(x.graph().constant(HIGHEST_F));
            f = f.times(caught).over(fished(x, f).caught);
        }
        return f;
    }
}
