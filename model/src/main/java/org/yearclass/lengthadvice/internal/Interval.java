package org.yearclass.lengthadvice.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.math.Replicates;

/** A 95% interval that holds both sampling error and the doubt about the life history. */
public record Interval(double lower, double upper) {
    public static final double Z95 = 1.959963984540054;

    /**
     * Each draw's estimate is moved by a share of its own sampling error, and the middle 95% of the results is kept.
     *
     * @param best the fit at the best life history, which stands alone if there are no draws
     * @param draws a fit for each draw of the life history; empty where it failed
     * @param halfWidth of a fit's 95% interval from sampling alone; if that is unknown for the best fit, so is the answer
     */
    public static <T> Interval of(
            T best, List<Optional<T>> draws, ToDoubleFunction<T> value, ToDoubleFunction<T> halfWidth) {
        double half = halfWidth.applyAsDouble(best);
        if (draws.isEmpty() || Double.isNaN(half)) {
            return new Interval(value.applyAsDouble(best) - half, value.applyAsDouble(best) + half);
        }
        return middleOf(IntStream.range(0, draws.size())
                .mapToDouble(draw -> draws.get(draw)
                        .map(fit -> {
                            double own = halfWidth.applyAsDouble(fit);
                            // A draw that ends on a bound has no error of its own, but leaving it out would hide it.
                            double error = NormalScores.SAMPLING.at(draw) / Z95 * (Double.isNaN(own) ? 0 : own);
                            return value.applyAsDouble(fit) + error;
                        })
                        .orElse(Double.NaN))
                .toArray());
    }

    /** The middle 95% of the values that are known. */
    public static Interval middleOf(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        return new Interval(Replicates.quantile(known, 0.025), Replicates.quantile(known, 0.975));
    }

    /** The sampling error of the best fit, with the variance between draws added to its own. */
    public static <T> double standardError(double samplingSe, List<Optional<T>> draws, ToDoubleFunction<T> value) {
        double[] values = draws.stream()
                .flatMap(Optional::stream)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .toArray();
        return draws.isEmpty() ? samplingSe : Math.hypot(samplingSe, Replicates.sd(values));
    }

    /** Stretched to cover itself moved by this much, for a bias that may be there. NaN moves nothing. */
    public Interval allowingFor(double shift) {
        return new Interval(shift < 0 ? lower + shift : lower, shift > 0 ? upper + shift : upper);
    }

    /** Both ends through a rising function. */
    public Interval map(DoubleUnaryOperator change) {
        return new Interval(change.applyAsDouble(lower), change.applyAsDouble(upper));
    }
}
