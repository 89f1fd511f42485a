package org.yearclass.assessment.internal.fit;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.BoxBfgs;

/** Where a search ended, on the unit scale. With a Hessian, convergence is confirmed by a second search that starts from it. */
record Solution(
        double[] unit,
        int evaluations,
        boolean converged,
        @Nullable Hessian hessian) {
    private static final int MOST_RESTARTS = 5;
    private static final double NEGLIGIBLE_GAIN = 1e-4;

    static Solution of(ObjectiveGraph problem) {
        ScaledObjective search = new ScaledObjective(problem);
        BoxBfgs.Minimum best = search.minimise(search.starts());
        Require.that(
                Double.isFinite(best.value()),
                "The objective is not a number at the starting values. Look at evaluate().objectiveTerms(), and move the starts away from zeros.");
        int evaluations = best.evaluations();
        for (int round = 0; problem.spec.errors; round++) {
            Hessian hessian = new Hessian(problem, best.x());
            BoxBfgs.Minimum again = search.minimise(best.x(), hessian.guess(), ScaledObjective.TOLERANCE);
            evaluations += again.evaluations();
            boolean settled = best.value() - again.value() < NEGLIGIBLE_GAIN;
            if (settled || round == MOST_RESTARTS) {
                return new Solution(best.x(), evaluations, settled && (best.converged() || again.converged()), hessian);
            }
            best = again;
        }
        return new Solution(best.x(), evaluations, best.converged(), null);
    }
}
