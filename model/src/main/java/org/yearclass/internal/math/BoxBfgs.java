package org.yearclass.internal.math;

import java.io.Serializable;
import java.util.Arrays;
import org.yearclass.run.internal.Runner;

/**
 * Minimises a smooth function within bounds. It keeps a dense BFGS estimate H of the inverse Hessian, and each step is the
 * exact minimum of that quadratic model in the box. The variables should be scaled to ranges of about 1. For one thread.
 */
public final class BoxBfgs {
    /** Gives the value, which may be NaN, and fills the gradient. */
    public interface Function {
        double at(double[] x, double[] gradient);
    }

    /** {@code converged} means that the model promised, and the last steps gave, less than the tolerance. */
    public record Minimum(double[] x, double value, int evaluations, boolean converged) implements Serializable {}

    private static final int QUIET_STEPS = 5;
    private static final double LONGEST_STEP = 0.3;
    private final Function function;
    private final double[] lower;
    private final double[] upper;
    private final int n;
    private final double[][] inverse;
    private final double[][] block;
    /** -1 or 1 where the step ends on the lower or upper bound. */
    private final int[] side;

    private final int[] held;
    private final double[] free;
    private final double[] push;
    private final double[] solved;
    private final double[] step;
    private double[] x;
    private double[] gradient;
    private double[] trial;
    private double[] trialGradient;
    private int evaluations;

    public BoxBfgs(Function function, double[] lower, double[] upper) {
        this.function = function;
        this.lower = lower;
        this.upper = upper;
        n = lower.length;
        inverse = new double[n][n];
        block = new double[n][n];
        side = new int[n];
        held = new int[n];
        free = new double[n];
        push = new double[n];
        solved = new double[n];
        step = new double[n];
        x = new double[n];
        gradient = new double[n];
        trial = new double[n];
        trialGradient = new double[n];
    }

    /** {@code guess} is a first inverse Hessian, or has no rows. */
    public Minimum minimise(double[] start, double[][] guess, double tolerance, int mostEvaluations) {
        Arrays.setAll(x, i -> Math.max(lower[i], Math.min(upper[i], start[i])));
        evaluations = 1;
        double value = function.at(x, gradient);
        if (!Double.isFinite(value + Dense.sum(gradient))) {
            return new Minimum(x.clone(), Double.NaN, 1, false);
        }
        reset(guess);
        int quiet = 0;
        int failures = 0;
        while (evaluations < mostEvaluations && quiet < QUIET_STEPS && failures < 2) {
            Runner.stopIfInterrupted();
            double slope = planStep();
            double longest = 0;
            for (double move : step) {
                longest = Math.max(longest, Math.abs(move));
            }
            if (longest == 0 || Math.abs(slope) < 1e-4 * tolerance) {
                quiet = QUIET_STEPS;
                break;
            }
            double length = Math.min(1, LONGEST_STEP / longest);
            double next = slope < 0 ? valueAt(length) : Double.NaN;
            for (int tries = 0; slope < 0 && !(next <= value + 1e-4 * length * slope) && tries < 25; tries++) {
                double fitted = -slope * length / (2 * (next - value - slope * length));
                length *= Double.isNaN(fitted) ? 0.1 : Math.max(0.1, Math.min(0.5, fitted));
                next = valueAt(length);
            }
            if (!(next < value)) {
                if (Math.abs(slope) < tolerance) {
                    quiet = QUIET_STEPS;
                }
                failures++;
                reset(new double[0][]);
                continue;
            }
            failures = 0;
            quiet = value - next < tolerance && -slope < tolerance ? quiet + 1 : 0;
            learn(length);
            value = next;
        }
        return new Minimum(x.clone(), value, evaluations, quiet >= QUIET_STEPS);
    }

    private void reset(double[][] guess) {
        double scale = 1 / Math.max(1, Math.sqrt(Dense.dot(gradient, gradient) / Math.max(1, n)));
        Arrays.fill(side, 0);
        for (int i = 0; i < n; i++) {
            if (guess.length > 0) {
                System.arraycopy(guess[i], 0, inverse[i], 0, n);
            } else {
                Arrays.fill(inverse[i], 0);
                inverse[i][i] = scale;
            }
        }
    }

