package org.yearclass.assessment.internal.likelihood;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;

/** What the error models share that take a composition as counts of a sample of fish. */
final class CountedFish {
    /** The chance that a class has at most {@code count} of the fish that the earlier classes of its sample leave. */
    interface Cumulative {
        double at(double count, double left, SeriesData.Sample sample, int row);
    }

    private CountedFish() {}

    /** The proportions in a multinomial sample of the nearest whole size. No class has under {@code fewest} fish. */
    static double[] draw(double size, double[] chances, double fewest, Draws draws) {
        int fish = (int) Math.max(1, Math.rint(size));
        return Arrays.stream(draws.multinomial(fish, chances))
                .map(count -> Math.max(fewest, count) / fish)
                .toArray();
    }

    /** (O - p) / sqrt(p (1 - p) / n), for each sample's effective size n. */
    static double[] pearson(FittedSeries fitted, ToDoubleFunction<SeriesData.Sample> effectiveSize) {
        double[] observed = fitted.data().observed();
        double[] p = fitted.predicted();
        return fitted.byRow((sample, row) ->
                (observed[row] - p[row]) / Math.sqrt(p[row] * (1 - p[row]) / effectiveSize.applyAsDouble(sample)));
    }

    /** Randomised quantile residuals: the normal score of a uniform point between F(count - 1) and F(count). */
    static double[] oneStepAhead(FittedSeries fitted, Draws draws, Cumulative cumulative) {
        double[] observed = fitted.data().observed();
        return fitted.byRow((sample, row) -> {
            double u = draws.uniform();
            double count = fitted.size(sample) * observed[row];
            double left = fitted.size(sample) * Dense.sum(observed, row, sample.end());
            double chance = chanceAmongRest(fitted, sample, row);
            if (!(chance > 0 && chance < 1 && left > 1e-9)) {
                return Double.NaN;
            }
            double share =
                    (1 - u) * cumulative.at(count - 1, left, sample, row) + u * cumulative.at(count, left, sample, row);
            return Math.sqrt(2) * Erf.erfInv(2 * Math.max(1e-15, Math.min(1 - 1e-15, share)) - 1);
        });
    }

    /** The class's share of the predictions for it and the later classes. */
    static double chanceAmongRest(FittedSeries fitted, SeriesData.Sample sample, int row) {
        return fitted.predicted()[row] / Dense.sum(fitted.predicted(), row, sample.end());
    }
}
