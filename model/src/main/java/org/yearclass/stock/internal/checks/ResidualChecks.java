package org.yearclass.stock.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.stock.internal.model.StockModel;

/** Looks for patterns in a fit's residuals: runs through time, and classes that are missed year after year. */
final class ResidualChecks {
    /** Every series is tested, so each test is stricter than the usual 5%. */
    private static final double SIGNIFICANT = 0.01;

    private static final int FEWEST_YEARS = 8;
    private static final double LARGE_EXTRA_CV = 0.3;

    /** A class needs this many expected fish over all years for its total to be about normal. */
    private static final double FEWEST_EXPECTED = 5;

    private ResidualChecks() {}

    static void run(AssessmentFit fit, Verdicts verdicts) {
        Frame all = Frame.of(fit.observations());
        String[] names = all.labels("series");
        for (String series : Arrays.stream(names).distinct().toList()) {
            Frame rows = all.where(row -> names[row].equals(series));
            String kind = rows.labels("kind")[0];
            if (kind.equals("index")) {
                index(
                        series,
                        rows,
                        fit.value(ParameterSpec.label(StockModel.EXTRA_CV, series, "", Double.NaN)),
                        verdicts);
            } else if (rows.hasValues("effective_n")) {
                composition(series, rows, kind.equals("lengths") ? "lower_cm" : "age", verdicts);
            }
        }
    }

    private static void index(String series, Frame rows, double extraCv, Verdicts verdicts) {
        String check = "fit to " + series;
        if (extraCv > LARGE_EXTRA_CV) {
            verdicts.failed(
                    check,
                    "poor_fit",
                    "Index " + series + " needs an extra c.v. of " + Words.rounded(extraCv, 2)
                            + ", so the model hardly follows it.");
        } else {
            runs(
                    check,
                    "The residuals of index " + series,
                    IntStream.range(0, rows.size())
                            .mapToDouble(
                                    row -> Math.log(rows.numbers("observed")[row] / rows.numbers("predicted")[row]))
                            .toArray(),
                    "Its catchability may have changed, or other data contradict it.",
                    verdicts);
        }
    }

    private static void composition(String series, Frame rows, String position, Verdicts verdicts) {
        Map<Double, Double> meanErrors = new TreeMap<>();
        Map<Double, double[]> totals = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            double at = rows.numbers(position)[row];
            double error = rows.numbers("observed")[row] - rows.numbers("predicted")[row];
            meanErrors.merge(rows.numbers("year")[row], at * error, Double::sum);
            double[] total = totals.computeIfAbsent(at, unused -> new double[2]);
            total[0] += error * rows.numbers("effective_n")[row];
            total[1] += rows.numbers("predicted")[row] * rows.numbers("effective_n")[row];
        }
        runs(
                "means of " + series,
                "The residuals of the mean of " + series,
                meanErrors.values().stream().mapToDouble(error -> error).toArray(),
                "Selectivity or growth may have changed over time.",
                verdicts);
        List<double[]> tested = totals.values().stream()
                .filter(total -> total[1] >= FEWEST_EXPECTED)
                .toList();
        if (tested.size() < 3) {
            verdicts.notDone("shape of " + series, "It has too few fish.");
            return;
        }
        double chiSquared = tested.stream()
                .mapToDouble(total -> total[0] * total[0] / total[1])
                .sum();
        double p = 1 - new ChiSquaredDistribution(null, tested.size() - 1.0).cumulativeProbability(chiSquared);
        verdicts.add(
                "shape of " + series,
                p >= SIGNIFICANT,
                "poor_fit",
                "Added over the years, the " + series + (p >= SIGNIFICANT ? " match" : " do not match")
                        + " their predictions (chi-squared test, p " + Words.pValue(p) + ").",
                "Growth, natural mortality or the shape of selectivity may be wrong.");
    }

    /** Wald and Wolfowitz's test, one-sided, for too few changes of side about the residuals' mean. */
    private static void runs(String check, String subject, double[] residuals, String ifNot, Verdicts verdicts) {
        int n = residuals.length;
        if (n < FEWEST_YEARS) {
            verdicts.notDone(check, "A test for runs needs eight years.");
            return;
        }
        double p = chanceOfSoFewRuns(residuals);
        verdicts.add(
                check,
                p >= SIGNIFICANT,
                "residual_pattern",
                subject + (p >= SIGNIFICANT ? " show no pattern through time" : " stay on one side for years together")
                        + " (runs test, p " + Words.pValue(p) + ").",
                ifNot);
    }

    static double chanceOfSoFewRuns(double[] residuals) {
        int n = residuals.length;
        double centre = StatUtils.mean(residuals);
        double above = (double)
                Arrays.stream(residuals).filter(residual -> residual > centre).count();
        double runs = 1.0
                + IntStream.range(1, n)
                        .filter(i -> (residuals[i] > centre) != (residuals[i - 1] > centre))
                        .count();
        double expected = 1 + 2 * above * (n - above) / n;
        double variance = (expected - 1) * (expected - 2) / (n - 1);
        return variance > 0 ? Erf.erfc((expected - runs - 0.5) / Math.sqrt(2 * variance)) / 2 : 1;
    }
}
