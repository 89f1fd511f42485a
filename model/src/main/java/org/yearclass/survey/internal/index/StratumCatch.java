package org.yearclass.survey.internal.index;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.internal.sampling.Cell;

/** The catch rates of one stratum in one survey, by set and pot. The equations are those of Francis (2011). */
record StratumCatch(Cell cell, double area, double potentialSites, double[][] rates) {
    int sets() {
        return rates.length;
    }

    int pots() {
        return Arrays.stream(rates).mapToInt(set -> set.length).sum();
    }

    double[] setMeans() {
        return Arrays.stream(rates).mapToDouble(StatUtils::mean).toArray();
    }

    double mean() {
        return StatUtils.mean(setMeans());
    }

    /** Equation 6. */
    double setBasedVariance() {
        return StatUtils.variance(setMeans()) / sets();
    }

    /** Equation 4. With unequal sets, a pot in a set of m has the weight 1 / (n m). */
    double potBasedVariance() {
        double mean = mean();
        double squares = Arrays.stream(rates)
                .flatMapToDouble(Arrays::stream)
                .map(rate -> (rate - mean) * (rate - mean))
                .sum();
        return squares
                / (pots() - 1)
                * Arrays.stream(rates).mapToDouble(set -> 1.0 / set.length).sum()
                / sets()
                / sets();
    }

    /** A bootstrap's mean. The finite one builds its population of sites anew each time. */
    double draw(UniformRandomProvider random, boolean finite) {
        int n = sets();
        int[] sites = finite ? sites(random) : new int[0];
        double total = 0;
        for (int i = 0; i < n; i++) {
            double[] pots = rates[finite ? pick(sites, i, sites.length, random) : random.nextInt(n)];
            double sum = 0;
            for (int pot = 0; pot < pots.length; pot++) {
                sum += pots[pots.length == 1 ? 0 : random.nextInt(pots.length)];
            }
            total += sum / pots.length;
        }
        return total / n;
    }

    /** Whole copies of the sets, then some of them once more. */
    private int[] sites(UniformRandomProvider random) {
        int n = sets();
        int[] order = IntStream.range(0, n).toArray();
        int[] sites = new int[(int) potentialSites];
        int copied = sites.length / n * n;
        for (int i = 0; i < sites.length; i++) {
            sites[i] = i < copied ? i % n : pick(order, i - copied, n, random);
        }
        return sites;
    }

    /** One step of a shuffle: a random item not among the first {@code taken}. */
    private static int pick(int[] items, int taken, int size, UniformRandomProvider random) {
        int at = taken + random.nextInt(size - taken);
        int item = items[at];
        items[at] = items[taken];
        items[taken] = item;
        return item;
    }
}
