package org.yearclass.stock.internal.checks;

import java.util.List;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.stock.internal.model.Selectivities;
import org.yearclass.stock.internal.model.StockFit;
import org.yearclass.stock.internal.model.StockModel;

/** Frees what the model takes as known, and asks by a likelihood-ratio test whether the data then fit better. */
final class AssumptionChecks {
    /** Half of chi-squared's 95% point, with one degree of freedom. */
    static final double SIGNIFICANT_GAIN = 1.92;

    /** Between the logs of two depletions. */
    static final double NOTABLE_DIFFERENCE = 0.15;

    private AssumptionChecks() {}

    static void run(AssessmentFit fit, Verdicts verdicts) {
        for (ParameterSpec one : Spec.optionsOf(fit.assessment()).parameters()) {
            if (!one.isFree() && one.name().equals("natural_mortality")) {
                mortality(fit, one.label(), verdicts);
            } else if (!one.isFree() && one.name().equals(Selectivities.DESCENT)) {
                dome(fit, one, verdicts);
            }
        }
    }

    /** Where a fished start was only a guess, asks whether it matters, and whether the data rule out the other. */
    static void start(AssessmentFit fit, Verdicts verdicts) {
        List<ParameterSpec> rates = Spec.optionsOf(fit.assessment()).free().stream()
                .filter(one -> one.name().equals(StockModel.INITIAL_F))
                .toList();
        if (rates.isEmpty()) {
            return;
        }
        Assessment unfished = fit.assessment().standardErrors(false);
        for (ParameterSpec rate : rates) {
            unfished = unfished.without(rate.group() + StockModel.INITIAL_CATCH).fix(rate.label(), 0);
        }
        AssessmentFit other = StockFit.refit(unfished);
        boolean ruledOut = misfitAfterStart(other) - misfitAfterStart(fit) > SIGNIFICANT_GAIN;
        verdicts.add(
                "start",
                ruledOut || Math.abs(Math.log(depletion(other) / depletion(fit))) < NOTABLE_DIFFERENCE,
                "start_in_doubt",
                "A stock that was unfished before the first catch would fit " + (ruledOut ? "worse" : "about as well")
                        + ", and make the last depletion " + Words.percent(depletion(other)) + " in place of "
                        + Words.percent(depletion(fit)) + ".",
                "Set start to whichever is true.");
    }

    /** The objective without the terms that only a fished start has. */
    private static double misfitAfterStart(AssessmentFit fit) {
        Frame terms = Frame.of(fit.objectiveTerms());
        String[] names = terms.labels("term");
        return fit.objective()
                - Dense.sum(terms.where(row -> names[row].equals(StockModel.INITIAL_F)
                                || names[row].endsWith(StockModel.INITIAL_CATCH))
                        .numbers("value"));
    }

    private static AssessmentFit freed(AssessmentFit fit, String label, double lower, double upper) {
        return fit.assessment()
                .standardErrors(false)
                .bounds(label, lower, upper)
                .fit();
    }

    private static String effect(AssessmentFit fit, AssessmentFit other) {
        return "would improve the fit by "
                + Words.rounded(Math.max(0, Math.rint(10 * (fit.objective() - other.objective())) / 10), 3)
                + " (over 1.9 is significant), and make the last depletion " + Words.percent(depletion(other))
                + " in place of " + Words.percent(depletion(fit)) + ".";
    }

    static double depletion(AssessmentFit fit) {
        return fit.biomass().last(1).doubleColumn("depletion").getDouble(0);
    }

    private static void mortality(AssessmentFit fit, String label, Verdicts verdicts) {
        double given = fit.value(label);
        AssessmentFit other = freed(fit, label, given / 2, given * 2);
        verdicts.add(
                "natural mortality",
                fit.objective() - other.objective() < SIGNIFICANT_GAIN,
                "mortality_in_doubt",
                "A natural mortality of " + Words.rounded(other.value(label), 2) + ", not " + Words.rounded(given, 2)
                        + ", " + effect(fit, other),
                "Check it, or give it a cv in the table of biology.");
    }

    private static void dome(AssessmentFit fit, ParameterSpec descent, Verdicts verdicts) {
        AssessmentFit other = freed(fit, descent.label(), 0, Selectivities.STEEPEST_DESCENT);
        verdicts.add(
                "selectivity of " + descent.group(),
                fit.objective() - other.objective() < SIGNIFICANT_GAIN,
                "selectivity_in_doubt",
                "Letting " + descent.group() + " miss the largest fish " + effect(fit, other),
                "If that is plausible, choose domed selectivity for it.");
    }
}
