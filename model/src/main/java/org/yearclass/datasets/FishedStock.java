package org.yearclass.datasets;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/**
 * A simulated stock with 35 years of catches, an index, lengths and ages, whose truth is known. It shares no code with the
 * population engine, so it can test it.
 *
 * <p>The seed draws a life history, a gear and a history of fishing. The stock was fished for 80 years before its records,
 * with random recruitment, so it starts in no equilibrium. Catches are reported with a c.v. of 0.03. The index states a
 * c.v. of 0.15 and has 0.18. A year's 300 measured fish come from 30 trips, each of which favours its own sizes.
 */
public final class FishedStock implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int FIRST_YEAR = 1990;
    private static final int YEARS = 35;
    private static final int EARLIER_YEARS = 80;
    private static final int AGES = 70;
    private static final int TRIPS = 30;
    private static final int FISH_A_TRIP = 10;
    private static final double WEIGHT_A = 1e-5;
    private static final double LENGTH_CV = 0.1;

    private final double linfCm;
    private final double k;
    private final double t0;
    private final double m;
    private final double maturityCm;
    private final double steepness;
    private final double sigmaR;
    private final double selectedCm;
    private final boolean domed;
    private final Frame catches;
    private final Frame indices;
    private final Frame lengths;
    private final Frame ages;
    private final Frame truth;

    private FishedStock(long seed, boolean domed) {
        this.domed = domed;
        Seed streams = Seed.of("simulated fished stock", seed);
        Draws draws = new Draws(streams.stream(0));
        DoubleBinaryOperator between = (low, high) -> low + (high - low) * draws.uniform();
        linfCm = between.applyAsDouble(40, 110);
        m = between.applyAsDouble(0.15, 0.35);
        k = m / between.applyAsDouble(1, 1.8);
        t0 = between.applyAsDouble(-0.8, 0);
        maturityCm = linfCm * between.applyAsDouble(0.5, 0.65);
        steepness = between.applyAsDouble(0.65, 0.9);
        sigmaR = between.applyAsDouble(0.3, 0.7);
        selectedCm = maturityCm * between.applyAsDouble(0.7, 1.05);
        double[] turningPoints = {
            m * between.applyAsDouble(0.2, 0.8), m * between.applyAsDouble(1, 2), m * between.applyAsDouble(0.4, 1.6)
        };
        Records records = new Records(new Draws(streams.stream(1)));
        run(turningPoints, draws, records);
        catches = records.catchRows.toFrame();
        indices = records.indexRows.toFrame();
        lengths = records.lengthRows.toFrame();
        ages = records.ageRows.toFrame();
        truth = records.truthRows.toFrame();
    }

    /**
     * Simulates a stock whose gear takes all large fish alike.
     *
     * @param seed fixes everything about it
     * @return its tables
     */
    public static FishedStock simulate(long seed) {
        return new FishedStock(seed, false);
    }

    /**
     * Simulates the same stock with a gear that misses large fish: at L-infinity it takes 40% of them.
     *
     * @param seed fixes everything about it
     * @return its tables
     */
    public static FishedStock simulateDomed(long seed) {
        return new FishedStock(seed, true);
    }

    private static double rising(double lengthCm, double halfCm, double to95Cm) {
        return 1 / (1 + Math.pow(19, (halfCm - lengthCm) / to95Cm));
    }

    private double selected(double lengthCm) {
        double past = Math.max(0, lengthCm - 1.2 * selectedCm) / (linfCm - 1.2 * selectedCm);
        return rising(lengthCm, selectedCm, 0.2 * selectedCm) * (domed ? Math.pow(0.4, past * past) : 1);
    }

    private double lengthCm(double age, double deviate) {
        return Math.max(0, linfCm * (1 - Math.exp(-k * (age - t0))) * (1 + LENGTH_CV * deviate));
    }

    private static double weightT(double lengthCm) {
        return WEIGHT_A * Math.pow(lengthCm, 3) / 1000;
    }

    /** For each age, the mean over its fish's lengths at this time of year. */
    private double[] byAge(double time, DoubleUnaryOperator ofLength) {
        return IntStream.range(0, AGES)
                .mapToDouble(age -> IntStream.rangeClosed(-50, 50)
                        .mapToDouble(step -> 0.1 * step)
                        .map(z -> 0.1
                                * Math.exp(-z * z / 2)
                                / Math.sqrt(2 * Math.PI)
                                * ofLength.applyAsDouble(lengthCm(age + time, z)))
                        .sum())
                .toArray();
    }

    /** F rises in a straight line for 20 years, then moves to its last value, and varies from year to year. */
    private void run(double[] turningPoints, Draws draws, Records records) {
        double[] spawnT = byAge(0, length -> rising(length, maturityCm, 0.15 * maturityCm) * weightT(length));
        double[] selectivity = byAge(0.5, this::selected);
        double[] selectedT = byAge(0.5, length -> selected(length) * weightT(length));
        double recruits0 = 5e6;
        double[] numbers = IntStream.range(0, AGES)
                .mapToDouble(age -> age == 0 ? 0 : recruits0 * Math.exp(-m * age))
                .toArray();
        double b0T = MathArrays.linearCombination(numbers, spawnT);
        for (int y = -EARLIER_YEARS; y < YEARS; y++) {
            double trend = y < 20
                    ? turningPoints[0] + (turningPoints[1] - turningPoints[0]) * Math.max(0, y) / 20
                    : turningPoints[1] + (turningPoints[2] - turningPoints[1]) * (y - 20) / (YEARS - 21);
            double f = trend * Math.exp(0.15 * draws.normal());
            double spawnersT = MathArrays.linearCombination(numbers, spawnT);
            numbers[0] = 4
                    * steepness
                    * recruits0
                    * spawnersT
                    / (b0T * (1 - steepness) + spawnersT * (5 * steepness - 1))
                    * Math.exp(sigmaR * (draws.normal() - sigmaR / 2));
            double[] mean = new double[AGES];
            double[] midYear = new double[AGES];
            for (int age = AGES - 1; age >= 0; age--) {
                double z = m + f * selectivity[age];
                mean[age] = numbers[age] * -Math.expm1(-z) / z;
                midYear[age] = numbers[age] * Math.exp(-z / 2);
                if (age + 1 < AGES) {
                    numbers[age + 1] = numbers[age] * Math.exp(-z);
                }
            }
            numbers[0] = 0;
            if (y >= 0) {
                records.truthRows.add(FIRST_YEAR + y, spawnersT, spawnersT / b0T, f * StatUtils.max(selectivity));
                records.observe(
                        FIRST_YEAR + y,
                        f * MathArrays.linearCombination(mean, selectedT),
                        MathArrays.linearCombination(midYear, selectedT),
                        mean);
            }
        }
    }

    /** What is written down of each year. */
    private final class Records {
        final Rows catchRows = new Rows("simulated catches").integer("year").number("catch_t");
        final Rows indexRows = new Rows("simulated indices")
                .text("series", "fleet")
                .integer("year")
                .number("value", "cv");
        final Rows lengthRows = new Rows("simulated lengths").integer("year").number("length_cm", "count");
        final Rows ageRows = new Rows("simulated ages").integer("year", "age").number("count");
        final Rows truthRows =
                new Rows("truth").integer("year").number("spawning_biomass_t", "depletion", "fishing_mortality");
        private final Draws draws;

        Records(Draws draws) {
            this.draws = draws;
        }

        void observe(int year, double catchT, double exploitableT, double[] numbers) {
            catchRows.add(year, catchT * Math.exp(0.03 * draws.normal()));
            indexRows.add("catch rate", "fishery", year, exploitableT / 1000 * Math.exp(0.18 * draws.normal()), 0.15);
            Map<Double, Integer> byLength = new TreeMap<>();
            Map<Integer, Integer> byAge = new TreeMap<>();
            for (int trip = 0; trip < TRIPS; trip++) {
                // Of two fish that the gear takes, a trip tends to keep the larger, or else the smaller.
                double keepsLarger = draws.uniform();
                for (int fish = 0; fish < FISH_A_TRIP; fish++) {
                    double[] one = caught(numbers);
                    double[] other = caught(numbers);
                    double[] kept = (one[1] > other[1]) == (draws.uniform() < keepsLarger) ? one : other;
                    byAge.merge((int) kept[0], 1, Integer::sum);
                    byLength.merge(2 * Math.floor(kept[1] / 2) + 1, 1, Integer::sum);
                }
            }
            byLength.forEach((centreCm, count) -> lengthRows.add(year, centreCm, count));
            byAge.forEach((age, count) -> ageRows.add(year, age, count));
        }

        /** The age and length of a fish that the gear takes. */
        private double[] caught(double[] numbers) {
            while (true) {
                int age = draws.weighted(numbers);
                double lengthCm = lengthCm(age + 0.5, draws.normal());
                if (draws.uniform() < selected(lengthCm)) {
                    return new double[] {age, lengthCm};
                }
            }
        }
    }

    /**
     * The true life history.
     *
     * @return {@code parameter} and {@code value}, as {@code StockData} takes them
     */
    public Table biology() {
        return new Rows("simulated biology")
                .text("parameter")
                .number("value")
                .add("linf_cm", linfCm)
                .add("k", k)
                .add("t0", t0)
                .add("length_cv", LENGTH_CV)
                .add("weight_a", WEIGHT_A)
                .add("weight_b", 3)
                .add("natural_mortality", m)
                .add("maturity_l50_cm", maturityCm)
                .add("maturity_l95_cm", 1.15 * maturityCm)
                .add("steepness", steepness)
                .add("sigma_r", sigmaR)
                .toTable();
    }

    /**
     * The reported catches.
     *
     * @return {@code year} and {@code catch_t}
     */
    public Table catches() {
        return catches.toTable();
    }

    /**
     * A catch rate that follows the biomass which the gear selects at mid-year.
     *
     * @return {@code series}, {@code fleet}, {@code year}, {@code value} and {@code cv}
     */
    public Table indices() {
        return indices.toTable();
    }

    /**
     * The lengths of the sampled catch.
     *
     * @return {@code year}, {@code length_cm} (the centre of a 2 cm class) and {@code count}
     */
    public Table lengths() {
        return lengths.toTable();
    }

    /**
     * The ages of the same fish, so use these or the lengths.
     *
     * @return {@code year}, {@code age} and {@code count}
     */
    public Table ages() {
        return ages.toTable();
    }

    /**
     * What an assessment should find.
     *
     * @return for each {@code year}: {@code spawning_biomass_t} at its start, {@code depletion} and {@code fishing_mortality}
     */
    public Table truth() {
        return truth.toTable();
    }
}
