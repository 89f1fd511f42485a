package org.yearclass.assessment.internal.diagnostics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.KeyColumn;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/** Francis weighting: each series' sample sizes are divided by the variance of its standardised mean-age residuals. */
public final class Reweighting {
    private static final int MOST_ROUNDS = 10;
    private static final int FEWEST_YEARS = 3;
    private static final double SETTLED = 0.02;

    private record MeanAge(int year, double observed, double predicted, double se) {}

    private final Warnings warnings = new Warnings();
    private final Map<String, Double> multipliers = new LinkedHashMap<>();
    private FitReport fit;

    /** No multiplier goes above {@code most}. */
    public Reweighting(FitReport start, double most) {
        fit = start;
        for (SeriesSpec one : start.spec().series) {
            if (one.errorModel.hasSizeToReweight() && one.data.samples().size() >= FEWEST_YEARS) {
                multipliers.put(one.name, 1.0);
            } else if (one.errorModel.hasSizeToReweight()) {
                warnings.note("not_reweighted", one.name + " has under three years, and keeps its sample sizes.");
            }
        }
        Require.that(!multipliers.isEmpty(), "Francis weighting needs a multinomial series with three years or more.");
        for (int round = 0; ; round++) {
            Map<String, Double> factors = multipliers.keySet().stream()
                    .collect(Collectors.toMap(
                            name -> name,
                            name -> Math.min(
                                    most / multipliers.getOrDefault(name, 1.0),
                                    1
                                            / StatUtils.variance(meanAges(name).stream()
                                                    .mapToDouble(mean -> (mean.observed - mean.predicted) / mean.se)
                                                    .toArray()))));
            List<String> moving = multipliers.keySet().stream()
                    .filter(name -> !(Math.abs(factors.getOrDefault(name, 1.0) - 1) < SETTLED))
                    .toList();
            if (moving.isEmpty()) {
                break;
            }
            if (round == MOST_ROUNDS || factors.values().stream().anyMatch(factor -> !(factor < 1e6))) {
                warnings.warn(
                        "weights_not_settled",
                        "The weights of " + Words.some(moving)
                                + " did not settle. A short series can be fitted ever more closely; set its sizes yourself.");
                break;
            }
            multipliers.replaceAll((name, old) -> old * factors.getOrDefault(name, 1.0));
            List<SeriesSpec> scaled = fit.spec().series.stream()
                    .map(one -> scaled(one, factors.getOrDefault(one.name, 1.0)))
                    .toList();
            fit = FitReport.fitted(Options.changed(fit.spec().withSeries(scaled), o -> o.errors = false));
        }
        fit = FitReport.fitted(Options.changed(fit.spec(), o -> {
            o.errors = start.spec().errors;
            o.name = start.spec().name + " (Francis weights)";
        }));
    }

    private static SeriesSpec scaled(SeriesSpec one, double factor) {
        return one.withRows(one.data.rows().stream()
                .map(datum -> datum.with(datum.value(), datum.size() * factor))
                .toList());
    }

    /** A mean age has the variance of the predicted ages, over the sample's size (Francis 2011, method TA1.8). */
    private List<MeanAge> meanAges(String name) {
        int position = fit.spec().seriesNames().indexOf(name);
        double weight = fit.spec().series.get(position).weight;
        FittedSeries fitted = fit.series().get(position);
        SeriesData data = fitted.data();
        double[] ages = data.column(data.prediction()::position);
        double[] observed = data.observed();
        return data.samples().stream()
                .map(sample -> {
                    double[] age = sample.of(ages);
                    double[] predicted = sample.of(fitted.predicted());
                    double mean = Dense.dot(age, predicted);
                    double variance = Dense.dot(
                            Arrays.stream(age).map(a -> (a - mean) * (a - mean)).toArray(), predicted);
                    Datum first = data.rows().get(sample.first());
                    return new MeanAge(
                            first.year(),
                            Dense.dot(age, sample.of(observed)) / Dense.sum(sample.of(observed)),
                            mean,
                            Math.sqrt(variance / first.size() / weight));
                })
                .toList();
    }

    public FitReport fit() {
        return fit;
    }

    public Tables tables() {
        Rows table = new Rows("multipliers").text("series").integer("years").number("multiplier");
        Rows means = new Rows("mean_ages")
                .text("series")
                .integer("year")
                .number("observed", "predicted", "se")
                .text("measure");
        multipliers.forEach((name, multiplier) -> {
            table.add(name, meanAges(name).size(), multiplier);
            SeriesData data = fit.spec().series.get(fit.spec().seriesNames().indexOf(name)).data;
            String measure = data.prediction().keyColumns().contains(KeyColumn.AGE) ? "age" : "lower_cm";
            meanAges(name).forEach(mean -> means.add(name, mean.year, mean.observed, mean.predicted, mean.se, measure));
        });
        return new Tables(
                fit.warnings()
                        .addAll(warnings.toList())
                        .findings(fit.spec().name, Rows.settings().add("method", "TA1.8, sexes pooled")),
                table.toFrame(),
                means.toFrame());
    }
}
