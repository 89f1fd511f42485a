package org.yearclass.assessment.internal;

import java.io.Serializable;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.population.internal.HistoryTables;

/** Everything that is kept of a fit. {@code spec} starts at the estimates. */
public record FitReport(
        AssessmentSpec spec,
        double objective,
        boolean converged,
        HistoryTables history,
        Frame parameters,
        Frame terms,
        Frame observations,
        Frame catchabilities,
        Frame correlations)
        implements Serializable {
    public static FitReport atStart(AssessmentSpec spec) {
        Problem problem = new Problem(spec);
        return new FitWriter(problem).write(problem.parameters.starts(), null);
    }

    public static FitReport fitted(AssessmentSpec spec) {
        Require.that(!spec.free().isEmpty(), "There is nothing to estimate. Use a Parameter for B0, or evaluate().");
        Problem problem = new Problem(spec);
        FitWriter writer = new FitWriter(problem);
        Solution solution = Solution.of(problem);
        return writer.write(new Search(problem).natural(solution.unit()), solution);
    }
}
