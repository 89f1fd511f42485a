package org.yearclass.internal.math;

import java.io.Serializable;
import java.util.Arrays;
import org.yearclass.run.internal.Runner;

/**
 * Bounded minimisation by Levenberg-Marquardt steps. It uses the problem's Gauss-Newton matrix while progress is fast,
 * and BFGS updates of it after that (Fletcher and Xu 1987), because with noisy data Gauss-Newton alone ends slowly.
 * Commons Math has no bounded method that uses gradients.
 */
public final class DampedNewton {
    private static final int MOST_EVALUATIONS = 600;
    private static final double FAST_PROGRESS = 0.02;
    private static final int MOST_UPDATES = 12;

    /** A smooth function. Equal bounds fix a variable. */
    public interface Problem {
        /** Fills the gradient, and the Gauss-Newton matrix unless that has no rows. */
        double evaluate(double[] x, double[] gradient, double[][] curvature);

        /** The point last evaluated is now the best. */
        default void accept() {}
    }

    /** {@code converged} means that a Newton step would gain less than the tolerance. */
    public record Minimum(double[] x, double value, boolean converged, int evaluations) implements Serializable {}

    private final Problem problem;
    private final double[] lower;
    private final double[] upper;
    private final int size;
    private final BoxQp solver;
    private final double[][] curvature;
    private double[] x;
    private double[] gradient;
    private double value;
    private int evaluations;
    private int updates;

    private DampedNewton(Problem problem, double[] start, double[] lower, double[] upper) {
        this.problem = problem;
        this.lower = lower;
        this.upper = upper;
        size = start.length;
        solver = new BoxQp(size);
        curvature = new double[size][size];
        gradient = new double[size];
        x = start;
        x = stepped(new double[size]);
    }

    /** The tolerance is a share of the objective, or of 1 if that is larger. */
    public static Minimum minimise(Problem problem, double[] start, double[] lower, double[] upper, double tolerance) {
        return new DampedNewton(problem, start, lower, upper).run(tolerance);
    }

    private Minimum run(double tolerance) {
        refresh();
        double damping = 1e-3;
        while (evaluations < MOST_EVALUATIONS && Double.isFinite(value)) {
            Runner.stopIfInterrupted();
            double enough = tolerance * Math.max(1, Math.abs(value));
            if (predictedGain(step(1e-10)) <= enough) {
                if (updates == 0) {
                    return new Minimum(x, value, true, evaluations);
                }
                refresh();
                continue;
            }
            double[] step = step(damping);
            double predicted = predictedGain(step);
            double ratio = tryStep(step) / predicted;
            damping = ratio > 0.5 ? Math.max(damping / 5, 1e-9) : ratio > 0.1 ? damping : Math.max(damping * 6, 1e-6);
            if (damping > 1e4 && updates > 0) {
                refresh();
            } else if (damping > 1e8 || (predicted <= 1e-3 * enough && updates == 0)) {
                // No step helps: a minimum on a crease if the slope is nearly flat, else a failure.
                return new Minimum(x, value, predictedGain(step(1e-2)) <= 1e3 * enough, evaluations);
            }
        }
        return new Minimum(x, value, false, evaluations);
    }

    private void refresh() {
        value = problem.evaluate(x, gradient, curvature);
        problem.accept();
        evaluations++;
        updates = 0;
    }

    /** Takes the step if it helps; gives the gain. */
    private double tryStep(double[] step) {
        double[] trial = stepped(step);
        double[] trialGradient = new double[size];
        double gain = value - problem.evaluate(trial, trialGradient, new double[0][]);
        evaluations++;
        if (!(gain > 0)) {
            return -1;
        }
        problem.accept();
        double[] change = new double[size];
        Arrays.setAll(change, i -> trialGradient[i] - gradient[i]);
        x = trial;
        gradient = trialGradient;
        value -= gain;
        if (gain > FAST_PROGRESS * Math.abs(value) || updates >= MOST_UPDATES || !bfgs(step, change)) {
            refresh();
        }
        return gain;
    }

    private boolean bfgs(double[] step, double[] change) {
        double[] bent = new double[size];
        Arrays.setAll(bent, i -> Dense.dot(curvature[i], step));
        double expected = Dense.dot(step, bent);
        double seen = Dense.dot(step, change);
        if (!(expected > 0 && seen > 0.02 * expected)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            Dense.addScaled(curvature[i], change[i] / seen, change, 0, size);
            Dense.addScaled(curvature[i], -bent[i] / expected, bent, 0, size);
        }
        updates++;
        return true;
    }

    private double[] step(double damping) {
        double[][] damped = new double[size][];
        double[] down = new double[size];
        double[] up = new double[size];
        for (int i = 0; i < size; i++) {
            damped[i] = curvature[i].clone();
            // The second term restrains a variable that the data do not touch at this point.
            double range = Math.max(upper[i] - lower[i], 1e-6);
            damped[i][i] += damping * (Math.max(curvature[i][i], 0) + (Math.abs(value) + 1) / (range * range));
            down[i] = lower[i] - x[i];
            up[i] = upper[i] - x[i];
        }
        double[] step = new double[size];
        solver.solve(damped, gradient, down, up, false, step);
        return step;
    }

    private double predictedGain(double[] step) {
        double gain = 0;
        for (int i = 0; i < size; i++) {
            gain -= step[i] * (gradient[i] + Dense.dot(curvature[i], step) / 2);
        }
        return gain;
    }

    private double[] stepped(double[] step) {
        double[] moved = new double[size];
        Arrays.setAll(moved, i -> Math.min(upper[i], Math.max(lower[i], x[i] + step[i])));
        return moved;
    }
}
