package org.yearclass.growth.internal.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.growth.internal.cohorts.AgeSlots;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.cohorts.TowLengths;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;

/**
 * The ages of one sample in every draw. They are its observed lengths put through the draw's key, so a length frequency
 * that the mixture fits badly is still divided up whole. Arrays run over the single ages, and then all older fish.
 */
final class SampleDraws {
    /** [draw][age]: the proportions among the fish that were sampled from, which the sample only estimates. */
    final double[][] inCatch;

    /** [draw][age]: the proportions among the measured fish, whose only doubt is the age of a fish of known length. */
    final double[][] inSample;

    /** [class][age]: the mean key. */
    final double[][] key;

    /** [class][age][age]: the mean over the draws of the key times itself. */
    final double[][][] keyProducts;

    /** The class with the most fish, and the share of the draws in which each age is the commonest there. */
    final int modalClass;

    final double[] ageOfMode;

    SampleDraws(CohortModel model, int index, TowLengths tows, List<double[]> draws, Draws random) {
        BinnedSample sample = model.samples().get(index);
        double[] observed = sample.observed();
        AgeSlots slots = model.slots();
        int ages = slots.lastSingleAge() - slots.firstAge() + 2;
        int[] ageOfSlot = IntStream.range(0, slots.count())
                .map(slot -> Math.min(ages - 1, slots.age(slot) - slots.firstAge()))
                .toArray();
        inCatch = new double[draws.size()][ages];
        inSample = new double[draws.size()][ages];
        key = new double[observed.length][ages];
        keyProducts = new double[observed.length][ages][ages];
        modalClass = largest(observed);
        ageOfMode = new double[ages];
        CohortDensity density = new CohortDensity(model);
        double each = 1.0 / draws.size();
        for (int draw = 0; draw < draws.size(); draw++) {
            Runner.stopIfInterrupted();
            density.set(draws.get(draw));
            double[][] bySlot = AgeKey.draw(density.predict(draws.get(draw), index), sample, slots.count(), random);
            double[] lengths = tows.draw(random);
            for (int bin = 0; bin < observed.length; bin++) {
                double[] byAge = new double[ages];
                for (int slot = 0; slot < ageOfSlot.length; slot++) {
                    byAge[ageOfSlot[slot]] += bySlot[bin][slot];
                }
                Dense.addScaled(inCatch[draw], lengths[bin], byAge, 0, ages);
                Dense.addScaled(inSample[draw], observed[bin], byAge, 0, ages);
                Dense.addScaled(key[bin], each, byAge, 0, ages);
                for (int age = 0; age < ages && observed[bin] > 0; age++) {
                    Dense.addScaled(keyProducts[bin][age], each * byAge[age], byAge, 0, ages);
                }
                ageOfMode[largest(byAge)] += bin == modalClass ? each : 0;
            }
        }
    }

    static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }

    /**
     * The proportions that put the fewest fish at the wrong age, on average over the draws. They are the same quantile of
     * every age, chosen so that they sum to 1. The mean would blend rival labellings into one that no draw supports.
     */
    static double[] estimate(double[][] draws) {
        double[][] sorted = IntStream.range(0, draws[0].length)
                .mapToObj(age -> Arrays.stream(draws)
                        .mapToDouble(draw -> draw[age])
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
        double[] estimate = new double[sorted.length];
        for (int rank = 0; rank < draws.length && Dense.sum(estimate) < 1; rank++) {
            for (int age = 0; age < estimate.length; age++) {
                estimate[age] = sorted[age][rank];
            }
        }
        return Dense.plus(new double[estimate.length], 1 / Dense.sum(estimate), estimate);
    }

    /** The mean of the rows. */
    static double[] mean(double[][] rows) {
        double[] mean = new double[rows[0].length];
        for (double[] row : rows) {
            Dense.addScaled(mean, 1.0 / rows.length, row, 0, mean.length);
        }
        return mean;
    }
}
