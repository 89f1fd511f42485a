package org.yearclass.growth.internal.cohorts;

/**
 * The mean and spread of length in one cohort on one date, with their derivatives. For one thread.
 *
 * <p>The curve is Linf (1 - exp(-k (age - t0 + season))), where the season is a sine wave of one year (Somers 1988).
 */
public final class CohortLength {
    /** An age, a year class and a sample each move the mean by a standard normal times this share of the spread. */
    private static final double DEPARTURE = 0.25;

    public double meanCm;
    public double sdCm;

    /** The age, less the pulse's lag. */
    double ageOfPulse;

    private final Biology biology;
    private int group;
    private int pulse;
    private double sine;
    private double cosine;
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
     * Works out the mean and spread.
     *
     * @param age in years since the birthday at age 0
     * @param departures the sum of the standard normal departures of the mean
     * @param spreadFactor multiplies the spread
     */
    public CohortLength set(int ofGroup, int ofPulse, double age, double departures, double spreadFactor) {
        group = ofGroup;
        pulse = ofPulse;
        departure = DEPARTURE * departures;
        ageOfPulse = age - biology.lag[pulse];
        grownYears = ageOfPulse - biology.t0 + biology.seasonSin * sine + biology.seasonCos * cosine;
        remaining = Math.exp(-biology.k[group] * grownYears);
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
    double addDerivatives(double byMean, double bySd, double byAgeOfPulse) {
        double byLogSd = (bySd + byMean * departure) * sdCm;
        double byHalfVariance = byLogSd / variance;
        biology.byLogSpreadOfSmall += byHalfVariance * square(biology.spreadOfSmallCm);
        biology.byLogSpread += byHalfVariance * square(biology.spread * curveCm);
        double byCurve = byMean + byHalfVariance * square(biology.spread) * curveCm;
        double byGrownYears = byCurve * biology.linfCm[group] * remaining * biology.k[group];
        biology.byLogLinf[group] += byCurve * curveCm;
        biology.byLogK[group] += byGrownYears * grownYears;
        biology.byT0 -= byGrownYears;
        biology.bySeasonSin += byGrownYears * sine;
        biology.bySeasonCos += byGrownYears * cosine;
        biology.byLag[pulse] -= byAgeOfPulse + byGrownYears;
        return byLogSd;
    }

    private static double square(double value) {
        return value * value;
    }
}
