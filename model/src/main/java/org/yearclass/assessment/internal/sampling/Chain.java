package org.yearclass.assessment.internal.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.internal.math.NoUTurn;
import org.yearclass.internal.math.StepSizes;
import org.yearclass.internal.tape.Tape;
import org.yearclass.run.internal.Draws;

/** One NUTS chain's draws, and where it stands. Each row of {@code headline} ends with the share of a catch that was not taken. */
record Chain(double[][] draws, double[][] headline, int divergences, int cutShort, long steps, State state)
        implements Serializable {
    /** The shares of the warm-up at which the shape is estimated anew, from the draws since the last. */
    private static final double[] WINDOWS = {0.05, 0.2, 0.45, 0.85};

    private static final int STEP_TUNING = 150;

    /** The last point's logits, and the tuning. A path doubles {@code leastDoublings} times before it may turn back. */
    record State(double[] logits, double[][] factor, double stepSize, int leastDoublings) implements Serializable {}

    static Chain warmedUp(ObjectiveGraph problem, double[] mode, double[][] factor, NutsOptions options, Draws random) {
        Whitened whitened = new Whitened(new LogitPosterior(problem), mode, factor);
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
        State state = new State(whitened.plain(point.x()), whitened.factor(), sizes.settled(), 0);
        return from(state, options.draws, problem, options, random);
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

    /** New draws with another shape and path length. Those so far become warm-up. */
    Chain retuned(double[][] factor, int leastDoublings, ObjectiveGraph problem, NutsOptions options, Draws random) {
        Whitened whitened = new Whitened(new LogitPosterior(problem), state.logits, factor);
        NoUTurn sampler = new NoUTurn(whitened, random, options.depth);
        NoUTurn.Point point = sampler.at(new double[factor.length]);
        StepSizes sizes = new StepSizes(state.stepSize, options.acceptance);
        for (int i = 0; i < STEP_TUNING; i++) {
            point = sampler.next(point, sizes.current());
            sizes.learn(sampler.acceptance());
        }
        State tuned = new State(whitened.plain(point.x()), factor, sizes.settled(), leastDoublings);
        return from(tuned, options.draws, problem, options, random);
    }

    Chain longerBy(int count, ObjectiveGraph problem, NutsOptions options, Draws random) {
        Chain more = from(state, count, problem, options, random);
        return new Chain(
                joined(draws, more.draws),
                joined(headline, more.headline),
                divergences + more.divergences,
                cutShort + more.cutShort,
                steps + more.steps,
                more.state);
    }

    private static double[][] joined(double[][] first, double[][] second) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(double[][]::new);
    }

    private static Chain from(State state, int count, ObjectiveGraph problem, NutsOptions options, Draws random) {
        LogitPosterior target = new LogitPosterior(problem);
        Whitened whitened = new Whitened(target, state.logits, state.factor);
        NoUTurn sampler = new NoUTurn(whitened, random, state.leastDoublings, options.depth);
        NoUTurn.Point point = sampler.at(new double[state.logits.length]);
        double[][] draws = new double[count][];
        int divergences = 0;
        int cutShort = 0;
        long steps = 0;
        for (int i = 0; i < count; i++) {
            point = sampler.next(point, state.stepSize);
            draws[i] = target.natural(whitened.plain(point.x()));
            divergences += sampler.diverged() ? 1 : 0;
            cutShort += sampler.steps() == (1 << options.depth) - 1 ? 1 : 0;
            steps += sampler.steps();
        }
        Tape headline = problem.tape(
                problem.graph.join(List.of(StockStatus.of(problem.population), problem.population.shortfall())));
        return new Chain(
                draws,
                Arrays.stream(draws).map(draw -> headline.forward(draw).clone()).toArray(double[][]::new),
                divergences,
                cutShort,
                steps,
                new State(whitened.plain(point.x()), state.factor, state.stepSize, state.leastDoublings));
    }
}
