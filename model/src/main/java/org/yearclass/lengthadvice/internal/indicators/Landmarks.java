package org.yearclass.lengthadvice.internal.indicators;

import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/** The lengths that the indicators compare: those of one sample, and those of one life history. All are in cm. */
record Landmarks(LengthSample sample, Traits traits, double lmat) {
    private int firstCapture() {
        double half = sample.count(sample.mode()) / 2;
        int first = 0;
        while (sample.count(first) < half) {
            first++;
        }
        return first;
    }

    /** The length at first capture: the first class with half as many fish as the commonest. */
    double lc() {
        return sample.centreCm(firstCapture());
    }

    /** The mean length from Lc up. */
    double lmean() {
        return meanOfLongest(sample.shareFrom(lc()));
    }

    double lmax5() {
        return meanOfLongest(0.05);
    }

    /** With part of the class that straddles the limit. */
    private double meanOfLongest(double share) {
        double wanted = share * sample.fish();
        double left = wanted;
        double sum = 0;
        for (int i = sample.counts().length - 1; i >= 0 && left > 0; i--) {
            double taken = Math.min(left, sample.count(i));
            sum += taken * sample.centreCm(i);
            left -= taken;
        }
        return sum / wanted;
    }

    /** The length at which an unfished year class weighs most. */
    double lopt() {
        return 3 * traits.linfCm() / (3 + traits.mOverK());
    }

    /** The mean length from Lc up that F = M would give. */
    double lfem() {
        return (traits.linfCm() + 2 * lc() * traits.mOverK()) / (1 + 2 * traits.mOverK());
    }

    /** The share of mega-spawners. */
    double pmega() {
        return sample.shareFrom(1.1 * lopt());
    }
}
