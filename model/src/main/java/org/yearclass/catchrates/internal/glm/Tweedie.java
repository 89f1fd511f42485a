package org.yearclass.catchrates.internal.glm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.run.internal.Runner;

/**
 * The Tweedie distribution with a power p between 1 and 2. It is the sum of a Poisson number of gamma variables: the
 * number has the mean mu^(2 - p) / (phi (2 - p)), and each has the shape (2 - p) / (p - 1) and the scale phi (p - 1)
 * mu^(p - 1), for the mean mu and the dispersion phi. So its density is a sum over that number.
 */
public final class Tweedie {
    /** Terms under e^-30 of the largest are left out. */
    private static final double NEGLIGIBLE = -30;

    private static final int TABULATED = 2048;
    /** Beyond this many events in a sum, the scatter is too small for the series to be worth its time. */
    private static final double MOST_EVENTS = 1e6;

    private final double power;
    private final double shape;
    private final double[] logDivisors;

    /** The dispersion that makes the data likeliest, for given means. */
    public record Best(double dispersion, double logLikelihood) {}

    public Tweedie(double power) {
        this.power = power;
        shape = (2 - power) / (power - 1);
        logDivisors =
                IntStream.range(0, TABULATED).mapToDouble(this::exactLogDivisor).toArray();
    }

    private double exactLogDivisor(int count) {
        return Gamma.logGamma(count + 1.0) + Gamma.logGamma(count * shape);
    }

    private double logDivisor(int count) {
        return count < TABULATED ? logDivisors[count] : exactLogDivisor(count);
    }

    /** Newton's method in s = ln phi. The derivatives of the series are the mean and variance of the Poisson number. */
    public Best bestDispersion(double[] y, double[] eta, double start) {
        double exponent = 0;
        for (int row = 0; row < y.length; row++) {
            exponent += Math.exp((2 - power) * eta[row]) / (2 - power)
                    + y[row] * Math.exp((1 - power) * eta[row]) / (power - 1);
        }
        double[] logs =
                Arrays.stream(y).filter(value -> value > 0).map(Math::log).toArray();
        double lowest = (2 - power) * Arrays.stream(logs).max().orElseThrow() - Math.log(MOST_EVENTS * (2 - power));
        double s = Math.max(lowest, Math.log(start));
        for (int step = 0; ; step++) {
            Runner.stopIfInterrupted();
            double[] sums = new double[3];
            double offset = (1 + shape) * s + Math.log(2 - power) + shape * Math.log(power - 1);
            for (double log : logs) {
                addSeries(log, shape * log - offset, Math.exp((2 - power) * log - s) / (2 - power), sums);
            }
            double scaled = exponent * Math.exp(-s);
            double slope = scaled - (1 + shape) * sums[1];
            double bend = scaled - (1 + shape) * (1 + shape) * sums[2];
            double change =
                    Math.max(lowest - s, Math.max(-1, Math.min(1, bend > 0 ? slope / bend : Math.signum(slope))));
            if (Math.abs(change) < 1e-6 || step == 50) {
                return new Best(Math.exp(s + change), sums[0] - scaled + slope * change / 2);
            }
            s += change;
        }
    }

    /** Adds one y's log of the series less ln y, and the mean and variance of its number, working out from the peak. */
    private void addSeries(double logY, double logBase, double peakAt, double[] sums) {
        int peak = (int) Math.max(1, Math.round(peakAt));
        double height = peak * logBase - logDivisor(peak);
        double total = 1;
        double first = 0;
        double second = 0;
        for (int side = -1; side <= 1; side += 2) {
            for (int away = side; peak + away >= 1; away += side) {
                double log = (peak + away) * logBase - logDivisor(peak + away) - height;
                if (log < NEGLIGIBLE) {
                    break;
                }
                double term = Math.exp(log);
                total += term;
                first += term * away;
                second += term * away * away;
            }
        }
        sums[0] += height + Math.log(total) - logY;
        sums[1] += peak + first / total;
        sums[2] += second / total - (first / total) * (first / total);
    }

    /** The chance of a value of y or less. */
    public double cumulative(double y, double mean, double dispersion) {
        double events = Math.pow(mean, 2 - power) / (dispersion * (2 - power));
        double scaled = y / (dispersion * (power - 1) * Math.pow(mean, power - 1));
        double chance = Math.exp(-events);
        double reach = 8 * Math.sqrt(events) + 8;
        for (int count = (int) Math.max(1, events - reach); y > 0 && count <= events + reach; count++) {
            chance += Math.exp(count * Math.log(events) - events - Gamma.logGamma(count + 1.0))
                    * Gamma.regularizedGammaP(count * shape, scaled);
        }
        return chance;
    }
}
