package org.yearclass.statespace.internal.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.laplace.FixedEffect;
import org.yearclass.internal.laplace.GraphScalars;
import org.yearclass.internal.laplace.NormalTerms;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.laplace.ScalarGraph;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.statespace.ProductionShape;

/**
 * A production model's joint density in a graph. With process error, each year's x = ln(B / K) and ln F are random
 * effects, F follows a random walk, and the catches have errors too. Without it, the catches set the biomass.
 */
final class ProductionProblem {
    static final String START = "start_b_over_k";

    /** Of the default priors on the shape and on the ratios of errors, which are SPiCT's. */
    private static final double WIDE_LOG_SD = 2;

    /** Where a search starts. K is in units of the largest catch. */
    record Start(double catches, double r) {}

    /** One value of an index, with the log of its prediction. */
    record Fitted(String index, int year, double observed, Scalar predicted) {}

    final ProductionSpec spec;
    final ScalarGraph graph = new ScalarGraph();
    final Surplus surplus;
    /** The log of each quantity that is reported and can have a prior. */
    final Map<String, Scalar> logs = new LinkedHashMap<>();
    /** At the start of each year, and of the year after. */
    final Scalar[] x;

    final Scalar[] f;
    final List<Fitted> fitted = new ArrayList<>();
    final Scalar logProcessSd;
    final Scalar density;

    private final CatchAndIndices data;
    private final NormalTerms terms = new NormalTerms(graph);
    private final double startK;

    ProductionProblem(ProductionSpec spec, Start start) {
        this.spec = spec;
        data = spec.data;
        x = new Scalar[data.years() + 1];
        f = new Scalar[data.years()];
        startK = start.catches * data.largestCatch();
        Scalar logR = parameter("r", start.r, 0.002, 5);
        Scalar logK = parameter("k", startK, data.largestCatch() / 2, data.largestCatch() * 1e4);
        Scalar logShape = spec.shape() == ProductionShape.FREE
                ? parameter("shape", 2, 0.02, 20)
                : graph.constant(spec.shape() == ProductionShape.FOX ? 0 : Math.log(2));
        surplus = new Surplus(logR, logK, logShape, spec.processError);
        logs.put("msy", surplus.logMsy());
        logProcessSd = spec.processError ? parameter("process_sd", 0.1, 1e-4, 3) : graph.constant(0);
        if (spec.processError) {
            addRandomYears();
        } else {
            addKnownCatches();
        }
        data.indices().forEach(this::addIndex);
        if (spec.shape() == ProductionShape.FREE) {
            byDefault("shape", logShape, 2, WIDE_LOG_SD);
        }
        spec.priors.forEach(this::addPrior);
        density = terms.total();
    }

    /** Its log, within any prior's range. */
    private Scalar parameter(String name, double start, double lowest, double highest) {
        PriorDistribution prior = spec.priors.get(name);
        boolean bounded = prior != null && prior.isBounded();
        double lower = bounded ? Math.max(prior.lowest(), 1e-9 * prior.highest()) : lowest;
        double upper = bounded ? prior.highest() : highest;
        Require.that(upper > 0, "The prior of " + name + " must allow values above zero.");
        double first = start > lower && start < upper ? start : (lower + upper) / 2;
        Scalar log = graph.fixed(new FixedEffect(name, Math.log(first), Math.log(lower), Math.log(upper)));
        logs.put(name, log);
        return log;
    }

    private void byDefault(String name, Scalar log, double median, double logSd) {
        if (!spec.priors.containsKey(name)) {
            terms.add(log.plus(-Math.log(median)), graph.constant(Math.log(logSd)));
        }
    }

    private void addKnownCatches() {
        x[0] = spec.priors.containsKey(START) ? parameter(START, 0.8, 0.01, 3) : graph.constant(0);
        for (int y = 0; y < f.length; y++) {
            Require.that(
                    data.catches()[y] >= 0,
                    "The catch of " + (data.firstYear() + y)
                            + " is missing. Without process error the model needs every"
                            + " year's catch. Give it, or use process error.");
            Scalar caught = surplus.logK().negated().exp().times(data.catches()[y]);
            f[y] = caught.over(x[y].exp());
            x[y + 1] = surplus.afterCatch(x[y], caught);
        }
    }

