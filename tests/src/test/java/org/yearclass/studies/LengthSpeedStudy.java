package org.yearclass.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.Csv;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Birthday;
import org.yearclass.datasets.SimulatedLengths;
import org.yearclass.datasets.TwoStockLengthSimulator;
import org.yearclass.growth.GrowthData;
import org.yearclass.growth.GrowthEffect;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthModel;
import org.yearclass.internal.Frame;
import org.yearclass.run.Threads;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Times the length model at the size of Hicks et al. (2002): beside TMB, as a stepwise search, and with more samples. */
public final class LengthSpeedStudy {
    private LengthSpeedStudy() {}

    private static LengthModel fromOneStart(LengthModel model) {
        return model.startAt("linf_cm", 90)
                .startAt("k", 0.3)
                .startAt("t0", -0.2)
                .startAt("cv", 0.06)
                .startAt("plus_cv", 0.06)
                .starts(1);
    }

    private static void writeForPeer(LengthFit fit, Path folder) {
        Table classes = fit.residuals().table();
        Birthday birthday = Birthday.parse("07-01");
        classes.addColumns(DoubleColumn.create(
                "time", Arrays.stream(Frame.of(classes).numbers("date")).map(birthday::timeOf)));
        Map<String, Double> shares = new LinkedHashMap<>();
        Function<Row, String> cohort =
                row -> row.getString("source") + row.getString("sample") + row.getString("sex") + row.getInt("age");
        fit.proportions().forEach(row -> shares.put(cohort.apply(row), 0.0));
        fit.cohorts().forEach(row -> shares.merge(cohort.apply(row), row.getDouble("fitted"), Double::sum));
        Map.of(
                        "classes",
                        classes,
                        "means",
                        fit.residuals().meanLengths(),
                        "parameters",
                        fit.parameters(),
                        "shares",
                        Table.create(DoubleColumn.create("share", shares.values())))
                .forEach((name, table) ->
                        Csv.write(table, folder.resolve(name + ".csv").toString()));
    }

    /** The same samples given several times over, so that the search takes the same path. */
    private static void scaling(SimulatedLengths data) {
        Samples samples = data.samples("sub_antarctic");
        LengthFrequencies lengths = CatchAtLength.unscaled(samples)
                .periods(Periods.byColumns("date"))
                .estimate();
        for (int copies : new int[] {1, 2, 4, 8, 16}) {
            GrowthData[] sources = IntStream.range(0, copies)
                    .mapToObj(
                            copy -> GrowthData.lengths("copy " + copy, lengths).weight(1.0 / copies))
                    .toArray(GrowthData[]::new);
            LengthModel model = fromOneStart(
                    LengthModel.of(sources).ages(1, 10).birthday("07-01").lengthAtAge(1, 28));
            int count = copies * 2 * lengths.periods().rowCount();
            double seconds = Studies.medianSeconds(7, model::fit);
            Studies.print("%5d samples: %.3f s, %.2f ms a sample", count, seconds, 1000 * seconds / count);
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        SimulatedLengths data = TwoStockLengthSimulator.hokiLike().simulate();
        LengthModel plain = data.model();
        LengthModel model = fromOneStart(plain.effects(
                GrowthEffect.cohort(1997), GrowthEffect.year(1991), GrowthEffect.year(1998), GrowthEffect.year(1999)));
        Threads.use(1);
        double cold = Studies.seconds(model::fit);
        double warm = Studies.medianSeconds(9, model::fit);
        scaling(data);
        Threads.use(2);
        LengthModel search = plain.stepwise();
        Studies.print(
                "Stepwise search from 24 starts, %d fits of effects, two threads: %.1f s",
                search.fit().stepwiseTrials().rowCount() - 1, Studies.medianSeconds(3, search::fit));
        LengthFit fit = model.fit();
        Path folder = Studies.scratch("length-speed");
        writeForPeer(fit, folder);
        double[] peer = Studies.runR("length_model.R", folder);
        Studies.print(
                "TMB and L-BFGS-B: %.1f s to %.5f. Its objective at our estimates: %.8f", peer[0], peer[1], peer[2]);
        Studies.print(
                "Yearclass, one thread: %.3f s (%.0f times faster; first fit %.2f s, %.0f times) to %.8f",
                warm, peer[0] / warm, cold, peer[0] / cold, fit.objective());
    }
}
