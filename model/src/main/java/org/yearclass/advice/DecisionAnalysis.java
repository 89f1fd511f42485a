package org.yearclass.advice;

import java.util.Collections;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.advice.internal.decisions.DecisionOptions;
import org.yearclass.advice.internal.decisions.Decisions;
import org.yearclass.advice.internal.projection.PolicySpec;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Settings for projections under several policies. Every policy meets the same draws and the same recruitment. */
public final class DecisionAnalysis extends Spec<DecisionOptions> {
    private static final long serialVersionUID = 1L;

    private DecisionAnalysis(DecisionOptions options) {
        super(options);
    }

    /** One projection from each draw. */
    public static DecisionAnalysis of(Posterior posterior) {
        return new DecisionAnalysis(new DecisionOptions().from(posterior));
    }

    /**
     * Projections from a fit's estimates. They allow for future recruitment, but not for doubt about the fit.
     *
     * @param fit whose warnings the result carries
     * @return settings with 1,000 {@link #simulations}
     */
    public static DecisionAnalysis of(AssessmentFit fit) {
        return new DecisionAnalysis(new DecisionOptions().from(fit)).simulations(1000);
    }

    /**
     * @deprecated Use {@link #of(AssessmentFit)}, then {@link #simulations}.
     */
    @Deprecated
    public static DecisionAnalysis of(AssessmentFit fit, int simulations) {
        return of(fit).simulations(simulations);
    }

    /**
     * How many futures are simulated from a fit.
     *
     * @param count by default 1,000
     * @return a copy with this number
     * @throws InputException if it is not from 10 to 200,000, or the projections are from a posterior, which has one
     *     for each draw
     */
    public DecisionAnalysis simulations(int count) {
        return new DecisionAnalysis(
                options().simulating(Require.between("The number of simulations", count, 10, 200_000)));
    }

    /** Default: the status quo. */
    public DecisionAnalysis policies(HarvestPolicy... policies) {
        return policies(List.of(policies));
    }

    public DecisionAnalysis policies(List<HarvestPolicy> policies) {
        List<PolicySpec> specs =
                policies.stream().map(policy -> optionsOf(policy)).toList();
        Require.that(
                !specs.isEmpty()
                        && specs.stream().map(policy -> policy.name).distinct().count() == specs.size(),
                "Give one policy or more, each with its own name.");
        return new DecisionAnalysis(changed(o -> o.policies = specs));
    }

    /**
     * How far to project.
     *
     * @param count the years after the model's last; by default 5
     * @return a copy with this length
     * @throws InputException if it is not from 1 to 200
     */
    public DecisionAnalysis projectionYears(int count) {
        return new DecisionAnalysis(changed(o -> o.years = Require.between("The number of years", count, 1, 200)));
    }

    /**
     * @deprecated Use {@link #projectionYears}.
     */
    @Deprecated
    public DecisionAnalysis years(int count) {
        return projectionYears(count);
    }

    /** Stock risk is the chance of falling below this share of B0. Default: 0.2. */
    public DecisionAnalysis depletionLimit(double share) {
        return new DecisionAnalysis(changed(o -> o.limit = Require.between("The depletion limit", share, 0.001, 2)));
    }

    /** Also gives the share of each year's catch from ages whose mean length is over this. */
    public DecisionAnalysis catchOverCm(double lengthCm) {
        return new DecisionAnalysis(changed(o -> o.lengthCm = Require.positive("The length", lengthCm)));
    }

    /** Default: 1. */
    public DecisionAnalysis seed(long seed) {
        return new DecisionAnalysis(changed(o -> o.seed = seed));
    }

    public DecisionTable estimate() {
        return new DecisionTable(new Decisions(options()).tables());
    }

    /**
     * Repeats these projections from each variant, in place of this posterior.
     *
     * @param variants the posteriors to compare
     * @return {@link DecisionTable#indices()} for each, after a column that names it
     */
    public Table across(Sensitivity variants) {
        return variants.variants().entrySet().stream()
                .map(variant -> {
                    Table indices = new DecisionAnalysis(options().from(variant.getValue()))
                            .estimate()
                            .indices();
                    return indices.insertColumn(
                            0,
                            StringColumn.create("variant", Collections.nCopies(indices.rowCount(), variant.getKey())));
                })
                .reduce(Table::append)
                .orElseThrow();
    }
}
