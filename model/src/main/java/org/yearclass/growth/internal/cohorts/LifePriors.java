package org.yearclass.growth.internal.cohorts;

/**
 * The normal priors that depend on the stock, on the log scale. The mean of ln k is a line in ln Linf, and the mean of
 * ln Z a line in ln k. {@code scaleCm} is the length of a large fish, by which the spread at age is judged.
 * {@code latestT0} is the greatest t0, in years: fish may hatch at any time in the year before their first birthday.
 */
public record LifePriors(double scaleCm, Line linf, Line k, Line mortality, Line halfSelected, double latestT0) {
    /** A prior with median intercept + slope x. Far above that its s.d. is sd (1 + skew), and far below sd (1 - skew). */
    public record Line(double intercept, double slope, double sd, double skew) {
        Line(double intercept, double slope, double sd) {
            this(intercept, slope, sd, 0);
        }

        double at(double x, double z) {
            return intercept + slope * x + sd * (z + skew * (Math.sqrt(1 + z * z) - 1));
        }

        /** The derivative by the standard normal z. */
        double rise(double z) {
            return sd * (1 + skew * z / Math.sqrt(1 + z * z));
        }
    }

    private static final double LINF_SD = 0.2;
    private static final double SELECTION_SD = 0.3;

    /** With fishing, and old fish that leave or escape, numbers in those sets fall this much faster than by nature alone. */
    private static final double TOTAL_OVER_NATURAL = 2.5;

    /** Less, as the oldest age on record often comes from a fished stock. */
    private static final double TOTAL_OVER_NATURAL_BY_LONGEVITY = 1.6;

    /**
     * The lines are regressions on the 215 stocks with growth, longevity and natural mortality in the database of Then
     * et al. (2015). The spreads are those of 22 public sets of aged fish, but for fast growth, which those temperate sets
     * lack and which keeps the regression's own.
     *
     * @param smallFishCm and {@code largeFishCm} are the 15th and 99.9th percentiles of the lengths
     * @param linfCm the user's, or NaN; so too {@code longevityYears}
     * @param hatchesAtBirthday true if the birthday is the stock's own, and false if it is a convention
     */
    public static LifePriors of(
            double smallFishCm,
            double largeFishCm,
            double linfCm,
            double linfCv,
            double longevityYears,
            boolean hatchesAtBirthday) {
        boolean longevityKnown = !Double.isNaN(longevityYears);
        return new LifePriors(
                largeFishCm,
                Double.isNaN(linfCm)
                        ? new Line(Math.log(largeFishCm), 0, LINF_SD)
                        : new Line(Math.log(linfCm), 0, Math.sqrt(Math.log1p(linfCv * linfCv))),
                longevityKnown
                        ? new Line(0.93 - 0.51 * Math.log(longevityYears), -0.28, 0.6)
                        : new Line(0.9, -0.64, 0.55, 0.3),
                longevityKnown
                        ? new Line(Math.log(TOTAL_OVER_NATURAL_BY_LONGEVITY * 5.4 / longevityYears), 0, 0.45)
                        : new Line(Math.log(TOTAL_OVER_NATURAL * 1.05), 0.74, 0.45),
                new Line(Math.log(smallFishCm), 0, SELECTION_SD),
                hatchesAtBirthday ? 1 : 1.3);
    }
}
