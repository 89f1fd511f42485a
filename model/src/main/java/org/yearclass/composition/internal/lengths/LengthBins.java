package org.yearclass.composition.internal.lengths;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.data.internal.FishRows;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/**
 * Even length classes; class i starts at (first + i) x width. {@code offsetCm} is how far above its class's start a
 * recorded length lies on average: 0.5 for whole centimetres in 2 cm classes, and 0 for them in 1 cm classes.
 */
public record LengthBins(double widthCm, long first, int count, double offsetCm) implements Serializable {
    private static final int MOST_BINS = 2000;
    private static final int MOST_DEFAULT_BINS = 150;
    /** Steps in which lengths are recorded, in hundredths of a cm. An inch is 254, and half of one 127. */
    private static final int[] STEPS = {500, 400, 300, 254, 250, 200, 127, 100, 50, 40, 30, 25, 20, 10, 5, 1};

    private static final int[] WIDENINGS = {1, 2, 5, 10, 20, 50, 100, 200, 500};

    /** A width of NaN takes the step in which lengths were recorded, widened if that makes too many classes. */
    public static LengthBins covering(FishRows fish, double givenWidthCm) {
        int[] rows = measured(fish);
        Require.that(rows.length > 0, "There are no measured fish.");
        var range = IntStream.of(rows).mapToDouble(row -> fish.lengthCm()[row]).summaryStatistics();
        double width = Double.isNaN(givenWidthCm) ? defaultWidth(fish, rows, usualLongest(fish, rows)) : givenWidthCm;
        if (Double.isNaN(givenWidthCm) && range.getMax() / width >= MOST_BINS) {
            width = defaultWidth(fish, rows, range.getMax());
        }
        Require.that(
                range.getMax() / width < MOST_BINS,
                "Classes of " + Words.exact(width) + " cm up to " + Words.exact(range.getMax()) + " cm are more than "
                        + MOST_BINS + ". Widen them, or check the longest fish.");
        long first = classOf(range.getMin(), width);
        double above = 0;
        double total = 0;
        for (int row : rows) {
            double length = fish.lengthCm()[row];
            above += fish.count()[row] * (length - (double) classOf(length, width) * width);
            total += fish.count()[row];
        }
        return new LengthBins(
                width, first, (int) (classOf(range.getMax(), width) - first + 1), Math.rint(1e9 * above / total) / 1e9);
    }

    private static int[] measured(FishRows fish) {
        return IntStream.range(0, fish.size())
                .filter(row -> fish.count()[row] > 0 && fish.lengthCm()[row] > 0)
                .toArray();
    }

    /** The longest fish, but for any over twice the 95th percentile of the rows, which may be mistyped. */
    private static double usualLongest(FishRows fish, int[] rows) {
        double[] lengths = IntStream.of(rows)
                .mapToDouble(row -> fish.lengthCm()[row])
                .sorted()
                .toArray();
        double limit = 2 * lengths[(int) (0.95 * (lengths.length - 1))];
        return Arrays.stream(lengths).filter(cm -> cm <= limit).max().orElseThrow();
    }

    /** For default classes that one absurd length has made wider than the other fish need. */
    public void warnIfWidened(FishRows fish, Warnings warnings) {
        int[] rows = measured(fish);
        double usual = defaultWidth(fish, rows, usualLongest(fish, rows));
        if (widthCm > usual) {
            double longest = IntStream.of(rows)
                    .mapToDouble(row -> fish.lengthCm()[row])
                    .max()
                    .orElseThrow();
            warnings.serious(
                    "classes_widened",
                    "A fish of " + Words.exact(longest) + " cm has widened the length classes from "
                            + Words.exact(usual) + " to " + Words.exact(widthCm) + " cm. Correct or remove it.");
        }
    }

    /** The tolerance puts 29.9 in the class that starts at 29.9, although 29.9 / 0.1 is just under 299. */
    private static long classOf(double lengthCm, double widthCm) {
        return (long) Math.floor(lengthCm / widthCm + 1e-9);
    }

    private static double defaultWidth(FishRows fish, int[] rows, double longest) {
        int step = IntStream.of(STEPS)
                .filter(candidate -> shareOnOneLattice(fish, rows, candidate) > 0.95)
                .findFirst()
                .orElse(1);
        return IntStream.of(WIDENINGS)
                .mapToDouble(factor -> step * factor / 100.0)
                .filter(width -> longest / width <= MOST_DEFAULT_BINS)
                .findFirst()
                .orElse(Math.ceil(longest / MOST_DEFAULT_BINS));
    }

    private static double shareOnOneLattice(FishRows fish, int[] rows, int step) {
        Map<Long, Integer> byRemainder = new HashMap<>();
        for (int row : rows) {
            byRemainder.merge(Math.round(100 * fish.lengthCm()[row]) % step, 1, Integer::sum);
        }
        return byRemainder.values().stream().mapToInt(n -> n).max().orElse(0) / (double) rows.length;
    }

    /** The same classes, with more at either end if these lengths need them. */
    public LengthBins widenedTo(double[] lengthsCm) {
        IntSummaryStatistics range = IntStream.concat(
                        IntStream.of(0, count - 1),
                        Arrays.stream(lengthsCm).filter(cm -> cm > 0).mapToInt(this::indexOf))
                .summaryStatistics();
        Require.that(
                range.getMax() < MOST_BINS, "An aged fish is far longer than any measured fish. Check its length.");
        return new LengthBins(widthCm, first + range.getMin(), range.getMax() - range.getMin() + 1, offsetCm);
    }

    /** Outside 0 to count - 1 for a length that these classes do not cover. */
    public int indexOf(double lengthCm) {
        return (int) (classOf(lengthCm, widthCm) - first);
    }

    public double startCm(int index) {
        return BigDecimal.valueOf(widthCm)
                .multiply(BigDecimal.valueOf(first + index))
                .doubleValue();
    }

    public double centreCm(int index) {
        return startCm(index) + offsetCm;
    }
}
