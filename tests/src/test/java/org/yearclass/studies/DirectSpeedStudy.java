package org.yearclass.studies;

import java.nio.file.Path;
import java.util.Map;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.DirectAgeing;
import org.yearclass.composition.DirectAges;
import org.yearclass.data.Csv;
import org.yearclass.data.Samples;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import org.yearclass.run.Threads;
import org.yearclass.strata.Stratify;
import org.yearclass.strata.TreeStrata;

/** The direct bootstrap at the size of Smith (2005), against R with rpart, and at ten times that size. */
public final class DirectSpeedStudy {
    private static final int REPLICATES = 1000;
    private static final int STRATA = 6;

    private DirectSpeedStudy() {}

    private static DirectAgeing method(SimulatedFishery fishery) {
        TreeStrata tree = Stratify.byTree(fishery.samples())
                .varianceRatio(0.5)
                .minimumCatchKg(150)
                .minimumTowsToSplit(75)
                .fit()
                .withStrata(STRATA);
        return CatchAtAge.direct(fishery.samples(), tree)
                .lengthWeight(fishery.lengthWeight())
                .birthday("08-01")
                .resampling(BootstrapLevel.values())
                .bootstrap(REPLICATES);
    }

    public static void main(String[] arguments) throws Exception {
        SimulatedFishery fishery = ObserverSimulator.hokiLike().seed(4).simulate();
        Samples samples = fishery.samples();
        Path folder = Studies.scratch("direct");
        Map.of(
                        "tows",
                        samples.tows(),
                        "lengths",
                        samples.lengths(),
                        "ages",
                        samples.yearClasses("08-01"),
                        "commercial",
                        samples.commercial())
                .forEach((name, table) ->
                        Csv.write(table, folder.resolve(name + ".csv").toString()));
        DirectAgeing method = method(fishery);
        Runnable work = () -> method.estimate().precision();
        double first = Studies.seconds(work);
        double[] peer = Studies.runR("direct_bootstrap.R", folder, STRATA, REPLICATES);
        DirectAges ages = method.estimate();
        System.out.println(samples);
        Studies.print(
                "Mean weighted c.v. %.4f (R %.4f); largest proportion %.7f (R %.7f)",
                ages.precision().doubleColumn("mean_weighted_cv").get(0),
                peer[1],
                ages.table().doubleColumn("proportion").max(),
                peer[2]);
        Studies.print(
                "R, 1 thread: %.2f s. Our first call, compiling as it runs: %.2f s (%.0f times)",
                peer[0], first, peer[0] / first);
        int cores = Threads.count();
        double usual = 0;
        for (int threads : new int[] {1, cores}) {
            Threads.use(threads);
            usual = Studies.medianSeconds(15, work);
            Studies.print("Later calls, %d threads: %.3f s (%.0f times)", threads, usual, peer[0] / usual);
        }
        SimulatedFishery large =
                ObserverSimulator.hokiLike().trips(4800, 190).seed(4).simulate();
        DirectAgeing onLarge = method(large);
        double tenfold = Studies.medianSeconds(5, () -> onLarge.estimate().precision());
        Studies.print(
                "%s%n%.2f s, %.1f times as long, in a heap of %d MB",
                large, tenfold, tenfold / usual, Runtime.getRuntime().maxMemory() >> 20);
    }
}
