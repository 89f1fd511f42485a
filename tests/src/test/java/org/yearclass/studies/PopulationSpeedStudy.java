package org.yearclass.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.internal.diagnostics.Refitter;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.data.Csv;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiDataSet;
import org.yearclass.internal.Spec;
import org.yearclass.run.Threads;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Times the 1998 model beside its TMB peer: a gradient, a whole fit, and refits to the same simulated data. */
public final class PopulationSpeedStudy {
    private static final int PEER_REFITS = 12;
    private static final int REFITS = 600;

    private PopulationSpeedStudy() {}

    private static double gradientSeconds(Assessment assessment) {
        ObjectiveGraph problem = new ObjectiveGraph(Spec.optionsOf(assessment));
        ScaledObjective search = new ScaledObjective(problem);
        double[] unit = search.starts();
        double[] gradient = new double[unit.length];
        return Studies.medianSeconds(15, () -> IntStream.range(0, 1000).forEach(i -> search.at(unit, gradient))) / 1000;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Threads.use(1);
        Assessment assessment = Hoki.twoStock1998(HokiDataSet.ACOUSTIC);
        double cold = Studies.seconds(assessment.standardErrors(false)::fit);
        double gradient = gradientSeconds(assessment);
        double fit = Studies.medianSeconds(9, assessment.standardErrors(false)::fit);
        double withErrors = Studies.medianSeconds(5, assessment::fit);
        AssessmentFit restricted = assessment
                .fit()
                .assessment()
                .estimateOnly("b0_t", "year_class_strength", "trawl_vulnerability")
                .fit();
        restricted.simulateAndRefit(100);
        double[] refits = IntStream.of(1, 2)
                .mapToDouble(threads -> {
                    Threads.use(threads);
                    return REFITS / Studies.medianSeconds(3, () -> restricted.simulateAndRefit(REFITS));
                })
                .toArray();

        Path folder = Studies.scratch("population-speed");
        ObjectiveGraph problem = new ObjectiveGraph(Spec.optionsOf(restricted.assessment()));
        Refitter refitter = new Refitter(problem, Refitter.Start.of(problem));
        List<double[]> sets = IntStream.range(0, PEER_REFITS)
                .mapToObj(i -> refitter.simulate(
                        problem.parameters.starts(), new Draws(Seed.of("simulate and refit", 1).stream(i))))
                .toList();
        Csv.write(restricted.parameters(), folder.resolve("start.csv").toString());
        Csv.write(
                Table.create(
                        "refits",
                        IntStream.range(0, PEER_REFITS)
                                .mapToObj(i -> DoubleColumn.create("set" + i, sets.get(i)))
                                .toArray(DoubleColumn[]::new)),
                folder.resolve("refits.csv").toString());
        double[] peer = Studies.runR("two_stock_speed.R", Studies.reference(), folder);
        Studies.print(
                "Objective and gradient: %.3f ms, TMB %.3f ms, %.1f times faster",
                1000 * gradient, 1000 * peer[0], peer[0] / gradient);
        Studies.print(
                "Fit: %.3f s to %.6f (%.3f s with errors; first fit %.2f s), TMB %.2f s to %.6f: %.0f, %.0f and %.1f times faster",
                fit,
                assessment.fit().objective(),
                withErrors,
                cold,
                peer[1],
                peer[2],
                peer[1] / fit,
                peer[1] / withErrors,
                peer[1] / cold);
        Studies.print(
                "Refits a second: %.1f on one thread, %.1f on two (%.2f times); TMB %.2f (two threads are %.0f times faster). Mean objective %.5f, TMB %.5f",
                refits[0],
                refits[1],
                refits[1] / refits[0],
                1 / peer[3],
                refits[1] * peer[3],
                sets.stream()
                        .mapToDouble(set -> refitter.refit(set).value())
                        .average()
                        .orElseThrow(),
                peer[4]);
    }
}
