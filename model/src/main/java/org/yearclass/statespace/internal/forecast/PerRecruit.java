package org.yearclass.statespace.internal.forecast;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Threshold;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Biology;

/** Landings and spawning biomass from one recruit, at a steady mean F, with the last years' selectivity and biology. */
public final class PerRecruit {
    public static final int YEARS = 15;
    public static final String F_01 = "F0.1";
    public static final String F_35 = "F35%";

    private static final double HIGHEST_F = 2;
    private static final double GRID = 0.01;
    private static final double DIFFERENCE = 1e-6;

    private final int firstAge;
    private final boolean plusGroup;
    private final double[] selectivity;
    private final double[] m;
    private final double[] stockWeight;
    private final double[] maturity;
    private final double[] landedWeight;
    private final double[] landedShare;

    public PerRecruit(AgeFit fit) {
        AgeModelSpec spec = fit.spec();
        AgeData data = spec.data;
        int last = data.lastYear();
        int first = Math.max(data.firstYear(), last - YEARS + 1);
        firstAge = data.firstAge();
        plusGroup = spec.fleets.get(0).plusGroup;
        double[] summedF = IntStream.range(0, data.ages())
                .mapToDouble(a -> IntStream.rangeClosed(first, last)
                        .mapToDouble(year -> spec.fAtAge(fit.values().logF(year))[a])
                        .sum())
                .toArray();
        selectivity = Arrays.stream(summedF).map(f -> f / spec.fbar(summedF)).toArray();
        m = data.of(Biology.NATURAL_MORTALITY).means(first, last);
        stockWeight = data.of(Biology.STOCK_WEIGHT_KG).means(first, last);
        maturity = data.of(Biology.MATURITY).means(first, last);
        // The last year seldom has catches.
        landedWeight = data.of(Biology.LANDED_WEIGHT_KG).means(first, last - 1);
        landedShare = data.of(Biology.LANDED_FRACTION).means(first, last - 1);
        Require.that(
                !plusGroup || m[m.length - 1] > 0,
                "Natural mortality is zero in the plus group, so an unfished stock would grow without end. Correct it.");
    }

    private double[] numbers(double fbar) {
        double[] numbers = new double[m.length];
        double alive = 1;
        for (int a = 0; a < m.length; a++) {
            double z = m[a] + fbar * selectivity[a];
            numbers[a] = plusGroup && a == m.length - 1 ? alive / -Math.expm1(-z) : alive;
            alive *= Math.exp(-z);
        }
        return numbers;
    }

    private double yieldKg(double fbar) {
        double[] numbers = numbers(fbar);
        return IntStream.range(0, m.length)
                .mapToDouble(a -> numbers[a]
                        * Projection.shareCaught(fbar * selectivity[a], m[a])
                        * landedShare[a]
                        * landedWeight[a])
                .sum();
    }

    /** At the start of the year. */
    private double ssbKg(double fbar) {
        double[] numbers = numbers(fbar);
        return IntStream.range(0, m.length)
                .mapToDouble(a -> numbers[a] * maturity[a] * stockWeight[a])
                .sum();
    }

    private double slope(double fbar) {
        return (yieldKg(fbar + DIFFERENCE) - yieldKg(fbar - DIFFERENCE)) / (2 * DIFFERENCE);
    }

    /** The least F at which the test holds; NaN if that is above the highest. */
    private static double first(DoublePredicate holds) {
        return IntStream.rangeClosed(1, (int) Math.round(HIGHEST_F / GRID))
                .filter(step -> holds.test(step * GRID))
                .mapToDouble(step -> Threshold.inLogs(holds, Math.max(1e-9, (step - 1) * GRID), step * GRID))
                .findFirst()
                .orElse(Double.NaN);
    }

    public Map<String, Double> points() {
        Map<String, Double> points = new LinkedHashMap<>();
        points.put("Fmax", first(f -> slope(f) <= 0));
        points.put(F_01, first(f -> slope(f) <= 0.1 * slope(0)));
        points.put(F_35, first(f -> ssbKg(f) <= 0.35 * ssbKg(0)));
        return points;
    }

    public Frame pointTable() {
        Rows rows = new Rows("reference_points").text("point").number("fbar", "yield_per_recruit", "ssb_per_recruit");
        points().forEach((name, f) -> rows.add(name, f, yieldKg(f), ssbKg(f)));
        return rows.toFrame();
    }

    public Frame curves() {
        Rows rows = new Rows("per_recruit").number("fbar", "yield_per_recruit", "ssb_per_recruit");
        IntStream.rangeClosed(0, (int) Math.round(HIGHEST_F / GRID))
                .forEach(step -> rows.add(step / 100.0, yieldKg(step * GRID), ssbKg(step * GRID)));
        return rows.toFrame();
    }

    public Frame inputs() {
        Rows rows = new Rows("per_recruit_inputs")
                .integer("age")
                .number("selectivity", "m", "stock_weight", "maturity", "landed_weight", "landed_fraction");
        IntStream.range(0, m.length)
                .forEach(a -> rows.add(
                        firstAge + a,
                        selectivity[a],
                        m[a],
                        stockWeight[a],
                        maturity[a],
                        landedWeight[a],
                        landedShare[a]));
        return rows.toFrame();
    }
}
