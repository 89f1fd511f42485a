package org.yearclass.run.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The usual random variates from one stream. */
public final class Draws {
    private final UniformRandomProvider random;
    private final ContinuousSampler gaussian;

    public Draws(UniformRandomProvider random) {
        this.random = random;
        this.gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    public double normal() {
        return gaussian.sample();
    }

    public double uniform() {
        return random.nextDouble();
    }

    /** From 0 to count - 1. */
    public int index(int count) {
        return random.nextInt(count);
    }

    /** An index, with chances in proportion to the weights. For a few draws from each set of weights. */
    public int weighted(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = uniform() * total;
        int last = 0;
        for (int i = 0; i < weights.length && left >= 0; i++) {
            last = weights[i] > 0 ? i : last;
            left -= weights[i];
        }
        return last;
    }

    /** For many draws from one set of weights. */
    public DiscreteSampler sampler(double[] weights) {
        return AliasMethodDiscreteSampler.of(random, weights);
    }

    public int poisson(double mean) {
        return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
    }

    /** Exact for any size: the median of the trials' uniforms is a beta variate, which settles half of them at once. */
    public int binomial(int trials, double chance) {
        int successes = 0;
        int left = trials;
        double p = chance;
        while (left * Math.min(p, 1 - p) > 20) {
            int middle = (left + 1) / 2;
            double split =
                    ChengBetaSampler.of(random, middle, left + 1 - middle).sample();
            successes += split <= p ? middle : 0;
            left = split <= p ? left - middle : middle - 1;
            p = split <= p ? (p - split) / (1 - split) : p / split;
        }
        return successes + (p > 0.5 ? left - fewSuccesses(left, 1 - p) : fewSuccesses(left, p));
    }

    private int fewSuccesses(int trials, double p) {
        if (!(p > 0) || trials == 0) {
            return 0;
        }
        double term = Math.exp(trials * Math.log1p(-p));
        int count = 0;
        for (double rest = uniform() - term; rest > 0 && count < trials && term > 0; rest -= term) {
            term *= p / (1 - p) * (trials - count) / (count + 1);
            count++;
        }
        return count;
    }

    /** Counts that sum to {@code trials}, with chances in proportion to the weights. */
    public double[] multinomial(int trials, double[] weights) {
        double[] counts = new double[weights.length];
        for (int i = weights.length - 1; i >= 0; i--) {
            counts[i] = weights[i] + (i + 1 < counts.length ? counts[i + 1] : 0);
        }
        int left = trials;
        for (int i = 0; i < weights.length; i++) {
            int drawn = left > 0 && weights[i] > 0 ? binomial(left, weights[i] / counts[i]) : 0;
            counts[i] = drawn;
            left -= drawn;
        }
        return counts;
    }

    /** With a scale of 1; zero if the shape is. */
    public double gamma(double shape) {
        return shape > 0
                ? AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample()
                : 0;
    }

    public double beta(double a, double b) {
        return b == 1
                ? Math.exp(Math.log1p(-uniform()) / a)
                : ChengBetaSampler.of(random, a, b).sample();
    }

    /** Shares that sum to 1, with means in proportion to the shapes. A shape of 0 gives 0. */
    public double[] dirichlet(double[] shapes) {
        // A gamma variate of shape a is one of shape a + 1 times U^(1/a). In logs, small shapes cannot all underflow.
        double[] logs = Arrays.stream(shapes)
                .map(shape -> Math.log(gamma(shape + 1))
                        + (shape > 0 ? Math.log1p(-uniform()) / shape : Double.NEGATIVE_INFINITY))
                .toArray();
        double highest = Arrays.stream(logs).max().orElse(0);
        double[] sizes = Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
        double sum = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> size / sum).toArray();
    }
}
