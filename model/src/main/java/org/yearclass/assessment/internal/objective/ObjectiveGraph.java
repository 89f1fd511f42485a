package org.yearclass.assessment.internal.objective;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Warning;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;

/**
 * An assessment's objective as a graph: the sum of its series' scores, its priors and its penalties. Once built it is only
 * read, so threads may share it; each needs its own tapes.
 */
public final class ObjectiveGraph {
    /** The kinds of term. */
    public enum Kind {
        DATA,
        PRIOR,
        PENALTY
    }

    /** One part of the objective. */
    public record Term(Kind kind, String name) implements Serializable {}

    public static final Term CATCH_PENALTY = new Term(Kind.PENALTY, "catch_penalty");

    public final AssessmentSpec spec;
    public final Graph graph = new Graph();
    public final ParameterNodes parameters;
    public final Population population;
    public final List<SeriesNodes> series = new ArrayList<>();
    public final Catchabilities catchabilities;
    public final Map<Term, Node> terms = new LinkedHashMap<>();
    public final Node objective;
    /** What was assumed of the model and the data, and what their sources warned of. */
    public final List<Warning> warnings;

    private final Node data;

    public ObjectiveGraph(AssessmentSpec spec) {
        this(spec, false);
    }

    /** With {@code fixedData}, the observations are constants, and cannot be replaced by simulated ones. */
    public ObjectiveGraph(AssessmentSpec spec, boolean fixedData) {
        this.spec = spec;
        AnnualCycle cycle = AnnualCycle.of(spec.model);
        warnings = spec.check(cycle).toList();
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
        catchabilities = new Catchabilities(graph, series);
        series.forEach(one -> add(new Term(Kind.DATA, one.spec.name), one.score(catchabilities.logQ(one))));
        addPriors();
        addPenalties();
        objective = graph.total(terms.values());
    }

    /** The data's part of the objective. */
    public Node misfit() {
        return graph.total(terms.entrySet().stream()
                .filter(term -> term.getKey().kind() == Kind.DATA)
                .map(Map.Entry::getValue)
                .toList());
    }

    public double[] observed() {
        return spec.series.stream()
                .flatMapToDouble(one -> Arrays.stream(one.data.observed()))
                .toArray();
    }

    private void add(Term term, Node value) {
        terms.merge(term, value, Node::plus);
    }

    /** A family with one prior is scored as one vector. */
    private void addPriors() {
        record Family(String name, PriorDistribution prior) {}
        Map<Family, List<Integer>> families = new LinkedHashMap<>();
        for (int i = 0; i < parameters.free.size(); i++) {
            ParameterSpec one = parameters.free.get(i);
            if (one.prior() != null) {
                families.computeIfAbsent(new Family(one.name(), one.prior()), unused -> new ArrayList<>())
                        .add(i);
            }
        }
        families.forEach((family, positions) -> add(
                new Term(Kind.PRIOR, family.name),
                family.prior.penalty(
                        graph,
                        parameters.input.at(positions.stream().mapToInt(i -> i).toArray()))));
    }

    private void addPenalties() {
        for (AssessmentSpec.Extra extra : spec.extras) {
            Node value =
                    population.values.number(extra.value(), "The value of " + extra.name(), "", spec.model.lastYear);
            add(
                    new Term(Kind.PENALTY, extra.name()),
                    extra.prior() == null
                            ? value.squared().times(extra.weight())
                            : extra.prior().penalty(graph, value));
        }
        for (AssessmentSpec.QPair pair : spec.qPairs) {
            Node logRatio = catchabilities.meanLogQ(pair.first()).minus(catchabilities.meanLogQ(pair.second()));
            add(new Term(Kind.PENALTY, "q_penalty"), logRatio.squared().times(pair.weight()));
        }
        for (FisherySpec fishery : spec.model.fisheries) {
            // weight x ln(taken / catch)², which is 0 while every catch is taken.
            Node logShares =
                    population.sharesTaken(fishery).plus(SeriesData.TINY).log();
            add(CATCH_PENALTY, logShares.squared().sum().times(fishery.penalty));
        }
    }

    public Tape tape(Node output) {
        return new Tape(output, parameters.input, data).withData(observed());
    }
}
