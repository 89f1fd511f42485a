package org.yearclass.assessment.internal.objective;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;
import org.yearclass.assessment.Likelihood;
import org.yearclass.internal.Options;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Tape;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/**
 * Draws data around the model's predictions, by each series' likelihood. Under least squares, proportions at age are
 * multinomial and all else is lognormal. For one thread.
 */
public final class Simulator {
    private final ObjectiveGraph problem;
    private final Tape tape;
    private double[] predicted = new double[0];

    /** It adds to the graph, so make it before the problem is shared. */
    public Simulator(ObjectiveGraph problem) {
        this.problem = problem;
        tape = problem.tape(problem.graph.join(problem.series.stream()
                .flatMap(one -> Stream.of(problem.predictedAtStartingQ(one), one.cv2))
                .toList()));
    }

    public static AssessmentSpec replaceData(AssessmentSpec spec, long seed) {
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        PrimitiveIterator.OfDouble drawn = Arrays.stream(new Simulator(problem)
                        .at(problem.parameters.starts())
                        .draw(new Draws(Seed.of("simulated data", seed).stream(0))))
                .iterator();
        AssessmentSpec simulated = spec.withSeries(spec.series.stream()
                .map(one -> Options.changed(
                        one,
                        o -> o.data = one.data.stream()
                                .map(datum -> datum.with(drawn.nextDouble(), datum.size()))
                                .toList()))
                .toList());
        return Options.changed(simulated, o -> o.name = spec.name + " (simulated data)");
    }

    /** Sets the true parameters. An analytic q keeps its value at the assessment's starts. */
    public Simulator at(double[] truth) {
        predicted = tape.forward(truth);
        return this;
    }

    public double[] draw(Draws draws) {
        double[] data = new double[predicted.length / 2];
        int first = 0;
        for (SeriesSpec one : problem.spec.series) {
            int count = one.data.size();
            double[] mean = Arrays.copyOfRange(predicted, 2 * first, 2 * first + count);
            boolean counted = one.likelihood == Likelihood.MULTINOMIAL
                    || (one.likelihood == Likelihood.LEAST_SQUARES && one.kind == SeriesSpec.Kind.PROPORTIONS);
            double[] drawn = counted ? multinomial(one, mean, draws) : mean;
            for (int row = 0; row < count; row++) {
                double cv2 = predicted[2 * first + count + row];
                double s = Math.sqrt(Math.log1p(cv2));
                double noise = counted
                        ? 1
                        : one.likelihood == Likelihood.NORMAL
                                ? 1 + Math.sqrt(cv2) * draws.normal()
                                : Math.exp(s * (draws.normal() - s / 2));
                data[first + row] = Math.max(one.floor, drawn[row] * noise);
            }
            first += count;
        }
        return data;
    }

    /** With no {@code effective_n}, the size is the one that gives the observed mean weighted c.v. Under least squares, no fish counts as half a fish unless there is a floor. */
    private static double[] multinomial(SeriesSpec one, double[] mean, Draws draws) {
        int[] starts = one.yearStarts();
        double[] drawn = new double[mean.length];
        for (int y = 0; y + 1 < starts.length; y++) {
            List<SeriesSpec.Datum> rows = one.data.subList(starts[y], starts[y + 1]);
            double size = rows.get(0).size() > 0
                    ? rows.get(0).size()
                    : Replicates.effectiveSize(
                            rows.stream().mapToDouble(SeriesSpec.Datum::value).toArray(),
                            rows.stream()
                                    .mapToDouble(datum -> datum.value() * datum.cv())
                                    .sum());
            int fish = (int) Math.max(1, Math.rint(size));
            double[] counts = draws.multinomial(fish, Arrays.copyOfRange(mean, starts[y], starts[y + 1]));
            for (int i = 0; i < counts.length; i++) {
                drawn[starts[y] + i] =
                        Math.max(counts[i], one.likelihood == Likelihood.LEAST_SQUARES && !(one.floor > 0) ? 0.5 : 0)
                                / fish;
            }
        }
        return drawn;
    }
}
