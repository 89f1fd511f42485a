package org.yearclass.growth.internal.cohorts;

import java.util.Arrays;
import org.yearclass.growth.internal.cohorts.BinnedSample.AgedClass;
import org.yearclass.internal.math.RisingFactorial;

/**
 * Scores one sample as a mixture of normal cohorts seen through a selectivity curve. Lengths are multinomial, and the
 * ages within a length class are Dirichlet-multinomial about the mixture's key. For one thread.
 */
public final class SampleMixture {
    /** The true key of a length class strays from the mixture's as much as a sample of this many fish would. */
    public static final double KEY_PRECISION = 40;

    /** The share of fish that may have any length and age, so that no odd fish can drag a cohort. */
    private static final double STRAYS = 1e-3;

    /** The share of readings that may be of any age. */
    public static final double MISREAD = 0.01;

    private static final double REACH_IN_SDS = 6;

    /** The inputs: each cohort's number, mean and s.d., and each class's selectivity. */
    final double[] number;

    final double[] meanCm;
    final double[] sdCm;
    final double[] selectivity;

    /** The derivatives of the score by those inputs. */
    final double[] byLogNumber;

    final double[] byMean;
    final double[] bySd;
    final double[] byLogSelectivity;

    private final LengthGrid grid;
    private final int slots;
    private final double strayInClass;
    private final double[] centres;
    private final double[][] density;
    private final int[] from;
    private final int[] to;
    private final double[] mixed;
    /** Turns a density into a share of the catch. */
    private final double[] caught;

    private final double[] predicted;
    private final double[] byPredicted;
    private final double[] byMixed;
    /** Derivatives by a cohort's density that come from aged fish, for each class. */
    private final double[][] byAgedDensity;

    private final double[] byLogCaught;
    private final double[] slope = new double[1];

    SampleMixture(LengthGrid grid, int slots) {
        this.grid = grid;
        this.slots = slots;
        int bins = grid.count();
        strayInClass = STRAYS / bins;
        centres = grid.centresCm();
        number = new double[slots];
        meanCm = new double[slots];
        sdCm = new double[slots];
        byLogNumber = new double[slots];
        byMean = new double[slots];
        bySd = new double[slots];
        from = new int[slots];
        to = new int[slots];
        density = new double[slots][bins];
        byAgedDensity = new double[slots][bins];
        selectivity = new double[bins];
        byLogSelectivity = new double[bins];
        mixed = new double[bins];
        caught = new double[bins];
        predicted = new double[bins];
        byPredicted = new double[bins];
        byMixed = new double[bins];
        byLogCaught = new double[bins];
    }

    /** Works out the mixture from the inputs. */
    void predict() {
        Arrays.fill(mixed, 0);
        for (int slot = 0; slot < slots; slot++) {
            spreadOverClasses(slot);
        }
        double total = Double.MIN_NORMAL;
        for (int bin = 0; bin < mixed.length; bin++) {
            total += selectivity[bin] * mixed[bin];
        }
        double scale = (1 - STRAYS) / total;
        for (int bin = 0; bin < mixed.length; bin++) {
            caught[bin] = scale * selectivity[bin];
            predicted[bin] = caught[bin] * mixed[bin] + strayInClass;
        }
    }

    /** Sheppard's w²/12 makes the density at a class's centre stand for its mean over the class. */
    private double classVariance(int slot) {
        return sdCm[slot] * sdCm[slot] + grid.widthCm() * grid.widthCm() / 12;
    }

    /** On even classes the ratio of neighbouring normal densities falls by a constant factor, which saves the exps. */
    private void spreadOverClasses(int slot) {
        double sd = Math.sqrt(classVariance(slot));
        double middle = (meanCm[slot] - grid.firstCm()) / grid.widthCm();
        double step = grid.widthCm() / sd;
        int first = (int) Math.max(0, Math.ceil(middle - REACH_IN_SDS / step));
        int end = number[slot] > 0 ? (int) Math.min(mixed.length, Math.ceil(middle + REACH_IN_SDS / step)) : 0;
        from[slot] = first;
        to[slot] = end;
        if (first >= end) {
            return;
        }
        double z = (first - middle) * step;
        double value = number[slot] * step * Math.exp(-z * z / 2);
        double ratio = Math.exp(-step * (z + step / 2));
        double fall = Math.exp(-step * step);
        double[] row = density[slot];
        for (int bin = first; bin < end; bin++) {
            row[bin] = value;
            mixed[bin] += value;
            value *= ratio;
            ratio *= fall;
        }
    }

