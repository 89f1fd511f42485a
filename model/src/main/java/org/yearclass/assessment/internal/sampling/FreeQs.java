package org.yearclass.assessment.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.internal.fit.FitReportBuilder;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;
import org.yearclass.population.internal.dynamics.AnnualCycle;

/** Readies an assessment for sampling. A q at its best value would hide its uncertainty, so each analytic q becomes a parameter, flat in logs. */
public final class FreeQs {
    private static final double SPREAD = 1e5;

    private FreeQs() {}

    public static AssessmentSpec of(AssessmentSpec spec) {
        spec.series.forEach(one -> Require.that(
                one.likelihood != Likelihood.LEAST_SQUARES,
                "Least squares gives no posterior. Choose a likelihood for " + one.name + "."));
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        FitReportBuilder checked = new FitReportBuilder(problem);
        AssessmentSpec freed = spec.withSeries(spec.series.stream()
                .map(one -> !one.hasQ() || one.q != null
                        ? one
                        : Options.changed(one, o -> {
                            double q = Require.positive(
                                    "The q of " + one.name + " at the starting values", checked.startingQ(one.qName));
                            o.q = Parameter.of("q", Prior.logUniform(q / SPREAD, q * SPREAD))
                                    .in(one.qName);
                        }))
                .toList());
        Require.that(!freed.free().isEmpty(), "There is nothing to sample. Use a Parameter for B0.");
        return freed;
    }

    /** What was assumed of the catches and the data. */
    static List<String> warnings(AssessmentSpec spec) {
        AnnualCycle cycle = AnnualCycle.of(spec.model);
        List<String> warnings =
                new ArrayList<>(cycle.warnings().stream().map(Warning::message).toList());
        spec.series.forEach(one -> one.check(cycle, warnings));
        return warnings;
    }
}
