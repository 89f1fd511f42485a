package org.yearclass.notebook;

import java.util.List;
import java.util.Map;
import org.yearclass.InputException;
import org.yearclass.advice.DecisionTable;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.YieldEstimates;
import org.yearclass.assessment.Assessment;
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
import org.yearclass.notebook.internal.figures.DrawFigures;
import org.yearclass.notebook.internal.figures.advice.DecisionFigures;
import org.yearclass.notebook.internal.figures.advice.YieldFigures;
import org.yearclass.notebook.internal.figures.assessment.CheckFigures;
import org.yearclass.notebook.internal.figures.assessment.CycleFigures;
import org.yearclass.notebook.internal.figures.assessment.FitFigures;
import org.yearclass.notebook.internal.figures.assessment.ObservationFigures;
import org.yearclass.notebook.internal.figures.assessment.PosteriorFigures;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Trajectory;

/** The figures of population models, posteriors and advice. They are reached through {@link Notebook}. */
class AssessmentPlots {
    AssessmentPlots() {}

    /** The annual cycle, with its movements and fisheries. */
    public static Figure plot(PopulationModel model) {
        return new Figure(CycleFigures.cycle(model.steps()));
    }

    public static Figure plot(Assessment assessment) {
        return new Figure(CycleFigures.cycle(assessment.steps()));
    }

    /** Each stock's biomass, with a fit's intervals. */
    public static Figure plot(Trajectory run) {
        return new Figure(FitFigures.biomass(run));
    }

    /** The biomass of several runs, each under its name. */
    public static Figure plot(Map<String, ? extends Trajectory> runs) {
        return new Figure(FitFigures.compared(runs));
    }

    public static Figure plotStrengths(Trajectory run) {
        return new Figure(FitFigures.strengths(run));
    }

    /** Natural mortality, selectivities and the shares that move. */
    public static Figure plotOgives(Trajectory run) {
        return new Figure(FitFigures.ogives(run));
    }

    /** A family of parameters by age or year, between their bounds. */
    public static Figure plotParameters(AssessmentFit fit, String name) {
        return new Figure(FitFigures.withinBounds(fit, name));
    }

    public static Figure plotIndices(AssessmentFit fit) {
        return new Figure(
                ObservationFigures.indices(fit).orElseThrow(() -> new InputException("This assessment has no index.")));
    }

    /** A series by age, in each of its years. */
    public static Figure plotAges(AssessmentFit fit, String series) {
        return new Figure(ObservationFigures.ages(fit, series));
    }

    /**
     * The fit to a series of lengths, in each of its years.
     *
     * @param fit of an assessment with that series
     * @param series its name
     * @return a panel for each year
     * @throws InputException if there is no such series by length
     */
    public static Figure plotLengths(AssessmentFit fit, String series) {
        return new Figure(ObservationFigures.lengths(fit, series));
    }

    /** Each held-out index value, with its prediction and the value before it. */
    public static Figure plot(HindcastSkill skill) {
        return new Figure(CheckFigures.hindcast(skill));
    }

    public static Figure plot(AssessmentResiduals residuals) {
        return new Figure(ObservationFigures.residuals(residuals));
    }

    public static Figure plot(Profile profile) {
        return new Figure(CheckFigures.profile(profile));
    }

    public static Figure plot(Retrospective retrospective) {
        return new Figure(CheckFigures.retrospective(retrospective));
    }

    public static Figure plot(Jitter jitter) {
        return new Figure(CheckFigures.jitter(jitter));
    }

    public static Figure plot(FrancisWeighting weighting) {
        return new Figure(CheckFigures.meanAges(weighting));
    }

    public static Figure plot(SimulatedRefits refits) {
        return new Figure(CheckFigures.refits(refits));
    }

    /** Depletion through the years. */
    public static Figure plot(Posterior posterior) {
        return new Figure(PosteriorFigures.fan(posterior));
    }

    /** Prior against posterior for these parameters, by name or label. Default: those that belong to no age or year. */
    public static Figure plotPriors(Posterior posterior, String... parameters) {
        return new Figure(DrawFigures.priors(posterior, List.of(parameters)));
    }

    /** B0, biomass and depletion under two posteriors, such as with and without data. */
    public static Figure plot(String firstName, Posterior first, String secondName, Posterior second) {
        return new Figure(DrawFigures.compared(firstName, first, secondName, second));
    }

    /** Each pair of these columns of the draws. */
    public static Figure plotPairs(Posterior posterior, String... columns) {
        return new Figure(DrawFigures.pairs(posterior, List.of(columns)));
    }

    /** Default: B0, biomass and depletion. */
    public static Figure plotTraces(Posterior posterior, String... columns) {
        return new Figure(DrawFigures.traces(posterior, List.of(columns)));
    }

    /** The indices, within the posterior's predictive intervals. */
    public static Figure plotIndices(Posterior posterior) {
        return new Figure(PosteriorFigures.predictive(posterior, "")
                .orElseThrow(() -> new InputException("This assessment has no index.")));
    }

    public static Figure plotAges(Posterior posterior, String series) {
        return new Figure(PosteriorFigures.predictive(posterior, series)
                .orElseThrow(() -> new InputException("There is no series by age called '" + series + "'.")));
    }

    public static Figure plot(Sensitivity sensitivity) {
        return new Figure(PosteriorFigures.sensitivity(sensitivity));
    }

    /** Depletion, past and projected, under each policy. */
    public static Figure plot(DecisionTable decisions) {
        return new Figure(DecisionFigures.projections(decisions));
    }

    /** Mean catch against stock risk. */
    public static Figure plotRisk(DecisionTable decisions) {
        return new Figure(DecisionFigures.risk(decisions));
    }

    public static Figure plotKobe(DecisionTable decisions) {
        return new Figure(DecisionFigures.kobe(decisions));
    }

    /** The share of each year's catch that is over the chosen length. */
    public static Figure plotLargeFish(DecisionTable decisions) {
        return new Figure(DecisionFigures.largeFish(decisions));
    }

    /** Each refit's estimate against the truth, with the line that shrinks it. */
    public static Figure plot(MiaelEstimates estimates) {
        return new Figure(YieldFigures.shrinkage(estimates));
    }

    /** The smallest and largest populations that the exploitation limits allow. */
    public static Figure plotBounds(MiaelEstimates estimates) {
        return new Figure(YieldFigures.bounds(estimates));
    }

    /** Long-run yield against risk. */
    public static Figure plot(YieldEstimates yields) {
        return new Figure(YieldFigures.risk(yields));
    }

    public static Figure plotPerRecruit(YieldEstimates yields) {
        return new Figure(YieldFigures.perRecruit(yields));
    }
}
