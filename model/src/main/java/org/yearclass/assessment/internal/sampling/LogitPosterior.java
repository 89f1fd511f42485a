package org.yearclass.assessment.internal.sampling;

import java.util.Arrays;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.BoxBfgs;

/** Minus the log posterior of the logits of the unit-scale parameters, Jacobian included. For one thread. */
public final class LogitPosterior implements BoxBfgs.Function {
    private static final double REACH = 15;
    private final ScaledObjective search;
    private final double[] unit;

    public LogitPosterior(ObjectiveGraph problem) {
        search = new ScaledObjective(problem);
        unit = new double[search.scale.size()];
    }

    /** ln u + ln(1 - u), and for a parameter in logs, its own log but for a constant. */
    private double logJacobian(double[] logits) {
        double sum = 0;
        for (int i = 0; i < unit.length; i++) {
            double small = Math.exp(-Math.abs(logits[i]));
            unit[i] = (logits[i] > 0 ? 1 : small) / (1 + small);
            sum += search.scale.logStretchSlope(i) * unit[i] - Math.abs(logits[i]) - 2 * Math.log(1 + small);
        }
        return sum;
    }

    public double value(double[] logits) {
        return -logJacobian(logits) + search.value(unit);
    }

    @Override
    public double at(double[] logits, double[] gradient) {
        double value = -logJacobian(logits) + search.at(unit, gradient);
        for (int i = 0; i < unit.length; i++) {
            gradient[i] = (gradient[i] - search.scale.logStretchSlope(i)) * unit[i] * (1 - unit[i]) - (1 - 2 * unit[i]);
        }
        return value;
    }

    public double[] natural(double[] logits) {
        logJacobian(logits);
        return search.scale.natural(unit);
    }

    public double[] logits(double[] values) {
        return Arrays.stream(search.scale.unit(values))
                .map(u -> Math.max(-REACH, Math.min(REACH, Math.log(u / (1 - u)))))
                .toArray();
    }

    /** The mode, from the fit's. On this scale it is never on a bound. */
    double[] mode(double[] starts) {
        double[] fitted = search.minimise(search.scale.unit(starts)).x();
        double[] reach = new double[unit.length];
        Arrays.fill(reach, REACH);
        BoxBfgs.Minimum mode = new BoxBfgs(
                        this, Arrays.stream(reach).map(r -> -r).toArray(), reach)
                .minimise(
                        logits(search.scale.natural(Arrays.stream(fitted)
                                .map(u -> Math.max(0.01, Math.min(0.99, u)))
                                .toArray())),
                        new double[0][],
                        1e-5,
                        20_000);
        Require.that(
                Double.isFinite(mode.value()),
                "The objective is not a number near the starting values, so no chain can start.");
        return mode.x();
    }
}
