package org.yearclass.assessment.internal.diagnostics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.observation.BiomassIndex;
import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.run.internal.Jobs;

/** Refits without the data of the last years, and their predictions of the next index values. */
public record Hindcasts(Findings findings, Frame predictions, Frame skill) {
    private static final int FEWEST_EARLIER = 3;

    private record Predicted(String series, int year, double observed, double cv, double predicted, double previous)
            implements Serializable {}

    private record Refit(List<Predicted> predicted, boolean converged) implements Serializable {}

    public static Hindcasts of(FitReport fit, int count) {
        AssessmentSpec spec = fit.spec().forEstimatesAlone();
        List<Integer> years = indices(spec)
                .flatMap(one -> one.data.rows().stream().skip(FEWEST_EARLIER))
                .map(Datum::year)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(Require.between("The number of years to predict", count, 1, 100))
                .sorted()
                .toList();
        Require.that(!years.isEmpty(), "A hindcast needs an index with four years or more.");
        List<Refit> refits = Jobs.run("Hindcast", years.size(), () -> index -> refit(spec, years.get(index)));
        List<Predicted> all =
                refits.stream().flatMap(refit -> refit.predicted.stream()).toList();
        Rows predictions =
                new Rows("hindcast").text("series").integer("year").number("observed", "cv", "predicted", "previous");
        Rows skill =
                new Rows("hindcast_skill").text("series").integer("predictions").number("mase");
        all.stream()
                .collect(Collectors.groupingBy(Predicted::series, LinkedHashMap::new, Collectors.toList()))
                .forEach((series, own) -> {
                    own.forEach(one ->
                            predictions.add(series, one.year, one.observed, one.cv, one.predicted, one.previous));
                    skill.add(series, own.size(), error(own, Predicted::predicted) / error(own, Predicted::previous));
                });
        Warnings warnings = fit.warnings()
                .addAll(Refits.failures(
                        refits.stream().filter(refit -> !refit.converged).count(), years.size(), ""));
        return new Hindcasts(
                warnings.findings("Hindcast of " + spec.name, Rows.settings().add("years predicted", years)),
                predictions.toFrame(),
                skill.toFrame());
    }

    private static Stream<SeriesSpec> indices(AssessmentSpec spec) {
        return spec.series.stream().filter(one -> one.data.prediction() instanceof BiomassIndex);
    }

    private static double error(List<Predicted> all, ToDoubleFunction<Predicted> guess) {
        return all.stream()
                .mapToDouble(one -> Math.abs(Math.log(guess.applyAsDouble(one) / one.observed)))
                .sum();
    }

    private static Refit refit(AssessmentSpec spec, int year) {
        FitReport earlier = FitReport.fitted(spec.withDataUntil(year - 1));
        FitReport ahead = FitReport.atStart(earlier.spec().withSeries(spec.series));
        List<Predicted> predicted = new ArrayList<>();
        indices(spec).forEach(one -> {
            int row = one.data.rows().stream().map(Datum::year).toList().indexOf(year);
            if (row >= FEWEST_EARLIER) {
                FittedSeries all = ahead.series().get(spec.seriesNames().indexOf(one.name));
                FittedSeries seen =
                        earlier.series().get(earlier.spec().seriesNames().indexOf(one.name));
                // An analytic q has now seen the later values, so the earlier fit's is put back.
                double q = seen.predicted()[row - 1] / all.predicted()[row - 1];
                predicted.add(new Predicted(
                        one.name,
                        year,
                        one.data.observed()[row],
                        Math.sqrt(all.cv2()[row]),
                        q * all.predicted()[row],
                        one.data.observed()[row - 1]));
            }
        });
        return new Refit(predicted, earlier.converged());
    }
}
