package org.yearclass.catchrates.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.catchrates.internal.events.Events;
import org.yearclass.catchrates.internal.glm.Term;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The reasons to doubt a fitted model of catch rates, other than its residuals. */
final class RateChecks {
    private static final int FEW_CATCHES = 10;

    private RateChecks() {}

    static void check(RateFit fit, Warnings warnings) {
        for (Part part : fit.parts()) {
            if (!part.fit().converged()) {
                warnings.serious("not_converged", "The " + part.name() + " model did not converge. Use fewer terms.");
            }
            part.fit().glm().aliases().keySet().stream()
                    .map(column -> RateFit.nameOf(fit.design(), column))
                    .forEach(name -> warnings.note(
                            "term_repeats_others",
                            "Some or all of '" + name + "' is constant, or follows from the terms before it. Those of"
                                    + " its coefficients are left empty."));
        }
        double power = fit.size().power();
        if (fit.size().extraParameters() == 2
                && (power < Part.LOWEST_POWER + 1e-3 || power > Part.HIGHEST_POWER - 1e-3)) {
            warnings.warn(
                    "on_a_bound",
                    "The Tweedie power is on its bound of " + Words.rounded(power, 3)
                            + ". A delta family may fit better.");
        }
        checkYears(fit.events().withCatch(), warnings);
    }

    private static void checkYears(Events caught, Warnings warnings) {
        Term.Factor years = caught.years();
        int[] counts = years.counts();
        double[] totals = years.totals(caught.rates());
        List<String> thin = new ArrayList<>();
        List<String> dominant = new ArrayList<>();
        for (int y = 0; y < counts.length; y++) {
            if (counts[y] < FEW_CATCHES) {
                thin.add(years.levels().get(y));
            }
        }
        for (int row = 0; row < caught.size(); row++) {
            int y = years.codes()[row];
            if (counts[y] >= FEW_CATCHES && caught.rates()[row] > totals[y] / 2) {
                dominant.add(years.levels().get(y) + " (event " + (caught.sourceRows()[row] + 1) + ")");
            }
        }
        if (!thin.isEmpty()) {
            warnings.warn(
                    "few_events",
                    "Fewer than " + FEW_CATCHES + " events had a catch in " + Words.some(thin)
                            + ", so the errors there are rough.");
        }
        if (!dominant.isEmpty()) {
            warnings.warn(
                    "one_event_dominates",
                    "One event makes over half of the year's mean catch rate in " + Words.some(dominant)
                            + ". Check its catch and effort.");
        }
    }
}
