package org.yearclass.advice.internal.yields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.advice.internal.projection.CatchShares;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.internal.Lists;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** Long simulations at constant catches or constant rates. Every level meets the same recruitment. */
final class LongRun {
    /** For each stock: mean yield in t, mean depletion, the share of years under the limit, and the share in which its fisheries fell short. Then each fishery's mean catch. */
    static final int PER_STOCK = 4;

    private final YieldOptions options;
    private final ProjectionGraph future;
    private final Batch batch;
    private final int outputs;
    private final Queue<ProjectionGraph.Runs> idle = new ConcurrentLinkedQueue<>();

    LongRun(YieldOptions options, CatchShares fleets, boolean atRates) {
        this.options = options;
        ModelSpec model = options.spec.model.unfishedInLastYear();
        future = new ProjectionGraph(options.spec, model, options.burnIn + options.years, true);
        Graph graph = future.graph;
        // Running sums let the batch forget each year as soon as it is past.
        Node sums = graph.constant(0);
        for (int y = 0; y < future.years; y++) {
            Year year = future.population.advance(future.givenAmounts(atRates));
            List<Node> parts = new ArrayList<>();
            for (int k = 0; k < model.stocks.size() && y >= options.burnIn; k++) {
                int stock = k;
                Node depletion = future.depletion(model.stocks.get(k), year.number);
                Node missed = graph.total(IntStream.range(0, model.fisheries.size())
                        .filter(f -> fleets.stock()[f] == stock)
                        .mapToObj(model.fisheries::get)
                        .map(fishery -> year.wantedT(fishery).times(0.999).minus(year.takenT(fishery)))
                        .toList());
                parts.addAll(List.of(
                        future.caughtT(year, model.stocks.get(k)),
                        depletion,
                        ProjectionGraph.isPositive(graph.constant(options.limit).minus(depletion)),
                        ProjectionGraph.isPositive(missed)));
            }
            sums = parts.isEmpty()
                    ? sums
                    : sums.plus(graph.join(Lists.join(
                            parts, model.fisheries.stream().map(year::takenT).toList())));
        }
        outputs = sums.size();
        batch = future.batch(sums.times(1.0 / options.years));
    }

    /** By output, then by simulation. {@code fresh} takes recruitment that no search has seen. */
    double[][] simulate(double[] amounts, boolean fresh) {
        Seed seed = Seed.of("long-run yields", options.seed);
        List<double[][]> batches =
                Runner.map("Long runs", (options.simulations + Batch.LANES - 1) / Batch.LANES, index -> {
                    ProjectionGraph.Runs runs =
                            Objects.requireNonNullElseGet(idle.poll(), () -> future.runs(batch, outputs));
                    double[][] values = runs.noise(seed, (fresh ? 1L << 32 : 0) + (long) index * Batch.LANES)
                            .amounts(lane -> amounts)
                            .run(Math.min(Batch.LANES, options.simulations - index * Batch.LANES));
                    idle.add(runs);
                    return values;
                });
        return IntStream.range(0, outputs)
                .mapToObj(e -> batches.stream()
                        .flatMapToDouble(values -> Arrays.stream(values[e]))
                        .toArray())
                .toArray(double[][]::new);
    }

    double[] means(double[] amounts) {
        return Arrays.stream(simulate(amounts, false))
                .mapToDouble(StatUtils::mean)
                .toArray();
    }
}
