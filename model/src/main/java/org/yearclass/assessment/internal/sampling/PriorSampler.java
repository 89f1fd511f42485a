package org.yearclass.assessment.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.likelihood.LogQCoefficients;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.SeriesNodes;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.report.TrajectoryChecks;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.Values;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Draws parameters from their priors and weighs them, a batch at a time. A draw is fixed by its index, so it need not be kept. For one thread. */
public final class PriorSampler {
    private static final int CHUNK = 16 * Batch.LANES;
    private static final int COEFFICIENTS = 5;
    private final ParameterSpec[] free;
    private final int[] qs;
    private final int[] others;
    private final Seed seed;
    private final int figures;
    private final Batch.Lanes lanes;
    private final QIntegral[] integrals;

    private PriorSampler(AssessmentSpec spec, int[] qs, Seed seed) {
        this.qs = qs;
        this.seed = seed;
        ObjectiveGraph problem = new ObjectiveGraph(spec, true);
        free = problem.parameters.free.toArray(ParameterSpec[]::new);
        others = others(free.length, qs);
        integrals = Arrays.stream(qs).mapToObj(i -> new QIntegral(free[i])).toArray(QIntegral[]::new);
        Set<ObjectiveGraph.Term> apart = new HashSet<>(Set.of(ObjectiveGraph.CATCH_PENALTY));
        List<Node> outputs =
                new ArrayList<>(List.of(StockStatus.of(problem.population), problem.population.shortfall()));
        figures = outputs.get(0).size();
        for (int i : qs) {
            List<SeriesNodes> scaled = problem.series.stream()
                    .filter(one -> isQ(spec, one.spec, free[i]))
                    .toList();
            scaled.forEach(one -> apart.add(new ObjectiveGraph.Term(ObjectiveGraph.Kind.DATA, one.spec.name)));
            LogQCoefficients misfit = scaled.stream()
                    .map(SeriesNodes::inLogQ)
                    .reduce(LogQCoefficients::plus)
                    .orElseThrow();
            outputs.addAll(List.of(misfit.c0(), misfit.c1(), misfit.c2(), misfit.c3(), misfit.c4()));
        }
        outputs.add(problem.graph.total(problem.terms.entrySet().stream()
                .filter(term -> term.getKey().kind() != ObjectiveGraph.Kind.PRIOR && !apart.contains(term.getKey()))
                .map(Map.Entry::getValue)
                .toList()));
        lanes = new Batch(problem.graph.join(outputs), List.of(problem.parameters.input)).lanes();
    }

    private static int[] others(int count, int[] qs) {
        return IntStream.range(0, count)
                .filter(i -> Arrays.binarySearch(qs, i) < 0)
                .toArray();
    }

    private static boolean isQ(AssessmentSpec spec, SeriesSpec series, ParameterSpec parameter) {
        return plainQ(series)
                .filter(one -> spec.standIn(one.label()).equals(parameter.label()))
                .isPresent();
    }

    /** The series' q, if that is nothing more than a parameter and its score has a closed form in it. */
    private static Optional<ParameterSpec> plainQ(SeriesSpec series) {
        return series.q()
                .filter(q -> series.hasClosedForm())
                .flatMap(q -> Spec.optionsOf(q).asParameter());
    }

    /** The positions of the parameters that do nothing but scale series. */
    private static int[] integrable(AssessmentSpec spec) {
        Set<String> paired = spec.qPairs.stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        Stream<Value> inSeries = spec.series.stream()
                .flatMap(one ->
                        plainQ(one).isPresent() && !paired.contains(one.qName) ? one.valuesBesideQ() : one.values());
        Set<String> elsewhere = Values.parametersOf(Stream.concat(spec.valuesBesideSeries(), inSeries)).stream()
                .map(one -> spec.standIn(one.label()))
                .collect(Collectors.toSet());
        List<ParameterSpec> free = spec.free();
        return IntStream.range(0, free.size())
                .filter(i ->
                        !elsewhere.contains(free.get(i).label()) && free.get(i).lower() >= 0)
                .toArray();
    }

