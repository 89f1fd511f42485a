package org.yearclass.notebook.internal.figures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LoessInterpolator;
import org.yearclass.internal.Frame;

/** Small operations on the columns of a result, for drawing. */
public final class Series {
    private Series() {}

    /** The rows for each combination of values, in order of first appearance, named by those values. */
    public static Map<String, Frame> groups(Frame frame, String... columns) {
        List<String[]> labels = Arrays.stream(columns).map(frame::labels).toList();
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int row = 0; row < frame.size(); row++) {
            int at = row;
            String name = labels.stream()
                    .map(column -> column[at])
                    .filter(label -> !label.isEmpty())
                    .collect(Collectors.joining(", "));
            rows.computeIfAbsent(name, unused -> IntStream.builder()).add(row);
        }
        Map<String, Frame> groups = new LinkedHashMap<>();
        rows.forEach(
                (name, builder) -> groups.put(name, frame.at(builder.build().toArray())));
        return groups;
    }

    /** Rows by these columns, each column's values in order of first appearance, so that like panels line up. */
    public static Frame ordered(Frame frame, String... columns) {
        Comparator<Integer> order = Comparator.comparingInt(row -> 0);
        for (String column : columns) {
            String[] labels = frame.labels(column);
            List<String> values = distinct(frame, column);
            order = order.thenComparingInt(row -> values.indexOf(labels[row]));
        }
        return frame.at(IntStream.range(0, frame.size())
                .boxed()
                .sorted(order)
                .mapToInt(row -> row)
                .toArray());
    }

    /** Those of the columns that hold more than one value. */
    public static String[] varying(Frame frame, String... columns) {
        return Arrays.stream(columns)
                .filter(column -> distinct(frame, column).size() > 1)
                .toArray(String[]::new);
    }

    public static List<String> distinct(Frame frame, String column) {
        return Arrays.stream(frame.labels(column)).distinct().toList();
    }

    public static Frame where(Frame frame, String column, String value) {
        String[] labels = frame.labels(column);
        return frame.where(row -> labels[row].equals(value));
    }

    public static Frame where(Frame frame, String column, DoublePredicate test) {
        double[] values = frame.numbers(column);
        return frame.where(row -> test.test(values[row]));
    }

    public static double[] map(double[] values, DoubleUnaryOperator change) {
        return Arrays.stream(values).map(change).toArray();
    }

    /** a + factor x b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] + factor * b[i])
                .toArray();
    }

    public static double[] over(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] / b[i]).toArray();
    }

    public static Frame sorted(Frame frame, String column) {
        double[] values = frame.numbers(column);
        return frame.at(IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(row -> row)
                .toArray());
    }

    /** Shifted by up to {@code most} either way, in steps of the golden ratio, which spreads them evenly. */
    public static double[] jittered(double[] values, double most) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] + most * (2 * (i * 0.618034 % 1) - 1))
                .toArray();
    }

    public static double largest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    /** The distinct x in order, and the total y at each. */
    public static double[][] totals(double[] x, double[] y) {
        Map<Double, Double> totals = new TreeMap<>();
        IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i] + y[i]))
                .forEach(i -> totals.merge(x[i], y[i], Double::sum));
        return new double[][] {
            totals.keySet().stream().mapToDouble(v -> v).toArray(),
            totals.values().stream().mapToDouble(v -> v).toArray()
        };
    }

    /** A loess curve through the means of up to 80 even classes of x, weighted by their counts; empty for too few. */
    public static double[][] trend(double[] x, double[] y) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        double step = (range.getMax() - range.getMin()) / 80;
        double[] classes = map(x, value -> Math.rint((value - range.getMin()) / step));
        double[] counts = totals(classes, map(y, unused -> 1))[1];
        if (counts.length < 10) {
            return new double[2][0];
        }
        double[][] means = {totals(classes, x)[1], totals(classes, y)[1]};
        for (double[] sums : means) {
            Arrays.setAll(sums, i -> sums[i] / counts[i]);
        }
        return new double[][] {means[0], new LoessInterpolator(0.4, 0).smooth(means[0], means[1], counts)};
    }

    public static double[] thousands(double[] tonnes) {
        return map(tonnes, value -> value / 1000);
    }
}
