package org.yearclass.internal.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Rank-normalised split R-hat and effective sizes (Vehtari et al. 2021, Bayesian Analysis 16: 667). */
public record ChainDiagnostics(double rHat, double bulkSize, double tailSize, double meanSize) {
    public static final double HIGHEST_R_HAT = 1.01;
    public static final int FEWEST_EFFECTIVE = 400;

    /** The values of equally long chains, laid end to end. */
    public static ChainDiagnostics of(double[] values, int chains) {
        double median = Replicates.quantile(values, 0.5);
        double[][] ranked = halves(normalScores(values), chains);
        double[][] folded = halves(
                normalScores(Arrays.stream(values)
                        .map(value -> Math.abs(value - median))
                        .toArray()),
                chains);
        double tail = DoubleStream.of(0.05, 0.95)
                .map(share -> Replicates.quantile(values, share))
                .map(cut -> size(halves(
                        Arrays.stream(values).map(value -> value <= cut ? 1 : 0).toArray(), chains)))
                .min()
                .orElseThrow();
        return new ChainDiagnostics(
                Math.sqrt(Math.max(pooled(ranked) / within(ranked), pooled(folded) / within(folded))),
                size(ranked),
                tail,
                size(halves(values, chains)));
    }

    private static double[] normalScores(double[] values) {
        return Arrays.stream(new NaturalRanking().rank(values))
                .map(rank -> Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (values.length + 0.25) - 1))
                .toArray();
    }

    private static double[][] halves(double[] values, int chains) {
        int length = values.length / chains;
        return IntStream.range(0, 2 * chains)
                .map(half -> half / 2 * length + half % 2 * (length - length / 2))
                .mapToObj(first -> Arrays.copyOfRange(values, first, first + length / 2))
                .toArray(double[][]::new);
    }

    private static double within(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElseThrow();
    }

    private static double pooled(double[][] chains) {
        return within(chains) * (chains[0].length - 1) / chains[0].length
                + StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
    }

    /** Sums pairs of autocorrelations while they stay positive, forcing them to fall (Geyer's rule). */
    private static double size(double[][] chains) {
        int length = chains[0].length;
        double within = within(chains);
        double pooled = pooled(chains);
        double[][] centred = Arrays.stream(chains)
                .map(chain -> {
                    double mean = StatUtils.mean(chain);
                    return Arrays.stream(chain).map(value -> value - mean).toArray();
                })
                .toArray(double[][]::new);
        IntToDoubleFunction correlation = lag -> {
            double products = 0;
            for (double[] chain : centred) {
                for (int i = lag; i < length; i++) {
                    products += chain[i] * chain[i - lag];
                }
            }
            return lag == 0 ? 1 : 1 - (within - products / length / chains.length) / pooled;
        };
        double time = -1;
        double pair = Double.MAX_VALUE;
        for (int lag = 0; lag + 1 < length && pair > 0; lag += 2) {
            pair = Math.min(pair, correlation.applyAsDouble(lag) + correlation.applyAsDouble(lag + 1));
            time += 2 * Math.max(0, pair);
        }
        double all = (double) length * chains.length;
        return all / Math.max(time, 1 / Math.log10(all));
    }
}
