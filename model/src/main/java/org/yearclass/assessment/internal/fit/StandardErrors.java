package org.yearclass.assessment.internal.fit;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.values.ParameterSpec;
import tech.tablesaw.api.Table;

/**
 * The covariance of a fit's free parameters, which is the inverse Hessian. Parameters on a bound are taken as known.
 *
 * @param covariance has no rows if the Hessian was not worked out
 * @param undetermined whether each parameter's error would be wider than its bounds
 */
public record StandardErrors(double[][] covariance, boolean[] undetermined) implements Serializable {
    static StandardErrors unknown(int parameters) {
        return new StandardErrors(new double[0][], new boolean[parameters]);
    }

    /** {@code misfit} is the data's part of the objective. */
    static StandardErrors of(
            ObjectiveGraph problem, double[] estimates, Hessian hessian, double misfit, Warnings warnings) {
        double variance = residualVariance(problem, misfit, hessian.parametersInside(), warnings);
        double[][] covariance = hessian.inverse(variance);
        boolean[] undetermined = new boolean[estimates.length];
        if (!hessian.isAbove(variance)) {
            // The floor keeps each error within the width of the bounds, which is 1. Without it, some would be wider.
            double[][] unlimited = hessian.inverse(1e-6 * variance);
            IntStream.range(0, estimates.length).forEach(i -> undetermined[i] = variance * unlimited[i][i] > 1);
            if (!hessian.isAbove(-0.1 * variance)) {
                warnings.warn(
                        "not_a_minimum",
                        "The objective curves downward in some direction, so this may not be a minimum, and its errors are unsure. Try jitter(20).");
            }
        }
        UnitScale scale = new UnitScale(problem.parameters.free);
        for (int i = 0; i < estimates.length; i++) {
            for (int j = 0; j < estimates.length; j++) {
                covariance[i][j] *= variance * scale.stretch(i, estimates[i]) * scale.stretch(j, estimates[j]);
            }
        }
        return new StandardErrors(covariance, undetermined);
    }

    /** At the starts of an assessment that has been fitted. */
    public static StandardErrors at(AssessmentSpec spec) {
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        double[] estimates = problem.parameters.starts();
        return of(
                problem,
                estimates,
                new Hessian(problem, new UnitScale(problem.parameters.free).unit(estimates)),
                problem.tape(problem.misfit()).forward(estimates)[0],
                new Warnings());
    }

    /** 1 for a likelihood. For a sum of squares the covariance is 2 s² / Hessian, s² being its mean per degree of freedom. */
    private static double residualVariance(ObjectiveGraph problem, double squares, int estimated, Warnings warnings) {
        long bySquares = problem.spec.series.stream()
                .filter(one -> !one.errorModel.isLikelihood())
                .count();
        if (bySquares == 0) {
            return 1;
        }
        warnings.warn(
                "rough_errors",
                "Least-squares weights are not variances, so the standard errors are rough, and leave out correlation between observations.");
        int freedom = problem.observed().length - estimated - problem.catchabilities.count();
        return bySquares < problem.spec.series.size() || freedom < 1 ? 1 : Math.max(1e-12, 2 * squares / freedom);
    }

    double ofParameter(int i) {
        return covariance.length == 0 || undetermined[i] || covariance[i][i] == 0
                ? Double.NaN
                : Math.sqrt(covariance[i][i]);
    }

    /** Of one element of the tape's output at its last forward run, by the delta method: sqrt(g' V g), for its gradient g. */
    double of(Tape tape, int element) {
        if (covariance.length == 0) {
            return Double.NaN;
        }
        double[] gradient = new double[covariance.length];
        tape.gradient(element, gradient);
        double variance = 0;
        for (int i = 0; i < gradient.length; i++) {
            if (gradient[i] != 0) {
                variance +=
                        gradient[i] * (2 * Dense.dot(covariance[i], gradient, 0, i) + covariance[i][i] * gradient[i]);
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** A row for each pair, so it is built only when asked for. */
    public Table correlations(List<ParameterSpec> free) {
        List<String> labels = free.stream().map(ParameterSpec::label).toList();
        Rows rows = new Rows("correlations").text("parameter", "other").number("correlation");
        for (int i = 0; i < labels.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (ofParameter(i) * ofParameter(j) > 0) {
                    rows.add(labels.get(j), labels.get(i), covariance[i][j] / ofParameter(i) / ofParameter(j));
                }
            }
        }
        return rows.toTable();
    }
}
