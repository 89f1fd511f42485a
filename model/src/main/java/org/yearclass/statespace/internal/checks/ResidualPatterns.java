package org.yearclass.statespace.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.statespace.internal.ages.AgeFit;

/** Tests whether each fleet's one-step-ahead residuals are independent standard normals, as they are if the model is right. */
final class ResidualPatterns {
    /** The wide density of the first states sets these years' residuals. */
    private static final int FIRST_YEARS = 2;

    /** The chance of any false alarm, which is shared among the tests. */
    private static final double FALSE_ALARMS = 0.05;

    private static final int TESTS = 3;

    /** {@code size} is a mean or a correlation, whose standard error is 1 over the root of the count. */
    private record Pattern(double size, int count) {
        double p() {
            return count < 3 ? Double.NaN : Erf.erfc(Math.abs(size) * Math.sqrt(count / 2.0));
        }
    }

    private ResidualPatterns() {}

    static Checked of(AgeFit fit, Frame residuals) {
        Warnings warnings = fit.warnings();
        Rows rows = new Rows("residual_tests")
                .text("fleet")
                .integer("residuals")
                .number("mean", "sd", "p_mean", "year_correlation", "p_year", "age_correlation", "p_age");
        String[] names = residuals.labels("fleet");
        double[] years = residuals.numbers("year");
        double[] values = residuals.numbers("residual");
        List<String> fleets = Arrays.stream(names).distinct().toList();
        for (String fleet : fleets) {
            Frame own = residuals.where(row -> names[row].equals(fleet)
                    && years[row] >= fit.spec().data.firstYear() + FIRST_YEARS
                    && Double.isFinite(values[row]));
            double[] kept = own.numbers("residual");
            Pattern mean = new Pattern(Arrays.stream(kept).average().orElse(Double.NaN), kept.length);
            Pattern byYear = correlation(own, 1, 0);
            Pattern byAge = correlation(own, 0, 1);
            double sd = kept.length > 1 ? Replicates.sd(kept) : Double.NaN;
            rows.add(fleet, kept.length, mean.size, sd, mean.p(), byYear.size, byYear.p(), byAge.size, byAge.p());
            warn(fleet, mean, byYear, byAge, FALSE_ALARMS / TESTS / fleets.size(), warnings);
        }
        long failed = Arrays.stream(values).filter(Double::isNaN).count();
        if (failed > 0) {
            warnings.warn(
                    "residuals_missing",
                    Words.count(failed, "residual")
                            + " could not be worked out, as the earlier data alone give the states no mode.");
        }
        return new Checked(
                rows.toFrame(),
                residuals,
                warnings.findings(
                        "One-step-ahead residuals of " + fit.spec().name + ": "
                                + Words.count(values.length, "observation"),
                        fit.spec().settings()));
    }

    private static void warn(
            String fleet, Pattern mean, Pattern byYear, Pattern byAge, double level, Warnings warnings) {
        List<String> found = new ArrayList<>();
        if (mean.p() < level) {
            found.add("have a mean of " + Words.rounded(mean.size, 2));
        }
        if (byYear.p() < level) {
            found.add("have a correlation of " + Words.rounded(byYear.size, 2) + " from year to year");
        }
        if (byAge.p() < level) {
            found.add("have a correlation of " + Words.rounded(byAge.size, 2) + " between neighbouring ages");
        }
        if (!found.isEmpty()) {
            warnings.warn(
                    "residual_pattern",
                    "The residuals of " + fleet + " " + String.join(", and ", found)
                            + ", so the intervals may be too narrow. "
                            + (byAge.p() < level
                                    ? "Try AR1 errors for this fleet."
                                    : "Look for a change in its catchability or reporting, or give its ages more keys."));
        }
    }

    /** Of each residual with the one that is so many years and ages on. */
    private static Pattern correlation(Frame own, int yearsOn, int agesOn) {
        double[] years = own.numbers("year");
        double[] ages = Arrays.stream(own.numbers("age"))
                .map(age -> Double.isNaN(age) ? 0 : age)
                .toArray();
        double[] values = own.numbers("residual");
        Map<List<Double>, Double> cells = new HashMap<>();
        IntStream.range(0, values.length).forEach(row -> cells.put(List.of(years[row], ages[row]), values[row]));
        double products = 0;
        double squares = 0;
        int count = 0;
        for (int row = 0; row < values.length; row++) {
            Double other = cells.get(List.of(years[row] + yearsOn, ages[row] + agesOn));
            if (other != null) {
                products += values[row] * other;
                squares += (values[row] * values[row] + other * other) / 2;
                count++;
            }
        }
        return new Pattern(products / squares, count);
    }
}
