package org.yearclass.run.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.yearclass.internal.math.Dense;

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
        double left = uniform() * Dense.sum(weights);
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
}
