package org.yearclass.advice.internal.miael;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.advice.internal.projection.CatchShares;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.math.Threshold;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.report.TrajectoryChecks;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.run.internal.Draws;

/** The box from which true parameters are drawn, and the two populations that bound biomass. Parameters that do not vary have equal bounds. */
record RestrictedSpace(double[] lower, double[] upper, double[] smallest, double[] largest) implements Serializable {
    static RestrictedSpace of(MiaelOptions options, List<double[]> refits) {
        AssessmentSpec spec = options.spec;
        List<ParameterSpec> free = spec.free();
        double[] lower = free.stream().mapToDouble(spec::startOf).toArray();
        double[] upper = lower.clone();
        for (int i = 0; i < lower.length; i++) {
            ParameterSpec one = free.get(i);
            if (options.varying.stream().anyMatch(one::isNamed)) {
                lower[i] = StatUtils.min(Replicates.column(refits, i));
                upper[i] = options.leastUpper.entrySet().stream()
                        .filter(least -> one.isNamed(least.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .reduce(StatUtils.max(Replicates.column(refits, i)), Math::max);
            }
        }
        ProjectionGraph future = new ProjectionGraph(spec, spec.model, 0, false);
        CatchShares fleets = CatchShares.of(spec, Map.of());
        Function<Function<FisherySpec, Node>, Tape> byStock =
                of -> future.tape(future.graph.join(IntStream.range(0, spec.model.stocks.size())
                        .mapToObj(k -> IntStream.range(0, fleets.stock().length)
                                .filter(f -> fleets.stock()[f] == k)
                                .mapToObj(spec.model.fisheries::get)
                                .map(of)
                                .reduce(future.graph.constant(0), Node::max))
                        .toList()));
        Tape shortfall = byStock.apply(
                fishery -> future.population.sharesTaken(fishery).complement().largest());
        Tape exploitation = byStock.apply(fishery -> options.minimaxFisheries.isEmpty()
                        || options.minimaxFisheries.contains(fishery.name)
                ? future.population.byYear(year -> year.exploitation(fishery)).largest()
                : future.graph.constant(0));
        return new RestrictedSpace(
                lower,
                upper,
                withB0s(options, lower, shortfall, TrajectoryChecks.SHORT / 2),
                withB0s(options, upper, exploitation, options.minimax));
    }

    static int positionOfB0(MiaelOptions options, StockSpec stock) {
        int position = Spec.optionsOf(stock.b0)
                .asParameter()
                .filter(one -> options.varying.stream().anyMatch(one::isNamed))
                .map(one -> options.spec.free().indexOf(options.spec.one(one.label())))
                .orElse(-1);
        Require.that(
                position >= 0,
                "MIAEL needs the B0 of stock " + stock.name + " to be a free parameter, and among those that vary.");
        return position;
    }

    /** Each stock's B0 becomes the least, within its bounds, that brings its element of the tape down to the limit. */
    private static double[] withB0s(MiaelOptions options, double[] corner, Tape tape, double limit) {
        List<ParameterSpec> free = options.spec.free();
        int[] positions = options.spec.model.stocks.stream()
                .mapToInt(stock -> positionOfB0(options, stock))
                .toArray();
        double[] x = corner.clone();
        for (int round = 0; round < (positions.length == 1 ? 1 : 10); round++) {
            for (int k = 0; k < positions.length; k++) {
                int stock = k;
                ParameterSpec b0 = free.get(positions[k]);
                x[positions[k]] = Threshold.inLogs(
                        value -> {
                            x[positions[stock]] = value;
                            return tape.forward(x)[stock] <= limit;
                        },
                        Math.max(b0.lower(), 1e-9 * b0.upper()),
                        b0.upper());
            }
        }
        return x;
    }

    /** Uniform in the box; or, if steered, a random part of the way from there to one of the bounding populations. */
    double[] draw(Draws draws, boolean steered) {
        double[] x = IntStream.range(0, lower.length)
                .mapToDouble(i -> lower[i] + draws.uniform() * (upper[i] - lower[i]))
                .toArray();
        double[] target = draws.uniform() < 0.5 ? smallest : largest;
        double way = steered ? draws.uniform() : 0;
        Arrays.setAll(x, i -> x[i] + way * (target[i] - x[i]));
        return x;
    }
}