    /** Rows: the log weight, the headline figures, then each q. */
    private double[][] chunk(int first, int count) {
        double[][] rows = new double[1 + figures + qs.length][count];
        Draws[] draws = new Draws[Batch.LANES];
        double[][] inputs = Arrays.stream(others).mapToObj(lanes::input).toArray(double[][]::new);
        double[] coefficients = new double[COEFFICIENTS];
        for (int from = 0; from < count; from += Batch.LANES) {
            for (int lane = 0; lane < Batch.LANES; lane++) {
                draws[lane] = new Draws(seed.stream((long) first + from + lane));
                for (int k = 0; k < others.length; k++) {
                    inputs[k][lane] = free[others[k]].draw(draws[lane]);
                }
            }
            lanes.run();
            for (int lane = 0; lane < Math.min(Batch.LANES, count - from); lane++) {
                double log = lanes.output(figures)[lane] <= TrajectoryChecks.SHORT
                        ? -lanes.output(figures + 1 + COEFFICIENTS * qs.length)[lane]
                        : Double.NaN;
                for (int k = 0; k < qs.length && !Double.isNaN(log); k++) {
                    for (int c = 0; c < COEFFICIENTS; c++) {
                        coefficients[c] = lanes.output(figures + 1 + COEFFICIENTS * k + c)[lane];
                    }
                    log += integrals[k].log(coefficients, draws[lane]);
                    rows[1 + figures + k][from + lane] = integrals[k].drawn();
                }
                rows[0][from + lane] = Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
                for (int e = 0; e < figures; e++) {
                    rows[1 + e][from + lane] = lanes.output(e)[lane];
                }
            }
        }
        return rows;
    }

    public static WeightedDraws sample(ImportanceOptions options) {
        AssessmentSpec spec = FreeQs.of(options.spec);
        int[] qs = integrable(spec);
        int figures = StockStatus.NAMES.size() * spec.model.stocks.size();
        Replicates.requireRoom(options.draws, 1 + figures + qs.length);
        Seed seed = Seed.of("importance sampling", options.seed);
        List<double[][]> chunks = Jobs.run("Importance sampling", (options.draws + CHUNK - 1) / CHUNK, () -> {
            PriorSampler sampler = new PriorSampler(spec, qs, seed);
            return index -> sampler.chunk(index * CHUNK, Math.min(CHUNK, options.draws - index * CHUNK));
        });
        double[][] rows = new double[1 + figures + qs.length][options.draws];
        for (int c = 0; c < chunks.size(); c++) {
            for (int row = 0; row < rows.length; row++) {
                System.arraycopy(chunks.get(c)[row], 0, rows[row], c * CHUNK, chunks.get(c)[row].length);
            }
        }
        long impossible = Arrays.stream(rows[0]).filter(Double::isInfinite).count();
        Require.that(
                impossible < options.draws,
                "No draw from the priors could take the catches. Raise the prior on B0, or the caps on fishing.");
        ParameterSpec[] free = spec.free().toArray(ParameterSpec[]::new);
        int[] others = others(free.length, qs);
        WeightedDraws.Source source = index -> {
            Draws draws = new Draws(seed.stream(index));
            double[] values = new double[free.length];
            for (int i : others) {
                values[i] = free[i].draw(draws);
            }
            for (int k = 0; k < qs.length; k++) {
                values[qs[k]] = rows[1 + figures + k][index];
            }
            return values;
        };
        Rows settings = Rows.settings()
                .add("sampler", "importance sampling")
                .add("draws from the priors", options.draws)
                .add("impossible histories", impossible)
                .add(
                        "integrated out",
                        Arrays.stream(qs).mapToObj(i -> free[i].label()).toList())
                .add("seed", options.seed);
        Findings findings = spec.check(AnnualCycle.of(spec.model)).findings("importance sampling", settings);
        return new WeightedDraws(
                spec, source, rows[0], Arrays.copyOfRange(rows, 1, 1 + figures), 0, 0, options.seed, findings);
    }
}
