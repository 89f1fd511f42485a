package org.yearclass.stock.internal.checks;

import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.stock.internal.model.StockModel;

/** The checks that no advice goes without, on the {@code history} of its sheet. */
public record AdviceChecks(AssessmentFit fit, Frame history, Verdicts verdicts) {
    /** A 95% interval wider than this factor is no guide to a catch. */
    private static final double WIDEST_RANGE = 10;

    private static final double NOTABLE_DIFFERENCE = 0.15;
    private static final int NEWEST_YEARS = 2;

    /** Recruits over their mean, and the factor that their interval spans. */
    private static final double STRONG = 2;

    private static final double POORLY_KNOWN = 5;

    public void run(boolean fromPosterior) {
        scale();
        newestRecruits();
        if (fromPosterior) {
            estimators();
        }
        if (!Spec.optionsOf(fit.assessment()).one("natural_mortality").isFree()) {
            verdicts.warnings.note(
                    "biology_taken_as_known",
                    "The intervals take natural mortality, and any other biology that has no cv, as known. The true doubt is greater.");
        }
    }

    private double last(String column) {
        return history.numbers(column)[history.size() - 1];
    }

    /** Whether the data rule out a stock so large that the catches did nothing to it, and narrow its size enough to advise on. */
    private void scale() {
        ParameterSpec b0 = Spec.optionsOf(fit.assessment()).one(StockModel.B0);
        if (!b0.isFree()) {
            verdicts.notDone("scale", "B0 is fixed.");
            return;
        }
        Assessment huge = fit.assessment().standardErrors(false).fix(StockModel.B0, b0.upper());
        double rise =
                (Spec.optionsOf(huge).free().isEmpty() ? huge.evaluate() : huge.fit()).objective() - fit.objective();
        double factor = last("biomass_t_upper") / last("biomass_t_lower");
        String range = "The 95% interval of the latest biomass spans a factor of " + Words.rounded(factor, 2) + ".";
        boolean unbounded = rise < AssumptionChecks.SIGNIFICANT_GAIN;
        if (!unbounded && factor <= WIDEST_RANGE) {
            verdicts.passed("scale", "The data rule out a stock too large for the catches to affect. " + range);
            return;
        }
        String finding = "The data say too little of the stock's size. "
                + (unbounded ? "They fit about as well if it is too large for the catches to affect." : range)
                + " An index that spans a change in fishing, more years of ages, or a prior on b0_t would help.";
        verdicts.failed("scale", finding);
        verdicts.warnings.serious("scale_not_determined", finding);
    }

    /** Young fish that were seen once or twice hardly count in today's biomass, but may be most of the forecast's. */
    private void newestRecruits() {
        double[] recruits = history.numbers("recruits");
        int earlier = recruits.length - NEWEST_YEARS;
        int row = recruits[earlier] > recruits[earlier + 1] ? earlier : earlier + 1;
        double strength = recruits[row] / StatUtils.mean(recruits, 0, earlier);
        double factor = history.numbers("recruits_upper")[row] / history.numbers("recruits_lower")[row];
        verdicts.add(
                "newest recruits",
                !(strength > STRONG && factor > POORLY_KNOWN),
                "forecast_rests_on_recruits",
                "The recruits of " + (int) history.numbers("year")[row] + " are put at " + Words.rounded(strength, 2)
                        + " times the earlier mean, with an interval that spans a factor of " + Words.rounded(factor, 2)
                        + ".",
                "The forecast counts on these fish, which have hardly been seen. If they are fewer, every catch option is riskier than it says.");
    }

    private void estimators() {
        double best = AssumptionChecks.depletion(fit);
        verdicts.add(
                "best fit and posterior",
                Math.abs(Math.log(last("depletion") / best)) < NOTABLE_DIFFERENCE,
                "estimators_differ",
                "The last depletion is " + Words.percent(best) + " at the best fit, and "
                        + Words.percent(last("depletion")) + " at the posterior's median.",
                "The best fit is only the highest point. The posterior also counts the many stocks that fit nearly as well, which lie mostly on one side, so it is the better guide; but the data leave much to the priors.");
    }
}
