package org.yearclass.assessment.internal.fit;

import java.io.Serializable;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.population.internal.report.TrajectoryTables;

/** Everything that is kept of a fit. {@code spec} starts at the estimates. */
public record FitReport(
        AssessmentSpec spec,
        double objective,
        boolean converged,
        TrajectoryTables history,
        Frame parameters,
        Frame terms,
        Frame observations,
        Frame catchabilities,
        Frame correlations)
        implements Serializable {
    public static FitReport atStart(AssessmentSpec spec) {
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        return new FitReportBuilder(problem).write(problem.parameters.starts(), null);
    }

    public static FitReport fitted(AssessmentSpec spec) {
        Require.that(!spec.free().isEmpty(), "There is nothing to estimate. Use a Parameter for B0, or evaluate().");
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        FitReportBuilder writer = new FitReportBuilder(problem);
        Solution solution = Solution.of(problem);
        return writer.write(new ScaledObjective(problem).natural(solution.unit()), solution);
    }
}
