package org.yearclass.stock.internal.model;

import java.util.List;
import java.util.Optional;
import org.yearclass.Result;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.FrancisWeighting;
import org.yearclass.assessment.Jitter;
import org.yearclass.assessment.Jittering;
import org.yearclass.assessment.Nuts;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.population.internal.values.ParameterSpec;
import tech.tablesaw.api.Table;

/**
 * A stock's best fit, reached in stages, and its posterior.
 *
 * @param jitter about the fit, if checks were asked for
 */
public record StockFit(AssessmentFit fit, Optional<FrancisWeighting> weighting, Optional<Jitter> jitter) {
    /** Large samples that the model cannot match would pull a first search far astray, so it counts them as no more than this. */
    private static final double FIRST_SIZE = 50;

    private static final int JITTERS = 10;
    private static final int MOST_RESTARTS = 2;
    private static final double NO_EXTRA_CV = 0.005;

    public static StockFit of(StockModel model) {
        Assessment whole = model.assessment(Double.POSITIVE_INFINITY);
        Table starts = first(model.assessment(FIRST_SIZE).standardErrors(false)).parameters();
        for (int restarts = 0; ; restarts++) {
            Assessment started = whole.startAt(starts);
            Optional<FrancisWeighting> weighting =
                    model.canBeReweighted() ? Optional.of(started.evaluate().francisWeighting(1)) : Optional.empty();
            AssessmentFit fit =
                    withoutIdleErrors(weighting.map(FrancisWeighting::fit).orElseGet(started::fit), model.options.name);
            Optional<Jitter> jitter = model.options.checks
                    ? Optional.of(Jittering.of(fit)
                            .starts(JITTERS)
                            .shareOfRange(0.05)
                            .seed(model.options.seed)
                            .estimate())
                    : Optional.empty();
            if (restarts == MOST_RESTARTS
                    || jitter.filter(runs -> has(runs, "better_minimum")).isEmpty()) {
                return new StockFit(fit, weighting, jitter);
            }
            starts = jitter.orElseThrow().bestParameters();
        }
    }

    public static boolean has(Result result, String kind) {
        return result.warningTable().stringColumn("kind").contains(kind);
    }

    /** Without those of its fit, which a later one replaces. */
    public static List<Warning> ownWarnings(FrancisWeighting weighting) {
        List<Warning> ofFit = new Warnings().from(weighting.fit()).toList();
        return new Warnings()
                .from(weighting).toList().stream()
                        .filter(warning -> !ofFit.contains(warning))
                        .toList();
    }

    /** The better of two searches: one that finds scale and selectivity before the year classes, and one that finds all at once. */
    private static AssessmentFit first(Assessment assessment) {
        String[] steady = Spec.optionsOf(assessment).free().stream()
                .map(ParameterSpec::name)
                .distinct()
                .filter(name -> !name.endsWith("_deviation"))
                .toArray(String[]::new);
        AssessmentFit atOnce = assessment.fit();
        if (steady.length == 0) {
            return atOnce;
        }
        AssessmentFit staged = assessment
                .startAt(assessment.estimateOnly(steady).fit().parameters())
                .fit();
        return staged.objective() < atOnce.objective() ? staged : atOnce;
    }

    /** An extra c.v. of zero is an ordinary answer, and is fixed there so that it is not reported as on a bound. */
    private static AssessmentFit withoutIdleErrors(AssessmentFit fit, String name) {
        Assessment assessment = fit.assessment().named(name);
        for (ParameterSpec one : Spec.optionsOf(assessment).free()) {
            if (one.name().equals(StockModel.EXTRA_CV) && fit.value(one.label()) < NO_EXTRA_CV) {
                assessment = assessment.fix(one.label(), 0);
            }
        }
        return refit(assessment);
    }

    /** The fit, or the state as it is if nothing is left to estimate. */
    public static AssessmentFit refit(Assessment assessment) {
        return Spec.optionsOf(assessment).free().isEmpty() ? assessment.evaluate() : assessment.fit();
    }

    /** If the chains disagree or diverge, they are run again, for longer and with more care; but not if their paths are already as long as is allowed, when that would take many minutes and seldom help. */
    public Posterior sample(StockModel model) {
        AssessmentSpec built = Spec.optionsOf(model.assessment(Double.POSITIVE_INFINITY));
        Assessment target = fit.assessment();
        for (ParameterSpec one : built.free()) {
            if (one.name().equals(StockModel.EXTRA_CV)) {
                target = target.bounds(one.label(), one.lower(), one.upper());
            } else if (one.name().equals(StockModel.B0) && one.prior() == null) {
                target = target.prior(StockModel.B0, model.b0Prior);
            }
        }
        Nuts chains = Nuts.of(target)
                .seed(model.options.seed)
                .warmUp(300)
                .drawsPerChain(1000)
                .maximumDepth(8);
        Posterior posterior = chains.sample();
        boolean doubtful = has(posterior, "chains_disagree") || posterior.divergences() > 20;
        return doubtful && !has(posterior, "maximum_depth")
                ? chains.warmUp(600).drawsPerChain(2000).targetAcceptance(0.93).sample()
                : posterior;
    }
}
