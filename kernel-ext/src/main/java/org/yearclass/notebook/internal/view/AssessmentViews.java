package org.yearclass.notebook.internal.view;

import java.util.List;
import java.util.function.Function;
import org.yearclass.advice.DecisionTable;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.YieldEstimates;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.AssessmentResiduals;
import org.yearclass.assessment.FrancisWeighting;
import org.yearclass.assessment.HindcastSkill;
import org.yearclass.assessment.Jitter;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.Profile;
import org.yearclass.assessment.Retrospective;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.assessment.SimulatedRefits;
import org.yearclass.notebook.internal.figures.advice.DecisionFigures;
import org.yearclass.notebook.internal.figures.advice.YieldFigures;
import org.yearclass.notebook.internal.figures.assessment.CheckFigures;
import org.yearclass.notebook.internal.figures.assessment.FitFigures;
import org.yearclass.notebook.internal.figures.assessment.ObservationFigures;
import org.yearclass.notebook.internal.figures.assessment.PosteriorFigures;
import org.yearclass.population.Trajectory;
import tech.tablesaw.api.Table;

/** The views of population models, posteriors and advice. */
final class AssessmentViews {
    static final List<Entry<?>> ENTRIES = List.of(
            new Entry<>(
                    AssessmentFit.class,
                    (fit, view) -> view.table(lastYear(fit))
                            .figure(FitFigures.biomass(fit))
                            .figure(ObservationFigures.indices(fit))
                            .folded("Parameters", ResultViews.withoutBlankColumns(fit.parameters()))
                            .folded("Objective", fit.objectiveTerms())
                            .folded("Catchabilities", fit.catchabilities())),
            new Entry<>(
                    Trajectory.class,
                    (run, view) -> view.table(lastYear(run))
                            .figure(FitFigures.biomass(run))
                            .folded("Fisheries", run.fisheries())),
            new Entry<>(
                    AssessmentResiduals.class,
                    (residuals, view) ->
                            view.table(residuals.summary()).figure(ObservationFigures.residuals(residuals))),
            new Entry<>(Profile.class, (profile, view) -> view.figure(CheckFigures.profile(profile))),
            new Entry<>(
                    Retrospective.class,
                    (peels, view) -> view.table(peels.mohnsRho()).figure(CheckFigures.retrospective(peels))),
            new Entry<>(
                    HindcastSkill.class,
                    (skill, view) -> view.table(skill.table()).figure(CheckFigures.hindcast(skill))),
            new Entry<>(
                    Jitter.class,
                    (jitter, view) -> view.figure(CheckFigures.jitter(jitter)).folded("Runs", jitter.table())),
            new Entry<>(
                    FrancisWeighting.class,
                    (weights, view) -> view.table(weights.table()).figure(CheckFigures.meanAges(weights))),
            new Entry<>(
                    SimulatedRefits.class,
                    (refits, view) -> view.table(refits.table()).figure(CheckFigures.refits(refits))),
            new Entry<>(
                    Posterior.class,
                    (posterior, view) -> view.table(ResultViews.withoutBlankColumns(posterior.table()))
                            .figure(PosteriorFigures.fan(posterior))
                            .figure(PosteriorFigures.predictive(posterior, ""))
                            .folded("Parameters", ResultViews.withoutBlankColumns(posterior.parameters()))),
            new Entry<>(
                    Sensitivity.class,
                    (variants, view) ->
                            view.figure(PosteriorFigures.sensitivity(variants)).folded("Variants", variants.table())),
            new Entry<>(
                    DecisionTable.class,
                    (decisions, view) -> view.table(byPolicy(decisions), 100)
                            .figure(DecisionFigures.projections(decisions))
                            .folded("Monte Carlo errors and 90% intervals", decisions.indices())),
            new Entry<>(
                    MiaelEstimates.class,
                    (miael, view) -> view.table(miael.table())
                            .figure(YieldFigures.shrinkage(miael))
                            .folded("The restricted space", miael.restrictedSpace())),
            new Entry<>(
                    YieldEstimates.class,
                    (yields, view) -> view.table(yields.table(), 60)
                            .figure(YieldFigures.risk(yields))
                            .folded("Fisheries", yields.fisheries())));

    private AssessmentViews() {}

    private static Table lastYear(Trajectory run) {
        Table all = run.biomass();
        return ResultViews.withoutBlankColumns(all.where(
                        all.intColumn("year").isEqualTo(all.intColumn("year").max()))
                .selectColumns("stock", "b0_t", "b0_se", "year", "biomass_t", "se", "depletion", "depletion_se"));
    }

    /** With the indices down the page, where their long names fit. */
    private static Table byPolicy(DecisionTable decisions) {
        Table all = decisions.indices();
        List<String> policies =
                all.stringColumn("policy").asList().stream().distinct().toList();
        Function<String, Table> of =
                policy -> all.where(all.stringColumn("policy").isEqualTo(policy));
        Table wide = of.apply(policies.get(0)).selectColumns("stock", "index", "name");
        policies.forEach(policy -> wide.addColumns(of.apply(policy)
                .doubleColumn("value")
                .setName(wide.containsColumn(policy) ? policy + " (" + wide.columnCount() + ")" : policy)));
        return wide;
    }
}
