package org.yearclass.advice.internal.decisions;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.advice.internal.projection.PolicySpec;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Seed;

/** Projects batches of draws under one policy. For one thread. */
final class Projection {
    private final NamedOutputs outputs = new NamedOutputs();
    private final ProjectionGraph.Runs runs;

    /** Outputs by name, then element, then draw. */
    record Outcomes(Map<String, double[][]> byName) implements Serializable {
        double[][] of(String name, StockSpec stock) {
            return Objects.requireNonNull(byName.get(name + " " + stock.name));
        }

        static Outcomes joined(List<Outcomes> batches) {
            Map<String, double[][]> all = new HashMap<>();
            batches.get(0)
                    .byName
                    .forEach((name, first) -> all.put(
                            name,
                            IntStream.range(0, first.length)
                                    .mapToObj(e -> batches.stream()
                                            .flatMapToDouble(batch ->
                                                    Arrays.stream(Objects.requireNonNull(batch.byName.get(name))[e]))
                                            .toArray())
                                    .toArray(double[][]::new)));
            return new Outcomes(all);
        }
    }

    private final Map<String, Integer> sizes = new HashMap<>();

    Projection(DecisionOptions options, PolicySpec policy) {
        ModelSpec model = options.spec().model;
        ProjectionGraph future = new ProjectionGraph(options.spec(), model, options.years, true).under(policy);
        Population population = future.population;
        List<Year> ahead = IntStream.rangeClosed(1, options.years)
                .mapToObj(y -> population.year(model.lastYear + y))
                .toList();
        Function<Function<Year, Node>, Node> byYear =
                of -> future.graph.join(ahead.stream().map(of).toList());
        for (StockSpec stock : model.stocks) {
            List<FisherySpec> fleets = model.fisheries.stream()
                    .filter(fishery -> population.cycle.reaches(fishery, stock))
                    .toList();
            add(
                    "depletion",
                    stock,
                    future.graph.join(IntStream.rangeClosed(model.firstYear, model.lastYear + options.years)
                            .mapToObj(year -> future.depletion(stock, year))
                            .toList()));
            add("start", stock, ahead.get(0).startBiomassT(stock));
            add("catch", stock, byYear.apply(year -> future.caughtT(year, stock)));
            add(
                    "short",
                    stock,
                    byYear.apply(year -> future.graph.total(fleets.stream()
                            .map(fishery -> year.wantedT(fishery).times(0.8).minus(year.takenT(fishery)))
                            .toList())));
            if (!Double.isNaN(options.lengthCm)) {
                Value over = Value.LENGTH
                        .minus(options.lengthCm)
                        .times(1e12)
                        .atLeast(0)
                        .atMost(1);
                add(
                        "weight over",
                        stock,
                        byYear.apply(year -> year.biomassT(Year.catchOf(model.fisheryNames(), over), stock.name)
                                .over(future.caughtT(year, stock))));
                add(
                        "number over",
                        stock,
                        byYear.apply(year -> year.total(Year.catchOf(model.fisheryNames(), over), stock.name)
                                .over(year.total(Year.catchOf(model.fisheryNames(), Value.of(1)), stock.name))));
            }
        }
        runs = future.runs(outputs.joined(future.graph));
    }

    private void add(String name, StockSpec stock, Node node) {
        outputs.add(node, name + " " + stock.name);
        sizes.put(name + " " + stock.name, node.size());
    }

    Outcomes run(double[][] draws, int batch, Seed seed) {
        int first = batch * Batch.LANES;
        double[][] values = runs.parameters(lane -> draws[Math.min(draws.length - 1, first + lane)])
                .noise(seed, first)
                .run(Math.min(Batch.LANES, draws.length - first));
        Map<String, double[][]> byName = new HashMap<>();
        sizes.forEach((name, size) ->
                byName.put(name, Arrays.copyOfRange(values, outputs.start(name), outputs.start(name) + size)));
        return new Outcomes(byName);
    }
}
