package org.yearclass.assessment.internal.sampling;

import java.util.Arrays;
import java.util.List;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.internal.report.TrajectoryChecks;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Runs NUTS chains on an assessment. */
public final class Chains {
    private Chains() {}

    public static WeightedDraws sample(NutsOptions options) {
        AssessmentSpec spec = FreeQs.of(options.spec);
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        Replicates.requireRoom(options.chains * options.draws, problem.parameters.free.size());
        LogitPosterior target = new LogitPosterior(problem);
        double[] mode = target.mode(problem.parameters.starts());
        double[][] factor = Whitened.fromHessian(() -> new LogitPosterior(problem), mode);
        Seed seed = Seed.of("NUTS", options.seed);
        List<Chain> first = Jobs.run(
                "Chains",
                options.chains,
                () -> index ->
                        Chain.warmedUp(new ObjectiveGraph(spec), mode, factor, options, new Draws(seed.stream(index))));
        List<Chain> chains = options.runsOn ? RunningOn.untilMixed(first, spec, options, seed) : first;
        double[][] headline = RunningOn.rows(chains, Chain::headline).toArray(double[][]::new);
        int divergences = chains.stream().mapToInt(Chain::divergences).sum();
        int cutShort = chains.stream().mapToInt(Chain::cutShort).sum();
        long fellShort = Arrays.stream(headline)
                .filter(row -> row[row.length - 1] > TrajectoryChecks.SHORT)
                .count();
        Warnings warnings = new Warnings();
        if (divergences > 0) {
            warnings.warn(
                    "divergences",
                    divergences + " of " + Words.count(headline.length, "transition")
                            + " diverged, so part of the posterior may be missed. Raise targetAcceptance, or tighten the priors.");
        }
        if (cutShort > headline.length / 100) {
            warnings.note(
                    "maximum_depth",
                    Words.count(cutShort, "path") + " reached the maximum depth, which slows the chains.");
        }
        if (fellShort > 0) {
            warnings.warn(
                    "catch_not_taken",
                    "In " + Words.percent((double) fellShort / headline.length)
                            + " of draws a catch was not fully taken. NUTS penalises those; importance sampling rejects them.");
        }
        Rows settings = Rows.settings()
                .add("sampler", "NUTS")
                .add("chains", options.chains)
                .add("draws in each", chains.get(0).draws().length)
                .add("warm-up", options.warmUp)
                .add("runs on until the diagnostics pass", options.runsOn)
                .add("least doublings of a path", chains.get(0).state().leastDoublings())
                .add("target acceptance", options.acceptance)
                .add("mean steps in a path", Words.rounded((double) RunningOn.steps(chains) / headline.length, 3))
                .add(
                        "step sizes",
                        chains.stream()
                                .map(chain -> Words.rounded(chain.state().stepSize(), 2))
                                .toList())
                .add("seed", options.seed);
        double[][] draws = RunningOn.rows(chains, Chain::draws).toArray(double[][]::new);
        double[][] columns =
                RunningOn.columns(List.of(headline), headline[0].length - 1).toArray(double[][]::new);
        return new WeightedDraws(
                spec,
                (WeightedDraws.Source) index -> draws[index],
                new double[draws.length],
                columns,
                options.chains,
                divergences,
                options.seed,
                warnings.addAll(problem.warnings).findings("NUTS", settings));
    }
}
