package org.yearclass.assessment.internal.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.NoUTurn;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.math.StepSizes;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.report.TrajectoryChecks;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Runs NUTS chains on an assessment. */
public final class Chains {
    /** The shares of the warm-up at which the shape is estimated anew, from the draws since the last. */
    private static final double[] WINDOWS = {0.05, 0.2, 0.45, 0.85};

    /** {@code headline} ends with the share of a catch that was not taken. */
    private record Chain(
            double[][] draws, double[][] headline, int divergences, int cutShort, long steps, double stepSize)
            implements Serializable {}

    private Chains() {}

    public static WeightedDraws sample(NutsOptions options) {
        AssessmentSpec spec = FreeQs.of(options.spec);
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        Replicates.requireRoom(options.chains * options.draws, problem.parameters.free.size());
        LogitPosterior target = new LogitPosterior(problem);
        double[] mode = target.mode(problem.parameters.starts());
        double[][] factor = Whitened.fromHessian(() -> new LogitPosterior(problem), mode);
        Seed seed = Seed.of("NUTS", options.seed);
        List<Chain> chains = Jobs.run(
                "Chains",
                options.chains,
                () -> index -> run(new ObjectiveGraph(spec), mode, factor, options, new Draws(seed.stream(index))));
        double[][] headline =
                chains.stream().flatMap(chain -> Arrays.stream(chain.headline)).toArray(double[][]::new);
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
                .add("draws in each", options.draws)
                .add("warm-up", options.warmUp)
                .add("target acceptance", options.acceptance)
                .add(
                        "mean steps in a path",
                        Words.rounded(
                                (double) chains.stream().mapToLong(Chain::steps).sum() / headline.length, 3))
                .add(
                        "step sizes",
                        chains.stream()
                                .map(chain -> Words.rounded(chain.stepSize, 2))
                                .toList())
                .add("seed", options.seed);
        double[][] draws =
                chains.stream().flatMap(chain -> Arrays.stream(chain.draws)).toArray(double[][]::new);
        double[][] columns = IntStream.range(0, headline[0].length - 1)
                .mapToObj(
                        e -> Arrays.stream(headline).mapToDouble(row -> row[e]).toArray())
                .toArray(double[][]::new);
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

    private static Chain run(
            ObjectiveGraph problem, double[] mode, double[][] factor, NutsOptions options, Draws random) {
        LogitPosterior target = new LogitPosterior(problem);
        Whitened whitened = new Whitened(target, mode, factor);
        NoUTurn sampler = new NoUTurn(whitened, random, options.depth);
        NoUTurn.Point point = start(sampler, mode.length, random);
        StepSizes sizes = new StepSizes(0.5 / Math.pow(mode.length, 0.25), options.acceptance);
        List<NoUTurn.Point> window = new ArrayList<>();
        for (int i = 1, next = 0; i <= options.warmUp; i++) {
            point = sampler.next(point, sizes.current());
            sizes.learn(sampler.acceptance());
            window.add(point);
            if (next < WINDOWS.length && i >= WINDOWS[next] * options.warmUp) {
                if (next++ > 0) {
                    whitened = whitened.refined(window);
                    sampler = new NoUTurn(whitened, random, options.depth);
                    point = sampler.at(new double[mode.length]);
                    sizes = new StepSizes(sizes.settled(), options.acceptance);
                }
                window.clear();
            }
        }
        Tape headline = problem.tape(
                problem.graph.join(List.of(StockStatus.of(problem.population), problem.population.shortfall())));
        double[][] draws = new double[options.draws][];
        int divergences = 0;
        int cutShort = 0;
        long steps = 0;
        for (int i = 0; i < draws.length; i++) {
            point = sampler.next(point, sizes.settled());
            draws[i] = target.natural(whitened.plain(point.x()));
            divergences += sampler.diverged() ? 1 : 0;
            cutShort += sampler.steps() == (1 << options.depth) - 1 ? 1 : 0;
            steps += sampler.steps();
        }
        return new Chain(
                draws,
                Arrays.stream(draws).map(draw -> headline.forward(draw).clone()).toArray(double[][]::new),
                divergences,
                cutShort,
                steps,
                sizes.settled());
    }

    /** A draw from the normal approximation, pulled in while it is far less likely than that suggests. */
    private static NoUTurn.Point start(NoUTurn sampler, int size, Draws random) {
        double[] z = DoubleStream.generate(random::normal).limit(size).toArray();
        double limit = sampler.at(new double[size]).value() + 10 + 5.0 * size;
        for (int tries = 0; tries < 60 && !(sampler.at(z).value() < limit); tries++) {
            Arrays.setAll(z, i -> z[i] / 2);
        }
        return sampler.at(z);
    }
}
