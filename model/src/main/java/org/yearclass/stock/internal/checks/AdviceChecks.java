package org.yearclass.stock.internal.checks;

import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.spec.RecruitmentDeviations;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.stock.internal.model.StockFit;
import org.yearclass.stock.internal.model.StockModel;

/**
 * The checks that no advice goes without, on the {@code history} of its sheet.
 *
 * @param catchOptions gives those of any fit, under the same harvest control rule
 */
public record AdviceChecks(
        AssessmentFit fit, Frame history, Function<AssessmentFit, Frame> catchOptions, Verdicts verdicts) {
    /** A 95% interval wider than this factor is no guide to a catch. */
    private static final double WIDEST_RANGE = 10;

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
        double rise = StockFit.refit(huge).objective() - fit.objective();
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
        boolean doubtful = strength > STRONG && factor > POORLY_KNOWN;
        verdicts.add(
                "newest recruits",
                !doubtful,
                "forecast_rests_on_recruits",
                "The recruits of " + (int) history.numbers("year")[row] + " are put at " + Words.rounded(strength, 2)
                        + " times the earlier mean, with an interval that spans a factor of " + Words.rounded(factor, 2)
                        + ".",
                "The forecast counts on these fish, which have hardly been seen. If they are fewer, every catch option is riskier than it says."
                        + (doubtful ? ifOrdinary(row) : ""));
    }

    /** What the advice would be if the recruits in this row of the history had no deviation. */
    private String ifOrdinary(int row) {
        Frame entering = Frame.of(fit.recruitment());
        double yearClass = entering.where(one -> entering.numbers("year")[one] == history.numbers("year")[row])
                .numbers("year_class")[0];
        return Spec.optionsOf(fit.assessment()).free().stream()
                .filter(one -> one.name().equals(RecruitmentDeviations.PARAMETER) && one.index() == yearClass)
                .findFirst()
                .map(deviation -> {
                    Frame with = advised(fit);
                    Frame without =
                            advised(fit.assessment().fix(deviation.label(), 0).fit());
                    return " With an ordinary year class, the best fit's advised catch would be "
                            + Words.rounded(without.numbers("catch_t")[0] / with.numbers("catch_t")[0], 2)
                            + " times as large, and depletion a year later "
                            + Words.percent(without.numbers("depletion_a_year_later")[0]) + " in place of "
                            + Words.percent(with.numbers("depletion_a_year_later")[0]) + ".";
                })
                .orElse("");
    }

    private Frame advised(AssessmentFit one) {
        Frame options = catchOptions.apply(one);
        return options.where(row -> options.numbers("advised")[row] > 0);
    }

    private void estimators() {
        double best = AssumptionChecks.depletion(fit);
        verdicts.add(
                "best fit and posterior",
                Math.abs(Math.log(last("depletion") / best)) < AssumptionChecks.NOTABLE_DIFFERENCE,
                "estimators_differ",
                "The last depletion is " + Words.percent(best) + " at the best fit, and "
                        + Words.percent(last("depletion")) + " at the posterior's median.",
                "The best fit is only the highest point. The posterior also counts the many stocks that fit nearly as well, which lie mostly on one side, so it is the better guide; but the data leave much to the priors.");
    }
}
