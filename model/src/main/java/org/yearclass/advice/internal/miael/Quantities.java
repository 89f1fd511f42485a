package org.yearclass.advice.internal.miael;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.internal.Lists;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.run.internal.Seed;

/** What MIAEL estimates, as functions of the free parameters. For each stock in turn: B0, depletion, starting biomass and risk. For one thread. */
final class Quantities {
    static final int PER_STOCK = 4;
    static final int RISK = 3;

    private final MiaelOptions options;
    private final ModelSpec model;
    private final ProjectionGraph future;
    private final Node output;
    private final Tape tape;
    private ProjectionGraph.@Nullable Runs risks;

    Quantities(MiaelOptions options) {
        this.options = options;
        model = options.spec.model;
        future = new ProjectionGraph(options.spec, model, 1, false).under(options.policy);
        options.starts.forEach(
                (stock, census) -> future.population.cycle.check(census, "The starting biomass of " + stock));
        Year next = future.population.year(model.lastYear + 1);
        output = future.graph.join(Lists.plus(
                model.stocks.stream()
                        .flatMap(stock -> {
                            CensusSpec start = options.starts.get(stock.name);
                            return Stream.of(
                                    future.population.b0T(stock),
                                    future.depletion(stock, model.lastYear),
                                    start == null ? next.startBiomassT(stock) : next.biomassT(start, ""),
                                    future.graph.constant(Double.NaN));
                        })
                        .toList(),
                future.population.shortfall()));
        tape = future.tape(output);
    }

    static String name(ModelSpec model, int quantity) {
        return List.of(
                        "b0_t",
                        "b" + model.lastYear + "_over_b0",
                        "start_biomass_" + (model.lastYear + 1) + "_t",
                        "stock_risk")
                .get(quantity % PER_STOCK);
    }

    /** The name without its year. */
    static String standardName(int quantity) {
        return List.of("b0_t", "depletion", "start_biomass_t", "stock_risk").get(quantity % PER_STOCK);
    }

    /** NaN for a quantity that is of no one year. */
    static double year(ModelSpec model, int quantity) {
        return new double[] {Double.NaN, model.lastYear, model.lastYear + 1, Double.NaN}[quantity % PER_STOCK];
    }

    /** With the largest share of a catch that was not taken at the end, and NaN for each risk unless asked. */
    double[] at(double[] parameters, boolean withRisk) {
        double[] values = tape.forward(parameters).clone();
        if (withRisk) {
            risks = risks == null ? riskRuns() : risks;
            double[][] fell = risks.parameters(lane -> parameters).run(Batch.LANES);
            IntStream.range(0, fell.length).forEach(k -> values[PER_STOCK * k + RISK] = StatUtils.mean(fell[k]));
        }
        return values;
    }

    /** Every risk is from the same 256 sets of recruitment, so it is a fixed function of the parameters. */
    private ProjectionGraph.Runs riskRuns() {
        ProjectionGraph ahead = new ProjectionGraph(options.spec, model, options.years, true).under(options.policy);
        return ahead.runs(ahead.graph.join(model.stocks.stream()
                        .map(stock -> ProjectionGraph.isPositive(ahead.graph
                                .constant(options.limit)
                                .minus(IntStream.rangeClosed(0, options.years)
                                        .mapToObj(y -> ahead.depletion(stock, model.lastYear + y))
                                        .reduce(Node::min)
                                        .orElseThrow())))
                        .toList()))
                .noise(Seed.of("stock risk", options.seed), 0);
    }
}
