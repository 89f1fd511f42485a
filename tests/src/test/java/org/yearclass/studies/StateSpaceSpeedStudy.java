package org.yearclass.studies;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.datasets.SimulatedAgeStock;
import org.yearclass.internal.Rows;
import org.yearclass.run.Threads;
import org.yearclass.run.internal.Runner;
import org.yearclass.statespace.StateSpaceFit;
import org.yearclass.statespace.StateSpaceModel;
import org.yearclass.statespace.StockAtAge;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.ages.AgeProblem;
import org.yearclass.statespace.internal.ages.AgeValues;
import org.yearclass.statespace.internal.ages.Starts;
import org.yearclass.statespace.internal.files.KeyTables;
import org.yearclass.statespace.internal.files.LowestoftFolder;

/**
 * The state-space model against the R package stockassessment (SAM), each on one thread. Both start from data in memory,
 * record the model, fit it, and give the errors of the parameters, the states and the summary. SAM is run from its own
 * starts and from ours, and the quicker counts. Each side's time is the CPU time of its quickest run.
 */
public final class StateSpaceSpeedStudy {
    private StateSpaceSpeedStudy() {}

    public static void main(String[] arguments) throws Exception {
        Threads.use(1);
        for (String stock : List.of("north-sea-cod", "north-sea-herring")) {
            for (String configuration : List.of("default", "published")) {
                compare(Studies.reference().resolve("real/sam/" + stock), configuration);
            }
        }
        for (int years : new int[] {50, 500}) {
            StateSpaceModel model =
                    StateSpaceModel.of(SimulatedAgeStock.of(years, 1).data());
            Studies.print("A simulated stock of %d years: %.3f s", years, quickest(5, model::fit));
        }
    }

    /** As a replicate, all the work stays on this thread, whose clock does not count other programs. */
    private static double cpuSeconds(Runnable work) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        return Runner.asReplicate(() -> {
            long before = clock.getCurrentThreadCpuTime();
            work.run();
            return (clock.getCurrentThreadCpuTime() - before) / 1e9;
        });
    }

    private static double quickest(int runs, Runnable work) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> cpuSeconds(work))
                .min()
                .orElseThrow();
    }

    private static void compare(Path data, String configuration) throws Exception {
        Path settings = data.resolve("expected/" + configuration);
        String keys = settings.resolve("configuration.csv").toString();
        StateSpaceModel model =
                StateSpaceModel.of(StockAtAge.read(data.toString())).configuration(keys);
        double first = cpuSeconds(model::fit);
        boolean checks = data.endsWith("north-sea-cod") && configuration.equals("published");
        double[] peer = Studies.runR("sam_speed.R", data, settings, writeStarts(data, keys), checks ? 1 : 0);
        double ours = quickest(20, model::fit);
        StateSpaceFit fit = model.fit();
        Studies.print(
                "%s, %s: SAM %.2f s from its starts and %.2f s from ours; we take %.3f s (%.1f times), and %.2f s on the"
                        + " first call; the objectives differ by %.0e",
                data.getFileName(),
                configuration,
                peer[1],
                peer[2],
                ours,
                Math.min(peer[1], peer[2]) / ours,
                first,
                Math.abs(fit.objective() - peer[0]));
        if (checks) {
            double peels = quickest(5, () -> fit.retrospective(5));
            double residuals = quickest(5, fit::residuals);
            Studies.print("  five peels: SAM %.2f s; we take %.3f s (%.1f times)", peer[3], peels, peer[3] / peels);
            Studies.print(
                    "  residuals: SAM %.2f s; we take %.3f s (%.1f times)", peer[4], residuals, peer[4] / residuals);
        }
    }

    /** In the order of SAM's parameters. */
    private static Path writeStarts(Path data, String keys) throws IOException {
        AgeModelSpec spec = KeyTables.fromFile(new AgeModelSpec(LowestoftFolder.read(data.toString())), keys);
        AgeValues starts = Starts.of(spec);
        Rows rows = new Rows("starts").text("name").number("value");
        new AgeProblem(spec, starts)
                .model.graph.fixedEffects().stream()
                        .sorted(Comparator.comparingInt(
                                effect -> Integer.parseInt(effect.label().replaceAll("\\D", ""))))
                        .forEach(effect -> rows.add(effect.label().replaceAll("\\[.*", ""), effect.start()));
        Arrays.stream(starts.logN()).flatMapToDouble(Arrays::stream).forEach(value -> rows.add("log_n", value));
        Arrays.stream(starts.logF()).flatMapToDouble(Arrays::stream).forEach(value -> rows.add("log_f", value));
        Path folder = Studies.scratch("sam");
        rows.toTable().write().csv(folder.resolve("starts.csv").toFile());
        return folder;
    }
}
