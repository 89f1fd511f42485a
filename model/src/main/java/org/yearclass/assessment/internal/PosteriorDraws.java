package org.yearclass.assessment.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.assessment.internal.sampling.WeightedDraws;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Weights;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** A posterior as equally likely draws, with the candidates that they came from, so that it can be reweighted. */
public final class PosteriorDraws implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int DEPLETION_BINS = 50;
    /** With any changed priors. */
    public final AssessmentSpec spec;

    public final double[][] draws;
    public final WeightedDraws candidates;
    final int[] chosen;
    public final double effectiveSize;
    public final double paretoK;
    public final List<String> changes;
    /** Each candidate's log of new prior over old; empty if none has changed. */
    private final double[] logChanges;

    private PosteriorDraws(
            AssessmentSpec spec, WeightedDraws candidates, double[] logChanges, List<String> changes, int kept) {
        this.spec = spec;
        this.candidates = candidates;
        this.logChanges = logChanges;
        this.changes = changes;
        double[] weights = Weights.of(IntStream.range(0, candidates.size())
                .mapToDouble(i -> candidates.logWeights()[i] + logChange(i))
                .toArray());
        effectiveSize = Weights.effectiveSize(weights);
        Require.that(effectiveSize > 0, "No draw is possible under that prior.");
        paretoK = Weights.paretoK(weights);
        chosen = isChains()
                ? IntStream.range(0, kept).toArray()
                : Weights.resample(
                        weights,
                        kept,
                        Seed.of("resampling", candidates.seed()).stream(0).nextDouble());
        draws = new double[kept][];
        Arrays.setAll(
                draws,
                k -> k > 0 && chosen[k] == chosen[k - 1]
                        ? draws[k - 1]
                        : candidates.source().values(chosen[k]));
    }

    public static PosteriorDraws ofChains(WeightedDraws candidates) {
        return resampled(candidates, candidates.size());
    }

    public static PosteriorDraws resampled(WeightedDraws candidates, int kept) {
        return new PosteriorDraws(candidates.spec(), candidates, new double[0], List.of(), kept);
    }

    private double logChange(int candidate) {
        return logChanges.length == 0 ? 0 : logChanges[candidate];
    }

    /** Whether the draws are chains as they were sampled. */
    public boolean isChains() {
        return candidates.chains() > 0 && changes.isEmpty();
    }

    public double[] headline(int element) {
        return Arrays.stream(chosen)
                .mapToDouble(i -> candidates.headline()[element][i])
                .toArray();
    }

    public double[] parameter(int position) {
        return Arrays.stream(draws).mapToDouble(draw -> draw[position]).toArray();
    }

    private PosteriorDraws reweighted(AssessmentSpec changed, String note, IntToDoubleFunction logFactor) {
        double[] logs = IntStream.range(0, candidates.size())
                .mapToDouble(i -> Double.isInfinite(candidates.logWeights()[i] + logChange(i))
                        ? Double.NEGATIVE_INFINITY
                        : logChange(i) + logFactor.applyAsDouble(i))
                .toArray();
        return new PosteriorDraws(changed, candidates, logs, Lists.plus(changes, note), draws.length);
    }

    public PosteriorDraws withPrior(String name, PriorDistribution prior) {
        List<ParameterSpec> free = spec.free();
        List<ParameterSpec> named = spec.named(name);
        for (ParameterSpec one : named) {
            Require.that(one.isFree(), one.label() + " is fixed, so it has no prior to change.");
            double slack = 1e-6 * (one.upper() - one.lower());
            Require.that(
                    prior.quantile(0.001) >= one.lower() - slack && prior.quantile(0.999) <= one.upper() + slack,
                    "That prior reaches beyond the values that were sampled for " + one.label() + ", "
                            + Words.rounded(one.lower(), 4) + " to " + Words.rounded(one.upper(), 4)
                            + ". Sample with the widest prior, and reweight to the others.");
        }
        int[] positions = named.stream().mapToInt(free::indexOf).toArray();
        return reweighted(spec.changing(named, one -> one.withPrior(prior)), "prior of " + name + ": " + prior, i -> {
            Runner.stopIfInterrupted();
            double[] values = candidates.source().values(i);
            double log = 0;
            for (int p : positions) {
                PriorDistribution old = free.get(p).prior();
                log += (old == null ? 0 : old.penalty(values[p])) - prior.penalty(values[p]);
            }
            return log;
        });
    }

    /** Each of 50 classes of depletion is weighted by the share that the prior gives it, over its share of the possible draws. */
    public PosteriorDraws withDepletionPrior(String stock, PriorDistribution prior) {
        Require.that(
                candidates.chains() == 0, "A prior on depletion needs draws from the priors. Use importance sampling.");
        double[] depletion = candidates
                .headline()[StockStatus.NAMES.size() * ModelSpec.position("stock", stock, spec.model.stockNames()) + 2];
        double width = (prior.highest() - prior.lowest()) / DEPLETION_BINS;
        IntUnaryOperator bin =
                i -> depletion[i] >= prior.lowest() && depletion[i] < prior.lowest() + width * DEPLETION_BINS
                        ? Math.min(DEPLETION_BINS - 1, (int) ((depletion[i] - prior.lowest()) / width))
                        : DEPLETION_BINS;
        double[] found = new double[DEPLETION_BINS + 1];
        IntStream.range(0, depletion.length)
                .filter(i -> Double.isFinite(candidates.logWeights()[i]))
                .forEach(i -> found[bin.applyAsInt(i)] += Math.exp(logChange(i)));
        return reweighted(spec, "prior of " + stock + " depletion: " + prior, i -> {
            int b = bin.applyAsInt(i);
            return b == DEPLETION_BINS
                    ? Double.NEGATIVE_INFINITY
                    : -prior.penalty(prior.lowest() + (b + 0.5) * width) - Math.log(found[b]);
        });
    }
}
