package org.yearclass.assessment.internal.objective;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.likelihood.LogQCoefficients;
import org.yearclass.internal.Require;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;

/** An assessment as a graph. Once built it is only read, so threads may share it; each needs its own tapes. */
public final class ObjectiveGraph {
    /** One part of the objective. */
    public record Term(String kind, String name) implements Serializable {}

    public final AssessmentSpec spec;
    public final Graph graph = new Graph();
    public final ParameterNodes parameters;
    public final Population population;
    public final Node data;
    public final List<SeriesNodes> series = new ArrayList<>();
    public final Map<String, Node> logQs = new LinkedHashMap<>();
    public final Map<Term, Node> terms = new LinkedHashMap<>();
    public final List<String> warnings = new ArrayList<>();
    public final Node objective;

    public ObjectiveGraph(AssessmentSpec spec) {
        this(spec, false);
    }

    /** With {@code fixedData}, the observations are constants, and cannot be replaced by simulated ones. */
    public ObjectiveGraph(AssessmentSpec spec, boolean fixedData) {
        this.spec = spec;
        AnnualCycle cycle = AnnualCycle.of(spec.model);
        Require.that(
                Set.copyOf(spec.seriesNames()).size() == spec.series.size(),
                "Two series have the same name: " + spec.seriesNames() + ".");
        spec.series.forEach(one -> one.check(cycle, warnings));
        parameters = new ParameterNodes(graph, spec);
        data = graph.data(observed().length);
        population = new Population(graph, cycle, parameters);
        int row = 0;
        Node values = fixedData ? graph.constant(observed()) : data;
        for (SeriesSpec one : spec.series) {
            series.add(new SeriesNodes(
                    population,
                    one,
                    values.at(IntStream.range(row, row + one.data.size()).toArray())));
            row += one.data.size();
        }
        series.stream().filter(one -> one.spec.hasQ()).forEach(one -> logQs.put(one.spec.qName, logQ(one)));
        series.forEach(one -> add("data", one.spec.name, one.misfit.at(logQ(one))));
        addPriors();
        addPenalties();
        objective = graph.total(terms.values());
    }

    public double[] observed() {
        return spec.series.stream()
                .map(SeriesSpec::observed)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    Node logQ(SeriesNodes one) {
        if (!one.spec.hasQ() || one.spec.q != null) {
            return one.spec.q == null
                    ? graph.constant(0)
                    : number(one.spec.q, "The q of " + one.spec.name).log();
        }
        return series.stream()
                .filter(other -> other.spec.hasQ() && other.spec.q == null && other.spec.qName.equals(one.spec.qName))
                .map(other -> other.misfit)
                .reduce(LogQCoefficients::plus)
                .orElseThrow()
                .best(one.spec.qName);
    }

    /** With each analytic q held where the starting values put it. */
    Node predictedAtStartingQ(SeriesNodes one) {
        return one.spec.q != null
                ? predicted(one)
                : one.expected.times(Math.exp(tape(logQ(one)).forward(parameters.starts())[0]));
    }

    public Node predicted(SeriesNodes one) {
        return one.expected.times(logQ(one).exp());
    }

    private Node number(Value value, String what) {
        return population.values.number(value, what, "", spec.model.lastYear);
    }

    private void add(String kind, String name, Node value) {
        terms.merge(new Term(kind, name), value, Node::plus);
    }

    private void addPriors() {
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < parameters.free.size(); i++) {
            ParameterSpec unknown = parameters.free.get(i);
            if (unknown.prior() != null) {
                alike.computeIfAbsent(List.of(unknown.name(), unknown.prior()), unused -> new ArrayList<>())
                        .add(i);
            }
        }
        alike.forEach((key, positions) -> add(
                "prior",
                (String) key.get(0),
                ((PriorDistribution) key.get(1))
                        .penalty(
                                graph,
                                parameters.input.at(
                                        positions.stream().mapToInt(i -> i).toArray()))));
    }

    private void addPenalties() {
        for (AssessmentSpec.Extra extra : spec.extras) {
            Node value = number(extra.value(), "The value of " + extra.name());
            add(
                    "penalty",
                    extra.name(),
                    extra.prior() == null
                            ? value.squared().times(extra.weight())
                            : extra.prior().penalty(graph, value));
        }
        List<String> names = List.copyOf(logQs.keySet());
        List<Node> values = List.copyOf(logQs.values());
        for (AssessmentSpec.QPair pair : spec.qPairs) {
            add(
                    "penalty",
                    "q_penalty",
                    values.get(ModelSpec.position("q", pair.first(), names))
                            .minus(values.get(ModelSpec.position("q", pair.second(), names)))
                            .squared()
                            .times(pair.weight()));
        }
        spec.model.fisheries.forEach(fishery -> add(
                "penalty",
                "catch_penalty",
                population
                        .sharesTaken(fishery)
                        .plus(1e-100)
                        .log()
                        .squared()
                        .sum()
                        .times(fishery.penalty)));
    }

    public Tape tape(Node output) {
        return new Tape(output, parameters.input, data).withData(observed());
    }
}
