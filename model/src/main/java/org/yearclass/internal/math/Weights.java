package org.yearclass.internal.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Importance weights. */
public final class Weights {
    private Weights() {}

    /** From logs, summing to 1. */
    public static double[] of(double[] logs) {
        double highest = Arrays.stream(logs).max().orElse(0);
        double[] weights =
                Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
        double sum = Dense.sum(weights);
        Arrays.setAll(weights, i -> weights[i] / sum);
        return weights;
    }

    public static double effectiveSize(double[] weights) {
        return 1 / Dense.dot(weights, weights);
    }

    /** Indices in proportion to the weights, at even steps from one random start. */
    public static int[] resample(double[] weights, int count, double uniform) {
        int[] chosen = new int[count];
        int last = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .max()
                .orElse(0);
        double reached = weights[0];
        for (int k = 0, i = 0; k < count; k++) {
            while (reached <= (k + uniform) / count && i < last) {
                reached += weights[++i];
            }
            chosen[k] = i;
        }
        return chosen;
    }

    /** The shape of a generalised Pareto fitted to the largest weights (Zhang and Stephens 2009). Above 0.7, means are unreliable. */
    public static double paretoK(double[] weights) {
        int tail = (int) Math.min(0.2 * weights.length, 3 * Math.sqrt(weights.length));
        double cut = tail < 5 ? Double.NaN : Replicates.quantile(weights, 1 - (tail + 0.5) / weights.length);
        double[] excess = Arrays.stream(weights)
                .filter(weight -> weight > cut)
                .map(weight -> weight - cut)
                .sorted()
                .toArray();
        int n = excess.length;
        if (n < 5) {
            return Double.NaN;
        }
        int points = 30 + (int) Math.sqrt(n);
        double[] theta = IntStream.range(0, points)
                .mapToDouble(j -> 1 / excess[n - 1]
                        + (1 - Math.sqrt(points / (j + 0.5))) / (3 * excess[(int) (n / 4.0 + 0.5) - 1]))
                .toArray();
        DoubleUnaryOperator shape =
                t -> Arrays.stream(excess).map(x -> Math.log1p(-t * x)).sum() / n;
        double[] logs = Arrays.stream(theta)
                .map(t -> n * (Math.log(-t / shape.applyAsDouble(t)) - shape.applyAsDouble(t) - 1))
                .toArray();
        return (n * shape.applyAsDouble(Dense.dot(theta, of(logs))) + 5) / (n + 10);
    }
}
