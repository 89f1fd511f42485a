package org.yearclass.studies;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.DirectAgeing;
import org.yearclass.composition.DirectAges;
import org.yearclass.data.Samples;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import org.yearclass.run.internal.Runner;
import org.yearclass.strata.Strata;
import org.yearclass.strata.Stratify;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Bias, c.v.s and coverage of the direct method over simulated fisheries with trip effects and patchy coverage. */
public final class DirectAccuracyStudy {
    private static final int FISHERIES = 300;
    private static final int PLUS_AGE = 8;
    /** Fish of age 0 are very rare, and join age 1. */
    private static final int FIRST_AGE = 1;

    /** By sex, then age: the truth and each method's table. */
    private record Run(double[] truth, List<Table> estimates) {}

    private static final List<String> METHODS = List.of("no strata, default", "tree, default", "tree, four levels");

    private DirectAccuracyStudy() {}

    private static Run run(int seed) {
        SimulatedFishery fishery =
                ObserverSimulator.hokiLike().readingErrors(0, 0).seed(seed).simulate();
        Samples samples = fishery.samples();
        Function<Strata, DirectAgeing> direct = strata -> CatchAtAge.direct(samples, strata)
                .lengthWeight(fishery.lengthWeight())
                .birthday("08-01")
                .bootstrap(300)
                .seed(seed);
        DirectAgeing byTree = direct.apply(Stratify.byTree(samples)
                .minimumCatchKg(150)
                .minimumTowsToSplit(75)
                .fit());
        List<DirectAges> found = Stream.of(
                        direct.apply(Stratify.none(samples)), byTree, byTree.resampling(BootstrapLevel.values()))
                .map(DirectAgeing::estimate)
                .toList();
        Row first = found.get(0).table().row(0);
        double[] truth = new double[2 * PLUS_AGE];
        for (Row row : fishery.trueCatchAtAge()) {
            int age = Math.max(
                    FIRST_AGE,
                    Math.min(PLUS_AGE, first.getInt("year_class") + first.getInt("age") - row.getInt("year_class")));
            truth[(row.getString("sex").equals("male") ? 0 : PLUS_AGE) + age - FIRST_AGE] +=
                    row.getDouble("proportion");
        }
        return new Run(
                truth,
                found.stream()
                        .map(ages -> ages.withAges(FIRST_AGE, PLUS_AGE).table())
                        .toList());
    }

    public static void main(String[] arguments) {
        List<Run> runs = Runner.map("Fisheries", FISHERIES, index -> run(index + 1));
        System.out.println(
                FISHERIES + " fisheries. Bias is relative; c.v.s and coverage are for true proportions over 0.02.");
        for (int method = 0; method < METHODS.size(); method++) {
            double[][] byAge = new double[PLUS_AGE][2];
            DoubleStream.Builder[] scores =
                    Stream.generate(DoubleStream::builder).limit(3).toArray(DoubleStream.Builder[]::new);
            for (Run run : runs) {
                for (Row row : run.estimates().get(method)) {
                    double truth = run.truth()[row.getRowNumber()];
                    double estimate = row.getDouble("proportion");
                    byAge[row.getInt("age") - FIRST_AGE][0] += estimate;
                    byAge[row.getInt("age") - FIRST_AGE][1] += truth;
                    if (truth > 0.02) {
                        scores[0].add(Math.pow(estimate / truth - 1, 2));
                        scores[1].add(estimate == 0 ? 0 : Math.pow(row.getDouble("cv") * estimate / truth, 2));
                        scores[2].add(row.getDouble("lower") <= truth && truth <= row.getDouble("upper") ? 1 : 0);
                    }
                }
            }
            double[] means = Stream.of(scores)
                    .mapToDouble(values -> values.build().average().orElseThrow())
                    .toArray();
            Studies.print(
                    "%-24s bias (%%) at ages 1 to 8+: %s; true c.v. %.3f, bootstrap c.v. %.3f, coverage %.1f%%",
                    METHODS.get(method),
                    Stream.of(byAge)
                            .map(sums -> Math.round(1000 * (sums[0] / sums[1] - 1)) / 10.0)
                            .toList(),
                    Math.sqrt(means[0]),
                    Math.sqrt(means[1]),
                    100 * means[2]);
        }
    }
}
