package org.yearclass.assessment.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/** Francis weighting: each series' sample sizes are divided by the variance of its standardised mean-age residuals. */
public final class Reweighting {
    private static final int MOST_ROUNDS = 10;
    private static final int FEWEST_YEARS = 3;
    private static final double SETTLED = 0.02;

    private record MeanAge(int year, double observed, double predicted, double se) {}

    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Double> multipliers = new LinkedHashMap<>();
    private FitReport fit;

    public Reweighting(FitReport start) {
        fit = start;
        for (SeriesSpec one : start.spec().series) {
            if (one.likelihood == Likelihood.MULTINOMIAL && one.yearStarts().length > FEWEST_YEARS) {
                multipliers.put(one.name, 1.0);
            } else if (one.likelihood == Likelihood.MULTINOMIAL) {
                warnings.add(one.name + " has under three years, and keeps its sample sizes.");
            }
        }
        Require.that(!multipliers.isEmpty(), "Francis weighting needs a multinomial series with three years or more.");
        for (int round = 0; ; round++) {
            Map<String, Double> factors = multipliers.keySet().stream()
                    .collect(Collectors.toMap(
                            name -> name,
                            name -> 1
                                    / StatUtils.variance(meanAges(name).stream()
                                            .mapToDouble(mean -> (mean.observed - mean.predicted) / mean.se)
                                            .toArray())));
            List<String> moving = multipliers.keySet().stream()
                    .filter(name -> !(Math.abs(factors.getOrDefault(name, 1.0) - 1) < SETTLED))
                    .toList();
            if (moving.isEmpty()) {
                break;
            }
            if (round == MOST_ROUNDS || factors.values().stream().anyMatch(factor -> !(factor < 1e6))) {
                warnings.add("The weights of " + Words.some(moving)
                        + " did not settle. A short series can be fitted ever more closely; set its sizes yourself.");
                break;
            }
            multipliers.replaceAll((name, old) -> old * factors.getOrDefault(name, 1.0));
            fit = FitReport.fitted(Options.changed(
                    fit.spec()
                            .withSeries(fit.spec().series.stream()
                                    .map(one -> Options.changed(
                                            one,
                                            o -> o.data = one.data.stream()
                                                    .map(datum -> datum.with(
                                                            datum.value(),
                                                            datum.size() * factors.getOrDefault(one.name, 1.0)))
                                                    .toList()))
                                    .toList()),
                    o -> o.errors = false));
        }
        fit = FitReport.fitted(Options.changed(fit.spec(), o -> {
            o.errors = start.spec().errors;
            o.name = start.spec().name + " (Francis weights)";
        }));
    }

    private List<MeanAge> meanAges(String name) {
        String[] series = fit.observations().labels("series");
        Frame rows = fit.observations().where(row -> series[row].equals(name));
        double[] year = rows.numbers("year");
        return Arrays.stream(year)
                .distinct()
                .mapToObj(one -> {
                    Frame ofYear = rows.where(row -> year[row] == one);
                    double[] age = ofYear.numbers("age");
                    double mean = Dense.dot(age, ofYear.numbers("predicted"));
                    double variance = Dense.dot(
                            Arrays.stream(age).map(a -> (a - mean) * (a - mean)).toArray(),
                            ofYear.numbers("predicted"));
                    return new MeanAge(
                            (int) one,
                            Dense.dot(age, ofYear.numbers("observed")) / Dense.sum(ofYear.numbers("observed")),
                            mean,
                            Math.sqrt(variance / ofYear.numbers("effective_n")[0] / ofYear.numbers("weight")[0]));
                })
                .toList();
    }

    public FitReport fit() {
        return fit;
    }

    public Tables tables() {
        Rows table = new Rows("multipliers").text("series").integer("years").number("multiplier");
        Rows means = new Rows("mean_ages").text("series").integer("year").number("observed", "predicted", "se");
        multipliers.forEach((name, multiplier) -> {
            table.add(name, meanAges(name).size(), multiplier);
            meanAges(name).forEach(mean -> means.add(name, mean.year, mean.observed, mean.predicted, mean.se));
        });
        if (!fit.converged()) {
            warnings.add("The reweighted fit did not converge.");
        }
        return new Tables(
                new Findings(fit.spec().name, warnings, Rows.settings().add("method", "TA1.8, sexes pooled")),
                table.toFrame(),
                means.toFrame());
    }
}
