package org.yearclass.studies;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.yearclass.catchrates.CatchRateModel;
import org.yearclass.data.Csv;
import org.yearclass.datasets.SimulatedLogbook;
import tech.tablesaw.api.Table;

/**
 * A delta-gamma model of a million simulated tows, against R's glm, each on one thread and from a table in memory. R
 * gives the coefficients and their covariance, and stops at a change of 1e-8 in the deviance. We stop at 1e-12, and also
 * give the index, its errors, the influences and the residuals.
 */
public final class CatchRateSpeedStudy {
    private CatchRateSpeedStudy() {}

    public static void main(String[] arguments) throws Exception {
        Table logbook = SimulatedLogbook.simulate(1_000_000, 1);
        CatchRateModel model =
                CatchRateModel.of(logbook).factors("vessel", "area").polynomial("depth_m", 2);
        Runnable work = () -> model.steps(false).estimate();
        double first = Studies.seconds(work);
        double later = Studies.medianSeconds(3, work);
        double withSteps = Studies.seconds(model::estimate);
        Path file = Studies.scratch("catch-rates").resolve("logbook.csv");
        Csv.write(logbook, file.toString());
        double[] peer = Studies.runR("catch_rates.R", file);
        Table all = model.steps(false).estimate().coefficients();
        Table years = all.where(all.stringColumn("model")
                .isEqualTo("gamma")
                .and(all.stringColumn("term").isEqualTo("year")));
        Studies.print(
                "The year effects differ by at most %.1e",
                IntStream.range(0, years.rowCount())
                        .mapToDouble(
                                y -> Math.abs(years.doubleColumn("estimate").getDouble(y) - peer[1 + y]))
                        .max()
                        .orElseThrow());
        Studies.print(
                "R's glm: %.1f s. Our heap: %d MB",
                peer[0], Runtime.getRuntime().maxMemory() >> 20);
        Studies.print("Our first call: %.2f s (%.1f times)", first, peer[0] / first);
        Studies.print(
                "Later calls: %.2f s (%.1f times); with every step refitted, %.2f s",
                later, peer[0] / later, withSteps);
    }
}
