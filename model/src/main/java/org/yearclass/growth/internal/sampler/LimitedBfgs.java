package org.yearclass.growth.internal.sampler;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;

/** Limited-memory BFGS (Nocedal 1980), whose cost grows only in proportion to the number of parameters. */
final class LimitedBfgs {
    private static final int MEMORY = 10;
    private static final double LONGEST_MOVE = 0.5;
    private static final int QUIET_STEPS = 10;

    private record Step(double[] move, double[] change, double curvature) {}

    private LimitedBfgs() {}

    /** Stops when ten steps together gain less than the tolerance. */
    static double[] minimise(BoxBfgs.Function function, double[] start, double tolerance, int mostSteps) {
        double[] x = start;
        double[] gradient = new double[x.length];
        double value = function.at(x, gradient);
        double earlier = Double.POSITIVE_INFINITY;
        List<Step> steps = new ArrayList<>();
        for (int step = 0; step < mostSteps && Double.isFinite(value); step++) {
            Runner.stopIfInterrupted();
            if (step % QUIET_STEPS == 0) {
                if (earlier - value < tolerance) {
                    break;
                }
                earlier = value;
            }
            double[] uphill = timesInverseHessian(steps, gradient);
            double longest = 0;
            for (double one : uphill) {
                longest = Math.max(longest, Math.abs(one));
            }
            double slope = Dense.dot(uphill, gradient);
            double length = Math.min(1, LONGEST_MOVE / longest);
            double[] next = Dense.plus(x, -length, uphill);
            double[] nextGradient = new double[x.length];
            double nextValue = function.at(next, nextGradient);
            while (!(nextValue <= value - 1e-4 * length * slope)) {
                length /= 3;
                if (!(length * longest > 1e-10)) {
                    return x;
                }
                next = Dense.plus(x, -length, uphill);
                nextValue = function.at(next, nextGradient);
            }
            remember(steps, Dense.plus(next, -1, x), Dense.plus(nextGradient, -1, gradient));
            x = next;
            gradient = nextGradient;
            value = nextValue;
        }
        return x;
    }

    private static void remember(List<Step> steps, double[] move, double[] change) {
        double curvature = Dense.dot(move, change);
        if (curvature > 1e-10 * Dense.dot(move, move)) {
            steps.add(new Step(move, change, curvature));
        }
        if (steps.size() > MEMORY) {
            steps.remove(0);
        }
    }

    private static double[] timesInverseHessian(List<Step> steps, double[] gradient) {
        double[] result = gradient.clone();
        double[] along = new double[steps.size()];
        for (int i = steps.size() - 1; i >= 0; i--) {
            along[i] = Dense.dot(steps.get(i).move, result) / steps.get(i).curvature;
            Dense.addScaled(result, -along[i], steps.get(i).change, 0, result.length);
        }
        if (!steps.isEmpty()) {
            Step last = steps.get(steps.size() - 1);
            result =
                    Dense.plus(new double[result.length], last.curvature / Dense.dot(last.change, last.change), result);
        }
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Dense.addScaled(
                    result, along[i] - Dense.dot(step.change, result) / step.curvature, step.move, 0, result.length);
        }
        return result;
    }
}
