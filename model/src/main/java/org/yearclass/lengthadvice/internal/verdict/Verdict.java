package org.yearclass.lengthadvice.internal.verdict;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.lengthadvice.internal.Outcome;
import org.yearclass.lengthadvice.internal.catchcurve.CatchCurveTables;
import org.yearclass.lengthadvice.internal.indicators.IndicatorTables;
import org.yearclass.lengthadvice.internal.input.AdviceInput;
import org.yearclass.lengthadvice.internal.spr.SprTables;

/** Every method's outcome, and one that sums them up. A method that could not be run has none. */
public record Verdict(
        Outcome outcome, @Nullable Outcome spr, @Nullable Outcome catchCurve, Outcome indicators)
        implements Serializable {

    public static Verdict of(AdviceInput input) {
        Warnings warnings = new Warnings();
        Rows rows = new Rows("verdict").text("method", "finding");
        Outcome spr = attempt(SprTables.METHOD, () -> SprTables.of(input), warnings, rows);
        if (spr != null) {
            rows.add(SprTables.METHOD, Sentences.spr(spr)).add("Its sensitivity", Sentences.sensitivity(spr));
        }
        Outcome curve = attempt(CatchCurveTables.METHOD, () -> CatchCurveTables.of(input), warnings, rows);
        if (curve != null) {
            Sentences.catchCurves(curve).forEach(finding -> rows.add(CatchCurveTables.METHOD, finding));
        }
        Outcome indicators = IndicatorTables.of(input);
        rows.add(IndicatorTables.METHOD, Sentences.indicators(indicators));
        warnings.from(indicators.findings())
                .note(
                        "steady_state_assumed",
                        "Every method takes recruitment and fishing to have been steady for a lifetime, and the gear"
                                + " to catch all large fish alike. Lengths cannot prove either.");
        String headline = spr != null
                ? Sentences.sprHeadline(spr)
                : curve != null ? Sentences.catchCurveHeadline(curve) : Sentences.indicatorsHeadline(indicators);
        Rows settings = input.settings().add("seed", input.options().seed);
        Outcome outcome = new Outcome(
                input.findings("Advice from lengths", headline, warnings, settings), List.of(rows.toFrame()));
        return new Verdict(outcome, spr, curve, indicators);
    }

    private static @Nullable Outcome attempt(String method, Supplier<Outcome> run, Warnings warnings, Rows rows) {
        try {
            Outcome outcome = run.get();
            warnings.from(outcome.findings());
            return outcome;
        } catch (InputException e) {
            warnings.warn("method_not_run", "Not done. " + e.getMessage());
            rows.add(method, "Not done. " + e.getMessage());
            return null;
        }
    }
}
