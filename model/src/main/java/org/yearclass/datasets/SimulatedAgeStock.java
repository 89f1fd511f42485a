package org.yearclass.datasets;

import java.util.Arrays;
import org.yearclass.InputException;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import org.yearclass.statespace.StockAtAge;
import tech.tablesaw.api.Table;

/**
 * An invented stock of ages 1 to 7+, simulated for the state-space model, with catches and two surveys. The s.d.s of the
 * logs are 0.45 for recruits, 0.12 for survival, 0.12 for the steps in F, 0.15 for catches, and 0.25 and 0.35 for the
 * surveys. Recruits and F drift slowly back to their means, so that a stock of any length stays plausible.
 */
public final class SimulatedAgeStock {
    private static final int LAST_YEAR = 2024;
    private static final double[] SELECTIVITY = {0.15, 0.55, 0.9, 1, 1, 0.95, 0.95};
    private static final double[] M = {0.5, 0.3, 0.2, 0.2, 0.2, 0.2, 0.2};
    private static final double[] WEIGHT_KG = {0.2, 0.6, 1.3, 2.2, 3.2, 4.2, 5.6};
    private static final double[] MATURITY = {0, 0.1, 0.5, 0.9, 1, 1, 1};
    private static final int AGES = M.length;
    private static final double MEDIAN_F = 0.35;
    private static final double MEDIAN_RECRUITS = 40_000;
    private static final double F_CORRELATION = 0.85;

    private final Rows byAge = new Rows("simulated_by_age")
            .integer("year", "age")
            .number("catch_thousands", "natural_mortality", "maturity", "stock_weight_kg", "catch_weight_kg")
            .number("landed_weight_kg", "landed_fraction", "f_before_spawning", "m_before_spawning");
    private final Rows surveys =
            new Rows("simulated_surveys").text("fleet").integer("year", "age").number("value", "time");
    private final Frame truth;

    private SimulatedAgeStock(int years, Draws draws) {
        Rows history = new Rows("simulated_truth").integer("year").number("recruitment", "ssb", "fbar");
        double[] numbers = new double[AGES];
        Arrays.fill(numbers, MEDIAN_RECRUITS);
        double[] drift = new double[AGES];
        // The first years only settle the ages, and are not observed.
        for (int year = LAST_YEAR - years + 1 - 3 * AGES; year <= LAST_YEAR; year++) {
            double[] f = stepF(drift, draws);
            if (year > LAST_YEAR - years) {
                history.add(year, numbers[0], observe(year, numbers, f, draws), (f[2] + f[3] + f[4]) / 3);
            }
            numbers = survive(numbers, f, draws);
        }
        truth = history.toFrame();
    }

    /**
     * Simulates the stock. Its last year, 2024, has the spring survey but no catches yet.
     *
     * @param years from 10 to 2,000
     * @param seed of the random numbers
     * @return the data, and the truth behind them
     * @throws InputException if the number of years is out of range
     */
    public static SimulatedAgeStock of(int years, long seed) {
        return new SimulatedAgeStock(
                Require.between("The number of years", years, 10, 2000),
                new Draws(Seed.of("simulated age stock", seed).stream(0)));
    }

    private static double[] stepF(double[] drift, Draws draws) {
        double step = draws.normal();
        for (int a = 0; a < AGES - 1; a++) {
            step = F_CORRELATION * step + Math.sqrt(1 - F_CORRELATION * F_CORRELATION) * draws.normal();
            drift[a] = 0.95 * drift[a] + 0.12 * step;
        }
        drift[AGES - 1] = drift[AGES - 2];
        double[] f = new double[AGES];
        Arrays.setAll(f, a -> MEDIAN_F * SELECTIVITY[a] * Math.exp(drift[a]));
        return f;
    }

    private static double[] survive(double[] numbers, double[] f, Draws draws) {
        double[] next = new double[AGES];
        for (int a = 0; a < AGES; a++) {
            next[Math.min(a + 1, AGES - 1)] += numbers[a] * Math.exp(-f[a] - M[a]);
        }
        next[0] = MEDIAN_RECRUITS * Math.pow(numbers[0] / MEDIAN_RECRUITS, 0.6);
        Arrays.setAll(next, a -> next[a] * Math.exp((a == 0 ? 0.45 : 0.12) * draws.normal()));
        return next;
    }

    /** Gives the spawning biomass. */
    private double observe(int year, double[] numbers, double[] f, Draws draws) {
        double ssb = 0;
        for (int a = 0; a < AGES; a++) {
            double z = f[a] + M[a];
            double caught = numbers[a] * f[a] / z * -Math.expm1(-z) * Math.exp(0.15 * draws.normal());
            double weight = WEIGHT_KG[a];
            byAge.add(
                    year,
                    a + 1,
                    year < LAST_YEAR ? caught : Double.NaN,
                    M[a],
                    MATURITY[a],
                    weight,
                    weight,
                    weight,
                    1,
                    0,
                    0);
            if (a < AGES - 1) {
                surveys.add(
                        "spring survey",
                        year,
                        a + 1,
                        0.01 * numbers[a] * Math.exp(-0.2 * z + 0.25 * draws.normal()),
                        0.2);
            }
            if (a < 4 && year < LAST_YEAR) {
                surveys.add(
                        "autumn survey",
                        year,
                        a + 1,
                        0.02 * numbers[a] * Math.exp(-0.8 * z + 0.35 * draws.normal()),
                        0.8);
            }
            ssb += numbers[a] * MATURITY[a] * weight;
        }
        return ssb;
    }

    /**
     * What an assessment would be given.
     *
     * @return the catches, surveys and biology
     */
    public StockAtAge data() {
        return StockAtAge.of("a simulated stock", byAge.toTable(), surveys.toTable());
    }

    /**
     * What it should find.
     *
     * @return by {@code year}, the {@code recruitment} in thousands, the {@code ssb} in tonnes, and {@code fbar} at
     *     ages 3 to 5
     */
    public Table truth() {
        return truth.toTable();
    }

    @Override
    public String toString() {
        return "A simulated stock with " + truth.size() + " years of data by age";
    }
}
