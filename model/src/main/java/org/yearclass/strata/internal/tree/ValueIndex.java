package org.yearclass.strata.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rows on one side of any split of a variable without visiting them all, which a bootstrap asks thousands of
 * times of a fleet's tows. It keeps the set of rows below each of some values, and checks only those beyond the nearest.
 */
public final class ValueIndex {
    private static final int MARKS = 128;

    private final double[] values;
    private final double[] marks;
    /** Band b holds the rows from mark b - 1 up to mark b. */
    private final int[][] bands;

    private final BitSet[] beforeBand;

    public ValueIndex(double[] values) {
        this.values = values;
        marks = IntStream.range(0, MARKS - 1)
                .mapToDouble(i -> values[(int) ((long) i * values.length / MARKS)])
                .map(value -> Double.isNaN(value) ? 0 : value)
                .sorted()
                .toArray();
        IntStream.Builder[] rows =
                Stream.generate(IntStream::builder).limit(marks.length + 1).toArray(IntStream.Builder[]::new);
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                rows[bandOf(values[row])].add(row);
            }
        }
        bands = Stream.of(rows).map(band -> band.build().toArray()).toArray(int[][]::new);
        beforeBand = new BitSet[bands.length + 1];
        beforeBand[0] = new BitSet(values.length);
        for (int band = 0; band < bands.length; band++) {
            beforeBand[band + 1] = (BitSet) beforeBand[band].clone();
            Arrays.stream(bands[band]).forEach(beforeBand[band + 1]::set);
        }
    }

    /** The number of marks at or below the value: a binary search that reads the sign bit instead of jumping. */
    private int bandOf(double value) {
        int band = 0;
        for (int step = MARKS / 2; step > 0; step /= 2) {
            band += step & ~(int) (Double.doubleToRawLongBits(value + 0.0 - marks[band + step - 1]) >> 63);
        }
        return band;
    }

    private BitSet below(double cut) {
        int band = bandOf(cut);
        BitSet rows = new BitSet(values.length);
        rows.or(beforeBand[band]);
        for (int row : bands[band]) {
            if (values[row] < cut) {
                rows.set(row);
            }
        }
        return rows;
    }

    private BitSet between(double low, double high) {
        BitSet rows = below(high);
        rows.andNot(below(low));
        return rows;
    }

    /** The rows that {@link Node.Branch#next} sends left. */
    public BitSet goingLeft(Node.Branch branch) {
        Split split = branch.split();
        BitSet left = new BitSet(values.length);
        IntPredicate isLeft = node -> node == branch.left().id();
        if (isLeft.test(branch.next(Double.NaN).id())) {
            left.set(0, values.length);
            left.andNot(beforeBand[bands.length]);
        }
        for (int category = 0; category < split.sides().length; category++) {
            if (isLeft.test(branch.next(category).id())) {
                left.or(between(category, category + 1));
            }
        }
        if (!split.isCategorical()) {
            left.or(split.smallerGoLeft() ? below(split.cut()) : between(split.cut(), Double.POSITIVE_INFINITY));
        }
        return left;
    }
}
