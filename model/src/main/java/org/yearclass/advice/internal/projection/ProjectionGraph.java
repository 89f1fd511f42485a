package org.yearclass.advice.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ParameterNodes;
import org.yearclass.internal.Require;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Evaluator;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** A population that runs on past its last year, with random recruitment, as a graph. Its inputs are the parameters, normal deviates, and an amount for each fishery. */
public final class ProjectionGraph {
    public final Graph graph = new Graph();
    final ModelSpec model;
    public final ParameterNodes parameters;
    public final Population population;
    final Node amounts;
    public final int years;
    private final Node noise;
    private final int firstRandomYear;

    /** {@code model} is the assessment's, or a changed copy of it. With {@code random} false, every deviation is 1. */
    public ProjectionGraph(AssessmentSpec spec, ModelSpec model, int years, boolean random) {
        this.model = model;
        this.years = years;
        parameters = new ParameterNodes(graph, spec);
        firstRandomYear = model.stocks.stream()
                .flatMap(stock -> stock.uncertain.keySet().stream().map(yearClass -> yearClass + model.lagOf(stock)))
                .reduce(model.lastYear + 1, Math::min);
        noise = graph.data((model.stocks.size() + 1) * (model.lastYear + years + 1 - firstRandomYear));
        amounts = graph.data(model.fisheries.size());
        Evaluator values = new Evaluator(graph, model, parameters);
        population = new Population(graph, AnnualCycle.of(model), parameters, (stock, yearClass) -> {
            int enters = yearClass + model.lagOf(stock);
            Double given = stock.uncertain.get(yearClass);
            if (!random || (given == null && (enters <= model.lastYear || stock.strengths.containsKey(yearClass)))) {
                return graph.constant(1);
            }
            Require.that(
                    given != null || stock.sigmaR != null,
                    "To be projected, stock " + stock.name + " needs sigmaR(...). With 0, recruitment does not vary.");
            Node sigma = given != null
                    ? graph.constant(given)
                    : values.number(
                            Objects.requireNonNull(stock.sigmaR),
                            "The sigmaR of stock " + stock.name,
                            stock.name,
                            yearClass);
            return deviate(enters, model.stocks.indexOf(stock))
                    .minus(sigma.times(0.5))
                    .times(sigma)
                    .exp();
        });
    }

    /** Deviates lie by year, so a longer projection shares the first years' with a shorter one. The last of each year is for an assessment. */
    private Node deviate(int year, int stock) {
        return noise.at((year - firstRandomYear) * (model.stocks.size() + 1) + stock);
    }

    public ProjectionGraph under(PolicySpec policy) {
        for (int year = model.lastYear + 1; year <= model.lastYear + years; year++) {
            int next = year;
            population.advance(fishery -> policy.order(population, fishery, next, deviate(next, model.stocks.size())));
        }
        return this;
    }

    public Function<FisherySpec, FishingTarget> givenAmounts(boolean areRates) {
        return fishery -> new FishingTarget(amounts.at(model.fisheries.indexOf(fishery)), areRates);
    }

    public Node depletion(StockSpec stock, int year) {
        return population.year(year).biomassT(stock).over(population.b0T(stock));
    }

    /** Each fishery's rate in a year. */
    public Node rates(int year) {
        return graph.join(
                model.fisheries.stream().map(population.year(year)::rate).toList());
    }

    public Node caughtT(Year year, StockSpec stock) {
        return year.biomassT(Year.catchOf(model.fisheryNames(), Value.of(1)), stock.name);
    }

    /** 1 where the node is above zero, else 0. */
    public static Node isPositive(Node node) {
        return node.times(1e12).max(0).min(1);
    }

    /** For an output that depends on the parameters alone. */
    public Tape tape(Node output) {
        return new Tape(output, parameters.input, amounts);
    }

    public Batch batch(Node output) {
        return new Batch(output, List.of(parameters.input, noise, amounts));
    }

    public Runs runs(Batch batch, int outputs) {
        return new Runs(batch.lanes(), outputs);
    }

    public Runs runs(Node output) {
        return runs(batch(output), output.size());
    }

    /** One thread's way to run the graph for a batch of simulations. */
    public final class Runs {
        private final Batch.Lanes lanes;
        private final int outputs;

        private Runs(Batch.Lanes lanes, int outputs) {
            this.lanes = lanes;
            this.outputs = outputs;
        }

        public Runs parameters(IntFunction<double[]> ofLane) {
            return set(0, ofLane);
        }

        public Runs amounts(IntFunction<double[]> ofLane) {
            return set(parameters.input.size() + noise.size(), ofLane);
        }

        /** Each simulation's deviates are fixed by its index, so every policy meets the same ones. */
        public Runs noise(Seed seed, long firstIndex) {
            return set(
                    parameters.input.size(),
                    lane -> DoubleStream.generate(new Draws(seed.stream(firstIndex + lane))::normal)
                            .limit(noise.size())
                            .toArray());
        }

        /** Every random strength is at its median. */
        public Runs noNoise() {
            return set(parameters.input.size(), lane -> new double[noise.size()]);
        }

        private Runs set(int first, IntFunction<double[]> ofLane) {
            for (int lane = 0; lane < Batch.LANES; lane++) {
                double[] values = ofLane.apply(lane);
                for (int i = 0; i < values.length; i++) {
                    lanes.input(first + i)[lane] = values[i];
                }
            }
            return this;
        }

        /** By output, then by lane, for the first lanes. */
        public double[][] run(int count) {
            lanes.run();
            return IntStream.range(0, outputs)
                    .mapToObj(e -> Arrays.copyOf(lanes.output(e), count))
                    .toArray(double[][]::new);
        }
    }
}