    private double valueAt(double length) {
        for (int i = 0; i < n; i++) {
            trial[i] = length == 1 && side[i] != 0
                    ? (side[i] < 0 ? lower[i] : upper[i])
                    : Math.max(lower[i], Math.min(upper[i], x[i] + length * step[i]));
        }
        evaluations++;
        double value = function.at(trial, trialGradient);
        return Double.isFinite(Dense.sum(trialGradient)) ? value : Double.NaN;
    }

    /** The step is H (push - gradient), where the push holds some variables on their bounds. All wrong guesses are changed at once while that helps, and then one at a time. */
    private double planStep() {
        for (int i = 0; i < n; i++) {
            free[i] = -Dense.dot(inverse[i], gradient);
        }
        int fewest = n + 1;
        for (int round = 0, patience = 3; round < 4 * n + 10; round++) {
            holdBounds();
            int wrong = 0;
            for (int i = 0; i < n; i++) {
                wrong += wantedSide(i) != side[i] ? 1 : 0;
            }
            if (wrong == 0) {
                break;
            }
            patience = wrong < fewest ? 3 : patience - 1;
            fewest = Math.min(fewest, wrong);
            for (int i = n - 1, left = patience > 0 ? n : 1; i >= 0 && left > 0; i--) {
                left -= wantedSide(i) != side[i] ? 1 : 0;
                side[i] = wantedSide(i);
            }
        }
        for (int i = 0; i < n; i++) {
            step[i] = side[i] < 0
                    ? lower[i] - x[i]
                    : side[i] > 0 ? upper[i] - x[i] : Math.max(lower[i] - x[i], Math.min(upper[i] - x[i], step[i]));
        }
        return Dense.dot(gradient, step);
    }

    private int wantedSide(int i) {
        if (side[i] != 0) {
            return push[i] * side[i] <= 0 || lower[i] == upper[i] ? side[i] : 0;
        }
        return x[i] + step[i] < lower[i] - 1e-13 ? -1 : x[i] + step[i] > upper[i] + 1e-13 ? 1 : 0;
    }

    private void holdBounds() {
        int count = 0;
        for (int i = 0; i < n; i++) {
            if (side[i] != 0) {
                held[count] = i;
                solved[count] = (side[i] < 0 ? lower[i] : upper[i]) - x[i] - free[i];
                for (int k = 0; k <= count; k++) {
                    block[count][k] = inverse[i][held[k]];
                }
                count++;
            }
        }
        Dense.cholesky(block, count, count);
        Dense.solve(block, count, solved);
        System.arraycopy(free, 0, step, 0, n);
        Arrays.fill(push, 0);
        for (int k = 0; k < count; k++) {
            push[held[k]] = solved[k];
            Dense.addScaled(step, solved[k], inverse[held[k]], 0, n);
        }
    }

    /** The BFGS update, with Powell's damping where the function curves less than the model. The model's B s is length x (push - gradient). */
    private void learn(double length) {
        double[] change = solved;
        double modelled = 0;
        for (int i = 0; i < n; i++) {
            step[i] = trial[i] - x[i];
            change[i] = trialGradient[i] - gradient[i];
            push[i] = length * (push[i] - gradient[i]);
            modelled += step[i] * push[i];
        }
        double found = Dense.dot(step, change);
        if (found < 0.2 * modelled) {
            double kept = 0.8 * modelled / (modelled - found);
            for (int i = 0; i < n; i++) {
                change[i] = kept * change[i] + (1 - kept) * push[i];
            }
            found = Dense.dot(step, change);
        }
        if (found > 0) {
            for (int i = 0; i < n; i++) {
                free[i] = Dense.dot(inverse[i], change);
            }
            Dense.addScaled(free, -(1 + Dense.dot(change, free) / found) / 2, step, 0, n);
            for (int i = 0; i < n; i++) {
                addTwo(inverse[i], -step[i] / found, free, -free[i] / found, step);
            }
        }
        double[] spare = x;
        x = trial;
        trial = spare;
        spare = gradient;
        gradient = trialGradient;
        trialGradient = spare;
    }

    private static void addTwo(double[] row, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < row.length; i++) {
            row[i] += a * first[i] + b * second[i];
        }
    }
}
