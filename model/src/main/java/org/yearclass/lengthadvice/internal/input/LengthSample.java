package org.yearclass.lengthadvice.internal.input;

import java.util.Arrays;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/**
 * One year's fish in even length classes.
 *
 * @param year NaN if the fish have none, or are of several
 * @param firstEdgeCm where the first class starts, which is less than one width above zero
 * @param counts in each class, summing to the fish that were measured
 * @param effectiveFish the number of independent fish that would give as precise a mean length
 */
public record LengthSample(double year, double firstEdgeCm, double widthCm, double[] counts, double effectiveFish) {
    public String label() {
        return Double.isNaN(year) ? "all" : Words.exact(year);
    }

    public double fish() {
        return Dense.sum(counts);
    }

    /** Zero beyond the last class. */
    public double count(int index) {
        return index < counts.length ? counts[index] : 0;
    }

    public double edgeCm(int index) {
        return tidy(firstEdgeCm + index * widthCm);
    }

    public double centreCm(int index) {
        return tidy(firstEdgeCm + (index + 0.5) * widthCm);
    }

    /** Sums of tenths are not exact in binary, and would be written as 2.5500000000000003. */
    private static double tidy(double cm) {
        return Math.rint(cm * 1e9) / 1e9;
    }

    public int classesWithFish() {
        return (int) Arrays.stream(counts).filter(count -> count > 0).count();
    }

    /** The commonest class; the shortest if several tie. */
    public int mode() {
        int mode = 0;
        for (int i = 1; i < counts.length; i++) {
            mode = counts[i] > counts[mode] ? i : mode;
        }
        return mode;
    }

    /** The first class with fish at which their running share reaches this level, from 0 to 1. */
    public int classAt(double share) {
        double wanted = share * fish() * (1 - 1e-12);
        double below = 0;
        for (int i = 0; i < counts.length; i++) {
            below += counts[i];
            if (below > 0 && below >= wanted) {
                return i;
            }
        }
        return counts.length - 1;
    }

    public double quantileCm(double share) {
        return centreCm(classAt(share));
    }

    /** The share of fish in classes whose midpoints are at least this long. */
    public double shareFrom(double lengthCm) {
        double above = 0;
        for (int i = 0; i < counts.length; i++) {
            above += centreCm(i) >= tidy(lengthCm) ? counts[i] : 0;
        }
        return above / fish();
    }

    public LengthSample withCounts(double[] others) {
        return new LengthSample(year, firstEdgeCm, widthCm, others, effectiveFish);
    }

    /** Both samples as one, with no year. */
    LengthSample plus(LengthSample other) {
        double[] sums = counts.clone();
        Dense.addScaled(sums, 1, other.counts, 0, sums.length);
        // The variance of the joint mean is that of each sample's, weighted by the square of its share of the fish.
        double variance = fish() * fish() / effectiveFish + other.fish() * other.fish() / other.effectiveFish;
        return new LengthSample(Double.NaN, firstEdgeCm, widthCm, sums, Math.pow(Dense.sum(sums), 2) / variance);
    }
}
