package org.yearclass.stock.internal.checks;

import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.stock.internal.model.Selectivities;

/** Frees what the model takes as known, and asks by a likelihood-ratio test whether the data then fit better. */
final class AssumptionChecks {
    /** Half of chi-squared's 95% point, with one degree of freedom. */
    static final double SIGNIFICANT_GAIN = 1.92;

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
