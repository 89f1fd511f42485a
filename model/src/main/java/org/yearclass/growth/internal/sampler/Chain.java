package org.yearclass.growth.internal.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.sampler.Modes.Mode;
import org.yearclass.internal.math.NoUTurn;
import org.yearclass.internal.math.StepSizes;
import org.yearclass.run.internal.Draws;

/**
 * One chain, which takes turns at a No-U-Turn path and at {@link Jumps}. Its metric is the Hessian averaged over its own
 * warm-up, which suits the whole posterior better than the Hessian at a peak, and then widened towards its draws.
 * For one thread at a time.
 */
final class Chain {
    private static final int MOST_DOUBLINGS = 8;
    private static final double WANTED_ACCEPTANCE = 0.8;
    private static final int[] WARM_UP_STAGES = {20, 40, 80};
    private static final int LAST_STAGE = 40;
    private static final int DRAWS_FOR_EACH_HESSIAN = 4;

    /** The prior's curvature is 1, and the data seldom make a posterior wider than its prior. */
    private static final double LEAST_CURVATURE = 0.3;

    /** How far the life history's metric moves from the Hessian's towards the draws', on the log scale. */
    private static final double TOWARDS_DRAWS = 0.6;

    private final CohortDensity density;
    private final Jumps jumps;
    private final NoUTurn sampler;
    private ArrowMatrix metric;
    private double[] x;
    private double stepSize = 0.1;

    final List<double[]> kept = new ArrayList<>();
    long gradients;
    int transitions;
    int divergences;

    Chain(CohortModel model, Modes modes, Mode start, Draws draws) {
        density = new CohortDensity(model);
        jumps = new Jumps(density, modes, draws);
        metric = start.factor();
        // Half the normal approximation's spread, as its tails may reach where the posterior does not.
        x = start.unwhitened(DoubleStream.generate(() -> draws.normal() / 2)
                .limit(start.x().length)
                .toArray());
        sampler = new NoUTurn(this::whitenedDensity, draws, MOST_DOUBLINGS);
    }

    private double whitenedDensity(double[] y, double[] gradient) {
        gradients++;
        double value = density.at(metric.solveTransposed(y), gradient);
        metric.solve(gradient);
        return value;
    }

    Chain warmedUp() {
        for (int length : WARM_UP_STAGES) {
            StepSizes steps = new StepSizes(stepSize, WANTED_ACCEPTANCE);
            ArrowMatrix hessian = new ArrowMatrix(density.layout());
            List<double[]> visited = new ArrayList<>();
            for (int draw = 1; draw <= length; draw++) {
                move(steps.current());
                steps.learn(sampler.acceptance());
                visited.add(x);
                if (draw % DRAWS_FOR_EACH_HESSIAN == 0) {
                    hessian.addHessian(density, x, (double) DRAWS_FOR_EACH_HESSIAN / length);
                }
            }
            metric = hessian.factorAbove(LEAST_CURVATURE).widenedTowards(visited, TOWARDS_DRAWS);
            stepSize = steps.settled();
        }
        StepSizes steps = new StepSizes(stepSize, WANTED_ACCEPTANCE);
        for (int draw = 0; draw < LAST_STAGE; draw++) {
            move(steps.current());
            steps.learn(sampler.acceptance());
        }
        stepSize = steps.settled();
        return this;
    }

    /** Keeps this many more draws, each after {@code thinning} transitions. */
    Chain run(int draws, int thinning) {
        for (int transition = 1; transition <= draws * thinning; transition++) {
            move(stepSize);
            transitions++;
            divergences += sampler.diverged() ? 1 : 0;
            if (transition % thinning == 0) {
                kept.add(x);
            }
        }
        return this;
    }

    /** Drops every other draw, to make room for as many more. */
    void thin() {
        for (int i = kept.size() - 2; i >= 0; i -= 2) {
            kept.remove(i);
        }
    }

    private void move(double step) {
        x = jumps.shiftAges(jumps.changeMode(x));
        x = metric.solveTransposed(
                sampler.next(sampler.at(metric.timesTransposed(x)), step).x());
    }
}
