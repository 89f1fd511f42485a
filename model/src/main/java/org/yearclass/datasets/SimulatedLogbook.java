package org.yearclass.datasets;

import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * An invented trawl fishery of 2006 to 2025, whose plain catch rate hides a falling stock: better vessels replace worse
 * ones, and the fleet finds the best depth. A tow meets a Poisson number of schools, each of a gamma weight.
 */
public final class SimulatedLogbook {
    private static final int FIRST_YEAR = 2006;
    private static final int YEARS = 20;
    private static final int VESSELS = 24;
    private static final int FISHING_AT_ONCE = 10;
    private static final double[] AREA_EFFECTS = {0, 0.4, -0.5, 0.2, -0.2};

    private SimulatedLogbook() {}

    private static double abundance(int year) {
        return Math.exp(-0.05 * year + 0.15 * Math.sin(year));
    }

    /**
     * The abundance that an index should find.
     *
     * @return the columns {@code year} and {@code relative}, which is abundance over its geometric mean
     */
    public static Table truth() {
        double mean = Math.exp(IntStream.range(0, YEARS)
                .mapToDouble(year -> Math.log(abundance(year)))
                .average()
                .orElseThrow());
        Rows rows = new Rows("truth").integer("year").number("relative");
        IntStream.range(0, YEARS).forEach(year -> rows.add(FIRST_YEAR + year, abundance(year) / mean));
        return rows.toTable();
    }

    /**
     * Simulates tows, spread evenly over the years.
     *
     * @param tows from 200 to 5 million
     * @param seed of the random numbers
     * @return the columns {@code year}, {@code vessel}, {@code area}, {@code depth_m}, {@code hours} and {@code catch_kg}
     * @throws InputException if the number of tows is out of range
     */
    public static Table simulate(int tows, long seed) {
        Require.between("The number of tows", tows, 200, 5_000_000);
        Draws draws = new Draws(Seed.of("logbook", seed).stream(0));
        IntColumn years = IntColumn.create("year");
        StringColumn vessels = StringColumn.create("vessel");
        StringColumn areas = StringColumn.create("area");
        DoubleColumn depths = DoubleColumn.create("depth_m");
        DoubleColumn hours = DoubleColumn.create("hours");
        DoubleColumn catches = DoubleColumn.create("catch_kg");
        for (int tow = 0; tow < tows; tow++) {
            int year = (int) ((long) tow * YEARS / tows);
            int vessel = year * (VESSELS - FISHING_AT_ONCE) / (YEARS - 1) + (int) (FISHING_AT_ONCE * draws.uniform());
            int area = (int) (AREA_EFFECTS.length * draws.uniform());
            double depth = Math.max(20, Math.rint(250 + 5 * year + 70 * draws.normal()));
            double duration = Math.rint(20 + 20 * draws.uniform()) / 10;
            double density =
                    abundance(year) * Math.exp(0.04 * vessel + AREA_EFFECTS[area] - Math.pow((depth - 350) / 200, 2));
            years.append(FIRST_YEAR + year);
            vessels.append("V" + (vessel + 1));
            areas.append("ABCDE".substring(area, area + 1));
            depths.append(depth);
            hours.append(duration);
            catches.append(Math.rint(10 * duration * catchAnHour(density, draws)) / 10);
        }
        return Table.create("simulated logbook", years, vessels, areas, depths, hours, catches);
    }

    /** Denser fish make both more schools and larger ones, in equal measure. */
    private static double catchAnHour(double density, Draws draws) {
        double total = 0;
        for (double met = exponential(draws); met < 1.6 * Math.sqrt(density); met += exponential(draws)) {
            total += 100 * Math.sqrt(density) * exponential(draws);
        }
        return total;
    }

    private static double exponential(Draws draws) {
        return -Math.log1p(-draws.uniform());
    }
}
