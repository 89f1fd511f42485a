package org.yearclass.advice.internal.decisions;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.advice.HarvestPolicy;
import org.yearclass.advice.internal.projection.FittedStock;
import org.yearclass.advice.internal.projection.PolicySpec;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.internal.HoldsDraws;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;

/** The settings of a decision analysis. */
public final class DecisionOptions extends Options {
    private static final long serialVersionUID = 1L;

    @Nullable
    AssessmentSpec spec;

    double[][] draws = new double[0][];
    /** What the draws are worth as a sample of the parameters. */
    double effectiveSize;

    List<Warning> warnings = List.of();
    String source = "";
    private boolean fromFit;
    public List<PolicySpec> policies = List.of(Spec.optionsOf(HarvestPolicy.statusQuo()));
    public int years = 5;
    public double limit = 0.2;
    public double lengthCm = Double.NaN;
    public long seed = 1;

    public DecisionOptions from(Posterior posterior) {
        PosteriorDraws sample = HoldsDraws.sampleOf(posterior);
        return Options.changed(this, o -> {
            o.spec = sample.spec;
            o.draws = sample.draws;
            o.fromFit = false;
            o.effectiveSize = posterior.effectiveSize();
            o.warnings = new Warnings().from(posterior).toList();
            o.source = posterior.toString();
        });
    }

    public DecisionOptions from(AssessmentFit fit) {
        return Options.changed(this, o -> {
            FittedStock fitted = FittedStock.of(fit);
            o.spec = fitted.known();
            o.fromFit = true;
            o.effectiveSize = Double.POSITIVE_INFINITY;
            o.warnings = new Warnings()
                    .addAll(fitted.warnings())
                    .warn(
                            "estimates_taken_as_known",
                            "These projections take the estimates as known, so they understate risk. A posterior allows for that.")
                    .toList();
            o.source = fit.toString();
        });
    }

    /** Every parameter of a fit is fixed, so each of its draws is empty. */
    public DecisionOptions simulating(int count) {
        Require.that(fromFit, "A posterior has one projection for each draw. Set their number in the sampler.");
        return Options.changed(this, o -> o.draws = new double[count][0]);
    }

    AssessmentSpec spec() {
        return Objects.requireNonNull(spec);
    }
}