    private void addRandomYears() {
        // Short series hide process error among the indices' errors. Left to itself it falls to about 0.02, and the
        // intervals of MSY then miss a simulated truth one time in three.
        byDefault("process_sd", logProcessSd, 0.1, 0.5);
        Scalar logStepSd = parameter("f_step_sd", 0.3, 1e-4, 5);
        Scalar logCatchSd = parameter("catch_sd", 0.1, 1e-4, 3);
        byDefault("catch_sd", logCatchSd.minus(logStepSd), 1, WIDE_LOG_SD);
        double[] first = startingX();
        Scalar lastLogF = graph.constant(0);
        x[0] = graph.random(first[0]);
        logs.put(START, x[0]);
        byDefault(START, x[0], 0.8, 1);
        for (int y = 0; y < f.length; y++) {
            double caught = data.catches()[y];
            Scalar logF = graph.random(Math.log((caught > 0 ? caught : data.largestCatch() / 2) / startK) - first[y]);
            if (y > 0) {
                terms.add(logF.minus(lastLogF), logStepSd);
            }
            lastLogF = logF;
            // In a year with no fishing the random walk goes on unseen.
            f[y] = caught == 0 ? graph.constant(0) : logF.exp();
            Surplus.Year year = surplus.fished(x[y], f[y]);
            x[y + 1] = graph.random(first[y + 1]);
            terms.add(x[y + 1].minus(year.next()), logProcessSd);
            if (caught > 0) {
                terms.add(year.caught().log().plus(surplus.logK()).plus(-Math.log(caught)), logCatchSd);
            }
        }
    }

    /** The longest index, as if it peaked at 0.9 of K. */
    private double[] startingX() {
        CatchAndIndices.Index longest = data.indices().stream()
                .reduce((a, b) -> b.known().length > a.known().length ? b : a)
                .orElseThrow();
        double peak = Arrays.stream(longest.known()).max().orElseThrow();
        double[] first = new double[x.length];
        double last = longest.known()[0];
        for (int y = 0; y < first.length; y++) {
            last = longest.values()[y] > 0 ? longest.values()[y] : last;
            first[y] = Math.log(0.9 * last / peak);
        }
        return first;
    }

    private void addIndex(CatchAndIndices.Index index) {
        double peak = Arrays.stream(index.known()).max().orElseThrow();
        String q = spec.label("q", index);
        // The search is for q K, the index of the unfished stock, which the data fix far better than either.
        Scalar logUnfished = graph.fixed(new FixedEffect(q, Math.log(peak), Math.log(peak) - 15, Math.log(peak) + 15));
        logs.put(q, logUnfished.minus(surplus.logK()));
        String sigma = spec.label("sigma", index);
        Scalar logSd = parameter(sigma, 0.25, 1e-4, 5);
        if (spec.processError) {
            byDefault(sigma, logSd.minus(logProcessSd), 1, WIDE_LOG_SD);
        }
        double time = spec.timeOf(index);
        IntStream.range(0, time > 0 ? f.length : x.length)
                .filter(y -> index.values()[y] > 0)
                .forEach(y -> {
                    Scalar predicted =
                            logUnfished.plus(time > 0 ? x[y].times(1 - time).plus(x[y + 1].times(time)) : x[y]);
                    terms.add(predicted.plus(-Math.log(index.values()[y])), logSd);
                    fitted.add(new Fitted(index.name(), data.firstYear() + y, index.values()[y], predicted));
                });
    }

    /** A prior that is stated in logs is a density of the log, so that on its own it gives its median. */
    private void addPrior(String name, PriorDistribution prior) {
        Scalar log = logs.get(name);
        if (log == null) {
            throw new InputException("This model has no quantity '" + name + "' to give a prior. It has: "
                    + String.join(", ", logs.keySet()) + (logs.containsKey(START) ? "." : ", " + START + "."));
        }
        boolean searched =
                graph.fixedEffects().stream().anyMatch(effect -> effect.label().equals(name)) && !name.startsWith("q");
        Require.that(searched || !prior.isBounded(), "The prior of " + name + " must be lognormal or normal.");
        Graph vectors = new Graph();
        Node input = vectors.parameters(1);
        terms.add(new GraphScalars(graph, input, List.of(log.exp()))
                .of(prior.penalty(vectors, input))
                .get(0));
        if (prior.family == PriorDistribution.Family.LOGNORMAL
                || prior.family == PriorDistribution.Family.LOG_UNIFORM) {
            terms.add(log.negated());
        }
    }
}
