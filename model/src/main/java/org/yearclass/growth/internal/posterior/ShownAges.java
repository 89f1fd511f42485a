package org.yearclass.growth.internal.posterior;

import java.util.Arrays;
import java.util.List;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.internal.math.Dense;

/** The ages that the tables show, from {@code first} to a plus group. The model's own start at {@code modelFirst}. */
record ShownAges(int modelFirst, int first, int plus) {
    /** An age that holds less than this of every sample is counted with the next. */
    private static final double ABSENT = 0.005;

    private static final double IN_PLUS_GROUP = 0.02;
    private static final int LEAST_SINGLE_AGES = 4;

    /** Whichever end the user has not set is chosen from the draws. */
    static ShownAges of(ModelOptions options, List<SampleDraws> samples) {
        double[][] means = samples.stream()
                .map(sample -> SampleDraws.mean(sample.inSample))
                .toArray(double[][]::new);
        double[] overall = SampleDraws.mean(means);
        int last = options.plusAge > 0 ? options.plusAge - options.firstAge : overall.length - 1;
        int first = 0;
        while (!options.firstAgeGiven && first + 1 < last && largestShare(means, first + 1) < ABSENT) {
            first++;
        }
        int plus = last;
        while (options.plusAge == 0
                && plus > first + LEAST_SINGLE_AGES
                && Dense.sum(overall, plus - 1, overall.length) < IN_PLUS_GROUP) {
            plus--;
        }
        return new ShownAges(options.firstAge, options.firstAge + first, options.firstAge + plus);
    }

    /** The ages by which an estimate is judged: up to the fourth that is common, and then a plus group. */
    ShownAges judged(List<SampleDraws> samples) {
        double[] overall = SampleDraws.mean(samples.stream()
                .map(sample -> SampleDraws.estimate(grouped(sample.inSample)))
                .toArray(double[][]::new));
        int common = 0;
        while (Dense.sum(overall, 0, common + 1) < IN_PLUS_GROUP) {
            common++;
        }
        return new ShownAges(modelFirst, first, Math.min(plus, first + common + LEAST_SINGLE_AGES));
    }

    private static double largestShare(double[][] means, int youngestAges) {
        return Arrays.stream(means)
                .mapToDouble(mean -> Dense.sum(mean, 0, youngestAges))
                .max()
                .orElseThrow();
    }

    int count() {
        return plus - first + 1;
    }

    int indexOf(int age) {
        return Math.max(first, Math.min(plus, age)) - first;
    }

    /** Adds up values that run over the model's ages. */
    double[] grouped(double[] byModelAge) {
        double[] shown = new double[count()];
        for (int i = 0; i < byModelAge.length; i++) {
            shown[indexOf(modelFirst + i)] += byModelAge[i];
        }
        return shown;
    }

    double[][] grouped(double[][] rows) {
        return Arrays.stream(rows).map(this::grouped).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return first + " to " + plus + "+";
    }
}
