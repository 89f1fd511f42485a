package org.yearclass.growth.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.fit.SampleFit;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** Two fits' cohorts side by side, in the samples that they share. */
public final class FitComparison {
    private FitComparison() {}

    public static Table of(Fitted one, Fitted other) {
        ModelOptions options = one.options();
        Require.that(
                options.firstAge == other.options().firstAge
                        && options.plusAge == other.options().plusAge
                        && options.birthday.equals(other.options().birthday),
                "The fits need the same ages and birthday. Otherwise, plot their catchAtAge() with one plus group.");
        Map<List<String>, SampleFit> others = new HashMap<>();
        other.samples.forEach(fit -> others.put(key(other, fit.sample()), fit));
        Rows rows = new Rows("comparison")
                .text("source", "sample", "sex")
                .integer("age")
                .number("proportion", "other_proportion", "mean_length_cm", "other_mean_length_cm");
        for (SampleFit fit : one.samples) {
            List<String> key = key(one, fit.sample());
            SampleFit match = others.get(key);
            for (int j = 0; match != null && j < options.ages(); j++) {
                rows.add(
                        key.get(0),
                        key.get(1),
                        key.get(2),
                        options.firstAge + j,
                        fit.proportions()[j],
                        match.proportions()[j],
                        fit.meanCm()[j],
                        match.meanCm()[j]);
            }
        }
        Table table = rows.toTable();
        Require.that(table.rowCount() > 0, "The fits share no source, sample and sex.");
        return table;
    }

    private static List<String> key(Fitted fit, Sample sample) {
        return List.of(fit.sourceOf(sample), sample.period(), fit.sexOf(sample.sex()));
    }
}
