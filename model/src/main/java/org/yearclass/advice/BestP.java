package org.yearclass.advice;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** The best of the estimators p X + (1 - p) k for a quantity in a range, where X is a base estimate and k the best guess without data. */
public final class BestP implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double k;
    private final double p;
    private final double index;
    private final double indexSe;

    /** The means, over one true value's simulations, of v (X - k)², v (X - k)(t - k) and v (t - k)². */
    private record Point(int interval, double[] moments) {}

    @SuppressWarnings("ReferenceEquality") // Two points may be equal, and only one is left out.
    private BestP(double k, List<Point> points) {
        this.k = k;
        double[] best = solve(points);
        p = best[0];
        index = best[1];
        double variance = 0;
        for (List<Point> alike : points.stream()
                .collect(Collectors.groupingBy(Point::interval, TreeMap::new, Collectors.toList()))
                .values()) {
            double[] without = alike.stream()
                    .mapToDouble(left ->
                            solve(points.stream().filter(point -> point != left).toList())[1])
                    .toArray();
            variance += Math.pow(alike.size() - 1.0, 2) / alike.size() * StatUtils.variance(without);
        }
        indexSe = variance > 0 || index == 0 || index == 1 ? Math.sqrt(variance) : Double.NaN;
    }

    /** From simulations in columns {@code truth} and {@code estimate}. The range is cut into intervals, which count equally, as do the true values in each. */
    public static BestP of(Table simulations, double lower, double upper, int intervals, Loss loss) {
        Require.that(
                lower < upper && Double.isFinite(upper - lower) && (loss == Loss.SQUARED || lower > 0),
                "The range must rise, and start above zero for a proportional loss.");
        Require.between("The number of intervals", intervals, 1, 10_000);
        double k =
                loss == Loss.SQUARED ? (lower + upper) / 2 : lower * upper * Math.log(upper / lower) / (upper - lower);
        InputRows rows = InputRows.of(simulations);
        Map<List<Object>, double[]> sums = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            double truth = Require.between(rows.place(row) + ": the truth", rows.number("truth", row), lower, upper);
            double x = rows.number("estimate", row) - k;
            double v = loss == Loss.SQUARED ? 1 : 1 / (truth * truth);
            Dense.addScaled(
                    sums.computeIfAbsent(List.of(truth, rows.text("point", row)), unused -> new double[4]),
                    1,
                    new double[] {v * x * x, v * x * (truth - k), v * (truth - k) * (truth - k), 1},
                    0,
                    4);
        }
        return new BestP(
                k,
                sums.entrySet().stream()
                        .map(one -> new Point(
                                Math.min(intervals - 1, (int)
                                        (((Double) one.getKey().get(0) - lower) / (upper - lower) * intervals)),
                                Arrays.stream(one.getValue(), 0, 3)
                                        .map(sum -> sum / one.getValue()[3])
                                        .toArray()))
                        .toList());
    }

    private static double[] solve(List<Point> points) {
        Map<Integer, Long> counts =
                points.stream().collect(Collectors.groupingBy(Point::interval, Collectors.counting()));
        double[] sums = new double[3];
        points.forEach(
                point -> Dense.addScaled(sums, 1.0 / counts.getOrDefault(point.interval, 1L), point.moments, 0, 3));
        double p = sums[0] > 0 ? Math.max(0, Math.min(1, sums[1] / sums[0])) : 0;
        return new double[] {p, p == 0 ? 0 : p * (2 * sums[1] - p * sums[0]) / sums[2]};
    }

    public double k() {
        return k;
    }

    public double p() {
        return p;
    }

    public double estimate(double baseEstimate) {
        return p * baseEstimate + (1 - p) * k;
    }

    /** 1 - (the loss with the best p) / (the loss of k alone). */
    public double informationIndex() {
        return index;
    }

    /** By a jackknife over the true values within each interval. It needs two or more in some. */
    public double informationIndexSe() {
        return indexSe;
    }

    @Override
    public String toString() {
        return "Best p " + Words.rounded(p, 3) + ", k " + Words.rounded(k, 4) + ", information index "
                + Words.rounded(index, 2);
    }
}
