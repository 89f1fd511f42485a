package org.yearclass.growth.internal.cohorts;

/**
 * The mean and spread of length in one cohort on one date, with their derivatives. For one thread.
 *
 * <p>With a the years since hatching, the curve is Linf (1 - exp(-k ramp(a) (a + head start + season))). The ramp rises
 * from 0 to 1 in the first months, so that the curve leaves zero at hatching and is von Bertalanffy's afterwards.
 */
public final class CohortLength {
    /** The ramp is 1 - exp(-(a / w)²), with w = RAMP_YEARS / (1 + k). */
    private static final double RAMP_YEARS = 0.4;

    private static final double RAMP_ENDS = 6;

    /** An age, a year class and a sample each move the mean by a standard normal times this share of the spread. */
    private static final double DEPARTURE = LifePriors.P("dep",0.25);

    public double meanCm;
    public double sdCm;

    double yearsSinceHatching;
    /** Also the share of the cohort that is there to be caught. */
    double ramp;

    private final Biology biology;
    private int group;
    private int pulse;
    private double sine;
    private double cosine;
    private double rampArgument;
    private double grownYears;
    private double remaining;
    private double curveCm;
    private double variance;
    private double departure;

    public CohortLength(Biology biology) {
        this.biology = biology;
    }

    /** Sets the share of a year since the birthday, for later calls. */
    public CohortLength inSeason(double shareOfYear) {
        return inSeason(Math.sin(2 * Math.PI * shareOfYear), Math.cos(2 * Math.PI * shareOfYear));
    }

    CohortLength inSeason(double sin, double cos) {
        sine = sin / (2 * Math.PI);
        cosine = cos / (2 * Math.PI);
        return this;
    }

    /**
     * @param age in years since the birthday at age 0
     * @param departures the sum of the standard normal departures of the mean
     * @param spreadFactor multiplies the spread
     */
    public CohortLength set(int ofGroup, int ofPulse, double age, double departures, double spreadFactor) {
        group = ofGroup;
        pulse = ofPulse;
        departure = DEPARTURE * departures;
        yearsSinceHatching = age - biology.hatch[pulse];
        rampArgument = Math.max(0, yearsSinceHatching) * (1 + biology.k[group]) / RAMP_YEARS;
        ramp = rampArgument > RAMP_ENDS ? 1 : -Math.expm1(-rampArgument * rampArgument);
        grownYears = yearsSinceHatching + biology.headStart + biology.seasonSin * sine + biology.seasonCos * cosine;
        remaining = Math.exp(-biology.k[group] * ramp * grownYears);
        curveCm = biology.linfCm[group] * (1 - remaining);
        variance = square(biology.spreadOfSmallCm) + square(biology.spread * curveCm);
        sdCm = spreadFactor * Math.sqrt(variance);
        meanCm = curveCm + departure * sdCm;
        return this;
    }

    /** The derivative by any one of the departures. */
    double byDeparture(double byMean) {
        return byMean * DEPARTURE * sdCm;
    }

    /**
     * Adds the derivatives by the life history to its {@link Biology}.
     *
     * @return the derivative by the log of the spread factor
     */
    double addDerivatives(double byMean, double bySd, double byRamp, double byYearsSinceHatching) {
        double k = biology.k[group];
        double byLogSd = (bySd + byMean * departure) * sdCm;
        double byHalfVariance = byLogSd / variance;
        biology.byLogSpreadOfSmall += byHalfVariance * square(biology.spreadOfSmallCm);
        biology.byLogSpread += byHalfVariance * square(biology.spread * curveCm);
        double byCurve = byMean + byHalfVariance * square(biology.spread) * curveCm;
        double byExponent = byCurve * biology.linfCm[group] * remaining;
        double byGrownYears = byExponent * k * ramp;
        double byRampArgument = (byRamp + byExponent * k * grownYears) * 2 * rampArgument * (1 - ramp);
        biology.byLogLinf[group] += byCurve * curveCm;
        biology.byLogK[group] += byGrownYears * grownYears + byRampArgument * rampArgument * k / (1 + k);
        biology.byHeadStart += byGrownYears;
        biology.bySeasonSin += byGrownYears * sine;
        biology.bySeasonCos += byGrownYears * cosine;
        biology.byHatch[pulse] -= byYearsSinceHatching + byGrownYears + byRampArgument * (1 + k) / RAMP_YEARS;
        return byLogSd;
    }

    private static double square(double value) {
        return value * value;
    }
}
