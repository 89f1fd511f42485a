package org.yearclass.growth.internal.posterior;

import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.BinnedSample.AgedClass;
import org.yearclass.growth.internal.cohorts.SampleMixture;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;

/** Draws the true ages within each length class: a Dirichlet about the mixture's key, updated by the class's aged fish. */
final class AgeKey {
    /** A gamma variate with a smaller shape is nearly always zero, so its mean stands in for it. */
    private static final double LEAST_SHAPE = 1e-3;

    private AgeKey() {}

    /** The share of each [class] in each [slot]. A class with no fish is left at zero. */
    static double[][] draw(SampleMixture mixture, BinnedSample sample, int slots, Draws draws) {
        double[] lengths = sample.observed();
        double[][] shares = new double[lengths.length][slots];
        for (int bin = 0; bin < lengths.length; bin++) {
            for (int slot = 0; slot < slots && lengths[bin] > 0; slot++) {
                shares[bin][slot] = SampleMixture.KEY_PRECISION * mixture.share(slot, bin) / mixture.predicted(bin);
            }
        }
        for (AgedClass aged : sample.aged()) {
            double[] shape = shares[aged.bin()];
            double[] prior = shape.clone();
            for (int i = 0; i < aged.counts().length && lengths[aged.bin()] > 0; i++) {
                // A reading that spans several slots is shared among them as the mixture shares it.
                double ofRange = Dense.sum(prior, aged.from()[i], aged.to()[i]);
                Dense.addScaled(shape, aged.counts()[i] / ofRange, prior, aged.from()[i], aged.to()[i]);
            }
        }
        for (int bin = 0; bin < lengths.length; bin++) {
            if (lengths[bin] > 0) {
                double[] row = shares[bin];
                for (int slot = 0; slot < slots; slot++) {
                    row[slot] = row[slot] < LEAST_SHAPE ? row[slot] : draws.gamma(row[slot]);
                }
                shares[bin] = Dense.plus(new double[slots], 1 / Dense.sum(row), row);
            }
        }
        return shares;
    }
}
