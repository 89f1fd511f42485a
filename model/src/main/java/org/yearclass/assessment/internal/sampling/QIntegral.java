package org.yearclass.assessment.internal.sampling;

import java.util.function.DoubleUnaryOperator;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.run.internal.Draws;

/**
 * Integrates the likelihood times the prior over l = ln q, by the trapezoid rule on a grid with a random origin. That is
 * unbiased for any prior. With steps of 1.5 standard deviations it is within about 0.1% for a smooth one. For one thread.
 */
final class QIntegral {
    private static final double STEP = 1.5;
    private static final double NEGLIGIBLE = 8;
    private static final int MOST_POINTS = 400;
    private final ParameterSpec q;
    private final double lowest;
    private final double highest;
    private final double priorCentre;
    private final double priorPrecision;
    private final double[] logs = new double[MOST_POINTS];
    private final double[] points = new double[MOST_POINTS];
    private double drawn;

    QIntegral(ParameterSpec q) {
        this.q = q;
        lowest = Math.log(Math.max(q.lower(), 1e-300));
        highest = Math.log(q.upper());
        PriorDistribution prior = q.prior();
        DoubleUnaryOperator logQuantile = share -> Math.max(
                lowest,
                Math.min(
                        highest,
                        Math.log(Math.max(
                                1e-300,
                                prior == null ? q.lower() + share * (q.upper() - q.lower()) : prior.quantile(share)))));
        priorCentre = logQuantile.applyAsDouble(0.5);
        priorPrecision = Math.pow(
                2
                        / Math.min(
                                highest - lowest,
                                Math.max(1e-9, logQuantile.applyAsDouble(0.84) - logQuantile.applyAsDouble(0.16))),
                2);
    }

    /** A value of q from its posterior, given the last coefficients. */
    double drawn() {
        return drawn;
    }

    /** The log of the integral, for the five coefficients of a {@code LogQCoefficients}. */
    double log(double[] c, Draws draws) {
        double inverse = c[4] > 0 ? (Math.sqrt(c[3] * c[3] + 8 * c[4] * Math.abs(c[1])) - c[3]) / (4 * c[4]) : 0;
        double best = c[2] > 0 ? -c[1] / (2 * c[2]) : -Math.log(inverse);
        double precision = 2 * c[2] + Math.max(0, inverse * (c[3] + 4 * c[4] * inverse));
        double step = Math.min(STEP / Math.sqrt(precision + priorPrecision), (highest - lowest) / 8);
        double origin = Math.max(
                        lowest,
                        Math.min(
                                highest - step,
                                (precision * best + priorPrecision * priorCentre) / (precision + priorPrecision)))
                + step * draws.uniform();
        double ratio = Math.exp(step);
        double atOrigin = Math.exp(origin);
        double shrink = 1 / ratio;
        double top = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (int direction = 1; direction >= -1; direction -= 2) {
            double factor = direction > 0 ? ratio : shrink;
            double inverseFactor = direction > 0 ? shrink : ratio;
            double value = direction > 0 ? atOrigin : atOrigin * factor;
            double y = 1 / value;
            for (double l = direction > 0 ? origin : origin - step;
                    l >= lowest && l <= highest && count < MOST_POINTS / (direction > 0 ? 2 : 1);
                    l += direction * step, value *= factor, y *= inverseFactor) {
                double log = l
                        - l * (c[1] + c[2] * l)
                        - (c[3] + c[4] * y) * y
                        - (q.prior() == null ? 0 : q.prior().penalty(value, l));
                if (log < top - NEGLIGIBLE) {
                    break;
                }
                top = log > top ? log : top;
                logs[count] = log;
                points[count++] = value;
            }
        }
        return top + Math.log(step * choose(count, top, draws.uniform())) - c[0];
    }

    /** Gives the sum of the weights. */
    private double choose(int count, double top, double uniform) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += Math.exp(logs[k] - top);
            logs[k] = sum;
        }
        int chosen = 0;
        while (chosen < count - 1 && logs[chosen] < uniform * sum) {
            chosen++;
        }
        drawn = points[chosen];
        return sum;
    }
}
