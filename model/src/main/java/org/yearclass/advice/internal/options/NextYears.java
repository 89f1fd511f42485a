package org.yearclass.advice.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Seed;

/** The years after an assessment, for every draw: the catch that a level of fishing gives, and what a catch then does. */
final class NextYears {
    private final AdviceOptions options;
    private final ModelSpec model;
    private final Seed recruitment;
    private final Seed parameters;
    private final StockSpec stock;

    /** Of a catch that is taken each year: the first year's F, depletion in the second, and the lowest from then on. */
    record Outcome(Doubt.Spread f, Doubt.Spread depletion, Doubt.Spread lowest) {}

    NextYears(AdviceOptions options, Seed parameters) {
        this.options = options;
        this.parameters = parameters;
        model = options.model();
        recruitment = Seed.of("catch options", options.seed);
        stock = options.stock(options.stock);
    }

    /** All the futures are in one graph, so that each draw's history is worked out once. */
    private List<Doubt.Spread> run(int years, List<Double> amounts, BiFunction<ProjectionGraph, Double, Node> future) {
        ProjectionGraph graph = new ProjectionGraph(options.doubt.spec(), model, years, true);
        List<Node> outputs = new ArrayList<>();
        for (double amount : amounts) {
            outputs.add(future.apply(graph, amount));
            graph.population.rewind();
        }
        ProjectionGraph.Runs runs = graph.runs(graph.graph.join(outputs));
        return options.doubt.of(
                (values, count, draw) -> (draw < 0 ? runs.noNoise() : runs.noise(recruitment, draw))
                        .parameters(values)
                        .run(count),
                true,
                parameters);
    }

    /** Next year's catch by all fisheries, in tonnes, at each level of fishing. */
    List<Doubt.Spread> catchesT(List<Double> levels) {
        return run(1, levels, (future, level) -> {
            Node rates = ReferenceRates.mix(future, model).times(level);
            Year next = future.population.advance(
                    fishery -> new FishingTarget(rates.at(model.fisheries.indexOf(fishery)), true));
            return future.graph.total(model.fisheries.stream().map(next::takenT).toList());
        });
    }

    double recentCatchT() {
        return model.fisheries.stream()
                .mapToDouble(fishery -> fishery.catchIn(model.lastYearWithCatch()))
                .sum();
    }

    /** The fisheries share the catch as they last did. */
    List<Outcome> of(List<Double> catchesT) {
        List<Doubt.Spread> all = run(
                options.years,
                catchesT,
                (future, catchT) -> future.graph.join(IntStream.range(0, options.years)
                        .mapToObj(y -> {
                            Year year = future.population.advance(fishery -> new FishingTarget(
                                    future.graph.constant(
                                            catchT * fishery.catchIn(model.lastYearWithCatch()) / recentCatchT()),
                                    false));
                            return y == 0 ? year.highestF(stock) : future.depletion(stock, year.number);
                        })
                        .toList()));
        return IntStream.range(0, catchesT.size())
                .mapToObj(option -> all.subList(option * options.years, (option + 1) * options.years))
                .map(own -> new Outcome(
                        own.get(0),
                        own.get(1),
                        own.stream().skip(1).reduce(Doubt.Spread::min).orElseThrow()))
                .toList();
    }
}
