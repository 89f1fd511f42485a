package org.yearclass.assessment.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.values.ParameterSpec;

/** Standard errors from the Hessian, with parameters on a bound taken as known. */
final class StandardErrors {
    final List<String> warnings = new ArrayList<>();
    private final double[][] covariance;
    private final boolean[] undetermined;
    private final boolean known;

    StandardErrors(ObjectiveGraph problem, double[] values, @Nullable Hessian curvature, double squares) {
        int size = values.length;
        known = curvature != null;
        undetermined = new boolean[size];
        if (curvature == null) {
            covariance = new double[size][size];
            return;
        }
        double scale = scale(problem, squares, curvature.inside().length);
        Hessian.Block block = curvature.new Block(curvature.inside());
        double[][] unbounded = block.inverse(1e-6 * scale);
        covariance = block.inverse(scale);
        ScaledObjective search = new ScaledObjective(problem);
        for (int i = 0; i < size; i++) {
            undetermined[i] = scale * unbounded[i][i] > 1;
            for (int j = 0; j < size; j++) {
                covariance[i][j] *= scale * search.stretch(i, values[i]) * search.stretch(j, values[j]);
            }
        }
        List<String> names = IntStream.range(0, size)
                .filter(i -> undetermined[i])
                .mapToObj(i -> problem.parameters.free.get(i).label())
                .toList();
        if (!names.isEmpty()) {
            warnings.add(
                    "The data do not determine " + Words.count(names.size(), "parameter") + ": " + Words.some(names)
                            + ". Their errors would be wider than their bounds, so other errors depend on those bounds.");
        }
        if (block.leastCurvature() < -0.1 * scale) {
            warnings.add(
                    "The objective curves downward in some direction, so this may not be a minimum, and its errors are unsure. Try jitter(20).");
        }
    }

    /** For a sum of squares, the covariance is 2 s² / Hessian. */
    private double scale(ObjectiveGraph problem, double squares, int estimated) {
        long bySquares = problem.spec.series.stream()
                .filter(one -> one.likelihood == Likelihood.LEAST_SQUARES)
                .count();
        if (bySquares == 0) {
            return 1;
        }
        warnings.add(
                "Least-squares weights are not variances, so the standard errors are rough, and leave out correlation between observations.");
        int freedom = problem.data.size() - estimated - problem.logQs.size();
        return bySquares < problem.spec.series.size() || freedom < 1 ? 1 : Math.max(1e-12, 2 * squares / freedom);
    }

    boolean isUndetermined(int parameter) {
        return undetermined[parameter];
    }

    double ofParameter(int i) {
        return !known || undetermined[i] || covariance[i][i] == 0 ? Double.NaN : Math.sqrt(covariance[i][i]);
    }

    /** Of one element of the tape's output, at its last forward run. */
    double of(Tape tape, int element) {
        if (!known) {
            return Double.NaN;
        }
        double[] gradient = new double[covariance.length];
        tape.gradient(element, gradient);
        return Math.sqrt(Math.max(
                0,
                IntStream.range(0, gradient.length)
                        .mapToDouble(i -> gradient[i] * Dense.dot(covariance[i], gradient))
                        .sum()));
    }

    Frame correlations(List<ParameterSpec> free) {
        Rows rows = new Rows("correlations").text("parameter", "other").number("correlation");
        for (int i = 0; i < free.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (ofParameter(i) * ofParameter(j) > 0) {
                    rows.add(
                            free.get(j).label(),
                            free.get(i).label(),
                            covariance[i][j] / ofParameter(i) / ofParameter(j));
                }
            }
        }
        return rows.toFrame();
    }
}