    /** The predicted proportion in a class. */
    public double predicted(int bin) {
        return predicted[bin];
    }

    /** The predicted proportion in a class and a slot. */
    public double share(int slot, int bin) {
        return caught[bin] * densityAt(slot, bin) + strayInClass / slots;
    }

    /** The same without the strays, which belong to no cohort. */
    public double cohortShare(int slot, int bin) {
        return caught[bin] * densityAt(slot, bin);
    }

    private double densityAt(int slot, int bin) {
        return bin >= from[slot] && bin < to[slot] ? density[slot][bin] : 0;
    }

    /** Minus the log likelihood, less a constant, after {@link #predict}. Fills the derivatives. */
    double score(BinnedSample sample) {
        double[] observed = sample.observed();
        double score = 0;
        for (int bin = 0; bin < observed.length; bin++) {
            double fish = sample.size() * observed[bin];
            byPredicted[bin] = -fish / predicted[bin];
            byLogCaught[bin] = 0;
            if (fish > 0) {
                score -= fish * Math.log(predicted[bin]);
            }
        }
        for (AgedClass aged : sample.aged()) {
            score += scoreAges(aged);
        }
        // Raising any class's catch lowers every other's share, through the total.
        double byLogScale = 0;
        for (int bin = 0; bin < observed.length; bin++) {
            byLogCaught[bin] += byPredicted[bin] * caught[bin] * mixed[bin];
            byLogScale += byLogCaught[bin];
        }
        byLogScale /= 1 - STRAYS;
        for (int bin = 0; bin < observed.length; bin++) {
            byMixed[bin] = (byPredicted[bin] - byLogScale) * caught[bin];
            byLogSelectivity[bin] = byLogCaught[bin] - byLogScale * caught[bin] * mixed[bin];
        }
        for (int slot = 0; slot < slots; slot++) {
            differentiate(slot, !sample.aged().isEmpty());
        }
        return score;
    }

    private double scoreAges(AgedClass aged) {
        int bin = aged.bin();
        double score = 0;
        for (int i = 0; i < aged.counts().length; i++) {
            int first = aged.from()[i];
            int end = aged.to()[i];
            double ofAge = 0;
            for (int slot = first; slot < end; slot++) {
                ofAge += densityAt(slot, bin);
            }
            double anyAge = (end - first) / (double) slots;
            double key = (caught[bin] * ofAge + strayInClass * anyAge) / predicted[bin];
            score -= RisingFactorial.log(
                    KEY_PRECISION * ((1 - MISREAD) * key + MISREAD * anyAge), aged.counts()[i], slope);
            double byShare = -slope[0] * KEY_PRECISION * (1 - MISREAD) / predicted[bin];
            byPredicted[bin] -= byShare * key;
            byLogCaught[bin] += byShare * caught[bin] * ofAge;
            for (int slot = first; slot < end; slot++) {
                if (bin >= from[slot] && bin < to[slot]) {
                    byAgedDensity[slot][bin] += byShare * caught[bin];
                }
            }
        }
        return score;
    }

    private void differentiate(int slot, boolean aged) {
        double[] row = density[slot];
        double[] byDensity = byMixed;
        if (aged) {
            byDensity = byAgedDensity[slot];
            for (int bin = from[slot]; bin < to[slot]; bin++) {
                byDensity[bin] += byMixed[bin];
            }
        }
        double mean = meanCm[slot];
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int bin = from[slot]; bin < to[slot]; bin++) {
            double weight = byDensity[bin] * row[bin];
            double gap = centres[bin] - mean;
            sum += weight;
            first += weight * gap;
            second += weight * gap * gap;
        }
        if (aged && from[slot] < to[slot]) {
            Arrays.fill(byDensity, from[slot], to[slot], 0);
        }
        double precision = 1 / classVariance(slot);
        byLogNumber[slot] = sum;
        byMean[slot] = first * precision;
        bySd[slot] = (second * precision - sum) * precision * sdCm[slot];
    }
}
