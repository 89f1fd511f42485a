package org.yearclass.assessment.internal.fit;

import java.io.Serializable;
import java.util.List;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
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
        List<FittedSeries> series,
        StandardErrors errors)
        implements Serializable {
    public static FitReport atStart(AssessmentSpec spec) {
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        return new FitReportBuilder(problem).build(problem.parameters.starts(), null);
    }

    public static FitReport fitted(AssessmentSpec spec) {
        Require.that(!spec.free().isEmpty(), "There is nothing to estimate. Use a Parameter for B0, or evaluate().");
        return BiasAdjustment.settled(spec, FitReport::fittedOnce);
    }

    private static FitReport fittedOnce(AssessmentSpec spec) {
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        FitReportBuilder builder = new FitReportBuilder(problem);
        Solution solution = Solution.of(problem);
        return builder.build(new UnitScale(problem.parameters.free).natural(solution.unit()), solution);
    }

    /** The fit's own warnings, which whatever is made from it starts with. */
    public Warnings warnings() {
        return new Warnings().from(history.findings());
    }

    /** Refits maximise over every parameter, which is another objective than the one that random effects were integrated out of. */
    public FitReport forRefits() {
        Require.that(
                !List.of(terms.labels("kind")).contains("integral"),
                "This check refits without integrating the random effects out. Fix their spread with assessment().fix(...), fit that, and check it; or refit with RandomEffects.");
        return this;
    }
}
