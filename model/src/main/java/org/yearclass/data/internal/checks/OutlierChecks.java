package org.yearclass.data.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.math.Replicates;

/** Looks for fish and tows that are out of line with the rest. It changes nothing. */
public final class OutlierChecks {
    /** In robust standard deviations. Chance alone gives about one in a million. */
    private static final double FAR = 5;

    private static final int FEWEST = 20;
    private static final int FEWEST_OF_AN_AGE = 8;
    /** Scales at sea, and weights rounded up, allow this much excess. */
    private static final double WEIGHING_SLACK = 1.1;

    private OutlierChecks() {}

    public static void run(TypedTable tows, TypedTable ages, TypedTable weights, Problems problems) {
        lengthAndWeight(weights, problems);
        lengthAndAge(ages, problems);
        Map<String, Double> weighed = new HashMap<>();
        String[] towOfFish = weights.frame().labels("tow");
        double[] kg = weights.frame().numbers("weight_kg");
        double[] count = weights.frame().numbers("count");
        IntStream.range(0, kg.length).forEach(row -> weighed.merge(towOfFish[row], kg[row] * count[row], Double::sum));
        String[] names = tows.frame().labels("tow");
        double[] caught = tows.frame().numbers("catch_kg");
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                tows.source(),
                "catch_kg",
                "tow",
                IntStream.range(0, names.length)
                        .filter(row -> weighed.getOrDefault(names[row], 0.0) > WEIGHING_SLACK * caught[row] + 0.05)
                        .mapToObj(row -> names[row])
                        .toList(),
                "The weighed fish come to more than the catch.");
        List<String[]> place = Stream.of("date", "latitude", "longitude", "time", "set", "catch_kg")
                .map(tows.frame()::labels)
                .toList();
        Set<List<String>> seen = new HashSet<>();
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                tows.source(),
                "tow",
                "tow",
                IntStream.range(0, names.length)
                        .filter(row -> !place.get(0)[row].isEmpty()
                                && !place.get(1)[row].isEmpty()
                                && place.get(4)[row].isEmpty()
                                && !seen.add(place.stream()
                                        .map(column -> column[row])
                                        .toList()))
                        .mapToObj(row -> names[row])
                        .toList(),
                "The same date, time, position and catch as an earlier tow: perhaps entered twice.");
    }

    private static double median(double[] values) {
        return Replicates.quantile(
                Arrays.stream(values).filter(Double::isFinite).toArray(), 0.5);
    }

    /** The line goes through the medians of the shortest and longest thirds, which outliers cannot move. */
    private static void lengthAndWeight(TypedTable fish, Problems problems) {
        double[] x =
                Arrays.stream(fish.frame().numbers("length_cm")).map(Math::log).toArray();
        double[] y =
                Arrays.stream(fish.frame().numbers("weight_kg")).map(Math::log).toArray();
        int[] order = IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row] + y[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(row -> row)
                .toArray();
        ToDoubleFunction<double[]> rise = values -> median(Arrays.stream(order)
                        .skip(2L * order.length / 3)
                        .mapToDouble(row -> values[row])
                        .toArray())
                - median(Arrays.stream(order)
                        .limit(order.length / 3)
                        .mapToDouble(row -> values[row])
                        .toArray());
        double slope = rise.applyAsDouble(x) > 0 ? rise.applyAsDouble(y) / rise.applyAsDouble(x) : 3;
        flag(
                fish,
                IntStream.range(0, x.length)
                        .mapToDouble(row -> y[row] - slope * x[row])
                        .toArray(),
                "weight_kg",
                "Weights far from those of other fish of that length.",
                problems);
    }

    private static void lengthAndAge(TypedTable fish, Problems problems) {
        double[] length =
                Arrays.stream(fish.frame().numbers("length_cm")).map(Math::log).toArray();
        double[] age = fish.frame().numbers("age");
        Map<Double, Double> usual = new HashMap<>();
        IntStream.range(0, age.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> age[row]))
                .forEach((years, rows) -> usual.put(
                        years,
                        rows.size() < FEWEST_OF_AN_AGE
                                ? Double.NaN
                                : median(rows.stream()
                                        .mapToDouble(row -> length[row])
                                        .toArray())));
        flag(
                fish,
                IntStream.range(0, age.length)
                        .mapToDouble(row -> length[row] - usual.getOrDefault(age[row], Double.NaN))
                        .toArray(),
                "age",
                "Lengths far from those of other fish of that age.",
                problems);
    }

    /** Rounded data can have no spread, so it counts as at least 5%. */
    private static void flag(TypedTable fish, double[] residuals, String column, String message, Problems problems) {
        double centre = median(residuals);
        double spread = Math.max(
                0.05,
                1.4826
                        * median(Arrays.stream(residuals)
                                .map(residual -> Math.abs(residual - centre))
                                .toArray()));
        if (Arrays.stream(residuals).filter(Double::isFinite).count() >= FEWEST) {
            problems.addAt(
                    ProblemKind.DATA_SUSPECT,
                    fish.source(),
                    column,
                    "row",
                    fish.rowNumbersWhere(
                            row -> Double.isFinite(residuals[row]) && Math.abs(residuals[row] - centre) > FAR * spread),
                    message);
        }
    }
}
