package org.yearclass.datasets;

import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/**
 * An invented stock that follows Schaefer's model, with r of 0.4 and K of 100,000 t, so its MSY is 10,000 t a year. It
 * is fished down and then allowed to recover. The s.d.s of the logs are 0.05 for its growth and its catches, 0.15 for a
 * catch rate, and 0.2 for a survey that starts later.
 */
public final class SimulatedProduction {
    private static final double R = 0.4;
    private static final double K_T = 100_000;
    private static final int FIRST_YEAR = 1990;
    private static final int YEARS = 35;
    private static final int STEPS = 50;

    private SimulatedProduction() {}

    /**
     * Simulates 35 years of data.
     *
     * @param seed of the random numbers
     * @return {@code year}, {@code catch_t}, and the indices {@code cpue} and {@code survey} at the start of the year
     */
    public static Table table(long seed) {
        Draws draws = new Draws(Seed.of("simulated production", seed).stream(0));
        Rows rows = new Rows("simulated_production").integer("year").number("catch_t", "cpue", "survey");
        double biomass = K_T;
        for (int y = 0; y < YEARS; y++) {
            double cpue = 2e-5 * biomass * Math.exp(0.15 * draws.normal());
            double survey = 0.4 * biomass * Math.exp(0.2 * draws.normal());
            double trend = y < 16 ? 0.03 + 0.025 * y : Math.max(0.14, 0.4 - 0.03 * (y - 15));
            double f = trend * Math.exp(0.1 * draws.normal());
            double caught = 0;
            for (int step = 0; step < STEPS; step++) {
                caught += f * biomass / STEPS;
                biomass += biomass * (R * (1 - biomass / K_T) - f) / STEPS;
            }
            biomass *= Math.exp(0.05 * draws.normal());
            rows.add(FIRST_YEAR + y, caught * Math.exp(0.05 * draws.normal()), cpue, y < 12 ? Double.NaN : survey);
        }
        return rows.toTable();
    }
}
