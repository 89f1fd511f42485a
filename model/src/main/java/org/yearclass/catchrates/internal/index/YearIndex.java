package org.yearclass.catchrates.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.catchrates.internal.glm.Design;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;

/**
 * A year's index is the mean, over all events, of the rate predicted with that year in place of the event's own. Errors
 * are by the delta method, with the two parts of a delta model independent and the dispersion known.
 *
 * @param logSe the standard error of ln(index)
 * @param relativeLogSe that of ln(index over its geometric mean), in which the doubt that all years share cancels
 */
record YearIndex(double[] index, double[] logSe, double[] relativeLogSe) {
    /** {@code alwaysEmpty} more events count as zeros in every year. */
    static YearIndex of(RateFit fit, int alwaysEmpty) {
        Design design = fit.design();
        int years = design.firstColumn(1);
        double[] sizes = expWithoutYear(design, fit.size(), 1);
        double[] oddsAgainst =
                fit.presence().map(part -> expWithoutYear(design, part, -1)).orElseGet(() -> new double[design.rows()]);
        double[] index = new double[years];
        double[][] sizeSlopes = new double[years][];
        double[][] presenceSlopes = new double[years][];
        double[] rates = new double[design.rows()];
        double[] changes = new double[design.rows()];
        for (int y = 0; y < years; y++) {
            Runner.stopIfInterrupted();
            int year = y;
            double yearOdds =
                    fit.presence().map(part -> Math.exp(-effect(part, year))).orElse(0.0);
            for (int row = 0; row < rates.length; row++) {
                double chance = 1 / (1 + yearOdds * oddsAgainst[row]);
                rates[row] = chance * sizes[row];
                changes[row] = rates[row] * (1 - chance);
            }
            double total = Dense.sum(rates);
            index[y] =
                    total * Math.exp(effect(fit.size(), y)) * fit.size().meanFactor() / (design.rows() + alwaysEmpty);
            sizeSlopes[y] = logSlopes(design, rates, y, total);
            presenceSlopes[y] = fit.presence().isPresent() ? logSlopes(design, changes, y, total) : new double[0];
        }
        double[][] variances = new double[2][years];
        addVariances(fit.size(), sizeSlopes, variances);
        fit.presence().ifPresent(part -> addVariances(part, presenceSlopes, variances));
        List<double[]> errors = Arrays.stream(variances)
                .map(values -> Arrays.stream(values).map(Math::sqrt).toArray())
                .toList();
        return new YearIndex(index, errors.get(0), errors.get(1));
    }

    private static double effect(Part part, int year) {
        return year == 0 ? 0 : part.fit().coefficients()[year];
    }

    private static double[] expWithoutYear(Design design, Part part, int sign) {
        double[] coefficients = part.fit().coefficients().clone();
        Arrays.fill(coefficients, 1, design.firstColumn(1), 0);
        return Arrays.stream(design.times(coefficients))
                .map(eta -> Math.exp(sign * eta))
                .toArray();
    }

    /** d ln(index) / d coefficient: X' v / total, with every row's year set to this one. */
    private static double[] logSlopes(Design design, double[] changes, int year, double total) {
        double[] slopes = design.transposeTimes(changes);
        Arrays.fill(slopes, 1, design.firstColumn(1), 0);
        slopes[year] = slopes[0];
        return Arrays.stream(slopes).map(slope -> slope / total).toArray();
    }

    private static void addVariances(Part part, double[][] slopes, double[][] variances) {
        double[][] covariance = part.covariance();
        double[] mean = new double[covariance.length];
        for (double[] year : slopes) {
            Dense.addScaled(mean, 1.0 / slopes.length, year, 0, mean.length);
        }
        for (int y = 0; y < slopes.length; y++) {
            variances[0][y] += quadraticForm(covariance, slopes[y]);
            variances[1][y] += quadraticForm(covariance, Dense.plus(slopes[y], -1, mean));
        }
    }

    static double quadraticForm(double[][] matrix, double[] v) {
        return Math.max(
                0,
                IntStream.range(0, v.length)
                        .mapToDouble(i -> v[i] * Dense.dot(matrix[i], v))
                        .sum());
    }

    /** Values over their geometric mean, which is taken over those above zero. */
    static double[] relative(double[] values) {
        double mean = Math.exp(Arrays.stream(values)
                .filter(value -> value > 0)
                .map(Math::log)
                .average()
                .orElseThrow());
        return Arrays.stream(values).map(value -> value / mean).toArray();
    }
}
