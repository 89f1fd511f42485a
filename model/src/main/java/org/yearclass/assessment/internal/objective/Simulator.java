package org.yearclass.assessment.internal.objective;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.internal.Options;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** Draws data around the model's predictions, by each series' error model. For one thread. */
public final class Simulator {
    private final ObjectiveGraph problem;
    private final NamedOutputs outputs = new NamedOutputs();
    private final Tape tape;

    /** It adds to the graph, so make it before the graph is shared. */
    public Simulator(ObjectiveGraph problem) {
        this.problem = problem;
        for (SeriesNodes one : problem.series) {
            Node logQ = problem.catchabilities.logQ(one);
            // An analytic q follows the real data, so a simulation holds it where the starting values put it.
            Node held = one.spec.hasAnalyticQ()
                    ? problem.graph.constant(problem.tape(logQ).forward(problem.parameters.starts()))
                    : logQ;
            outputs.add(one.fitted(held), one.spec.name);
        }
        tape = problem.tape(outputs.joined(problem.graph));
    }

    public static AssessmentSpec replaceData(AssessmentSpec spec, long seed) {
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        Draws draws = new Draws(Seed.of("simulated data", seed).stream(0));
        PrimitiveIterator.OfDouble drawn = Arrays.stream(
                        new Simulator(problem).draw(problem.parameters.starts(), draws))
                .iterator();
        AssessmentSpec simulated = spec.withSeries(spec.series.stream()
                .map(one -> one.withRows(one.data.rows().stream()
                        .map(datum -> datum.with(drawn.nextDouble(), datum.size()))
                        .toList()))
                .toList());
        return Options.changed(simulated, o -> o.name = spec.name + " (simulated data)");
    }

    /** Every series' rows, end to end, for these true values of the free parameters. */
    public double[] draw(double[] truth, Draws draws) {
        double[] values = tape.forward(truth);
        DoubleStream.Builder data = DoubleStream.builder();
        for (SeriesSpec one : problem.spec.series) {
            FittedSeries fitted = FittedSeries.read(one.data, values, outputs.start(one.name));
            one.requirePossible(fitted);
            for (double value : one.errorModel.simulate(fitted, draws)) {
                data.add(Math.max(one.data.floor(), value));
            }
        }
        return data.build().toArray();
    }
}
