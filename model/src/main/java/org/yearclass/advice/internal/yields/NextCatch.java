package org.yearclass.advice.internal.yields;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Threshold;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.Parameter;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.ModelSpec;

/** Next year's catch at given rates, with average recruitment. */
final class NextCatch {
    private static final double WIDEST_SCALE = 50;

    private NextCatch() {}

    /** Tonnes by stock, then tonnes by fishery, then each fishery's catch over the biomass that it starts with. */
    static double[] of(YieldOptions options, double[] rates, Warnings warnings) {
        List<YieldOptions.Start> starts = options.starts;
        List<Parameter> scales = starts.stream()
                .map(start -> Parameter.of("scale of B0", 1, 1 / WIDEST_SCALE, WIDEST_SCALE)
                        .in(options.spec.model.stock(start.stock()).name))
                .toList();
        ModelSpec model = Options.changed(
                options.spec.model,
                m -> m.stocks = m.stocks.stream()
                        .map(stock -> Options.changed(
                                stock,
                                s -> IntStream.range(0, starts.size())
                                        .filter(i -> starts.get(i).stock().equals(s.name))
                                        .forEach(i -> s.b0 = s.b0.times(scales.get(i)))))
                        .toList());
        AssessmentSpec spec = Options.changed(options.spec, o -> o.model = model);
        ProjectionGraph future = new ProjectionGraph(spec, model, 1, false);
        Year next = future.population.advance(
                fishery -> new FishingTarget(future.graph.constant(rates[model.fisheries.indexOf(fishery)]), true));
        Require.that(
                future.parameters.free.size() == starts.size(), "Give one starting biomass for each stock at most.");
        starts.forEach(
                start -> future.population.cycle.check(start.census(), "The starting biomass of " + start.stock()));
        Tape tape = future.tape(future.graph.join(Stream.of(
                        starts.stream().map(start -> next.biomassT(start.census(), "")),
                        model.stocks.stream().map(stock -> future.caughtT(next, stock)),
                        model.fisheries.stream().map(next::takenT),
                        model.fisheries.stream().map(next::exploitation))
                .flatMap(nodes -> nodes)
                .toList()));
        double[] x = future.parameters.starts();
        for (int round = 0; round < 20; round++) {
            for (int i = 0; i < x.length; i++) {
                int start = i;
                int position =
                        future.parameters.free.indexOf(spec.one(scales.get(i).label()));
                x[position] = Threshold.inLogs(
                        scale -> {
                            x[position] = scale;
                            return tape.forward(x)[start] >= starts.get(start).biomassT();
                        },
                        1 / WIDEST_SCALE,
                        WIDEST_SCALE);
            }
        }
        double[] values = tape.forward(x);
        IntStream.range(0, x.length)
                .filter(i -> Math.abs(values[i] / starts.get(i).biomassT() - 1) > 1e-3)
                .forEach(i -> warnings.warn(
                        "starting_biomass_not_reached",
                        "No B0 of stock " + starts.get(i).stock()
                                + " gives its starting biomass. CAY is from the nearest, " + Words.rounded(values[i], 3)
                                + " t."));
        return Arrays.copyOfRange(values, x.length, values.length);
    }
}
