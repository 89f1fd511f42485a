package org.yearclass.advice.internal.sheet;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** The three tables of an advice sheet, checked. */
public record SheetTables(Frame history, Frame referencePoints, Frame catchOptions) implements Serializable {
    private static final List<String> ROLES = List.of("", "biomass_target", "biomass_limit", "f_target", "f_limit");

    public SheetTables {
        List.of("year", "catch_t", "biomass_t", "fishing_mortality").forEach(history::field);
        double[] years = history.numbers("year");
        Require.that(
                IntStream.range(0, years.length).allMatch(i -> i == 0 ? years[i] > 0 : years[i] > years[i - 1]),
                "An advice sheet's history must have one row for each year, in rising order.");
        Require.that(history.hasValues("biomass_t"), "An advice sheet's history has no value of biomass_t.");
        List.of("quantity", "estimate").forEach(referencePoints::field);
        List<String> roles = List.of(referencePoints.labels("role"));
        for (String role : roles) {
            Require.that(
                    ROLES.contains(role),
                    "A reference point's role must be empty or one of " + Words.some(ROLES.subList(1, ROLES.size()))
                            + ", not '" + role + "'.");
            Require.that(
                    role.isEmpty() || roles.indexOf(role) == roles.lastIndexOf(role),
                    "Two reference points have the role " + role + ". Give it to one.");
        }
        List.of("option", "catch_t").forEach(catchOptions::field);
        Require.that(
                Arrays.stream(catchOptions.numbers("advised"))
                                .filter(flag -> flag > 0)
                                .count()
                        <= 1,
                "Only one catch option can be the advised one.");
    }

    /** A value in one year, with its 95% interval, which is NaN where it is not known. */
    public record Estimate(int year, double value, double lower, double upper) {
        Estimate over(double reference) {
            return new Estimate(year, value / reference, lower / reference, upper / reference);
        }
    }

    /** A reference point, under the name that a reader knows it by. */
    public record Reference(String label, double value) {}

    /** The last year that has a value in this column of the history. */
    public Optional<Estimate> latest(String column) {
        double[] values = history.numbers(column);
        int[] rows = history.rowsWhere(row -> Double.isFinite(values[row]));
        if (rows.length == 0) {
            return Optional.empty();
        }
        int last = rows[rows.length - 1];
        return Optional.of(new Estimate(
                (int) history.numbers("year")[last],
                values[last],
                history.numbers(column + "_lower")[last],
                history.numbers(column + "_upper")[last]));
    }

    public Optional<Reference> reference(String role) {
        int row = List.of(referencePoints.labels("role")).indexOf(role);
        if (row < 0 || !(referencePoints.numbers("estimate")[row] > 0)) {
            return Optional.empty();
        }
        String label = referencePoints.labels("label")[row];
        return Optional.of(new Reference(
                label.isEmpty() ? referencePoints.labels("quantity")[row] : label,
                referencePoints.numbers("estimate")[row]));
    }

    /**
     * The latest value over a reference point. A model's own ratio is preferred, as its interval allows for the doubt
     * that the two share.
     */
    public Optional<Estimate> relative(String column, String role) {
        return reference(role)
                .flatMap(point -> latest(ratioColumn(role))
                        .or(() -> latest(column).map(estimate -> estimate.over(point.value()))));
    }

    /** "biomass_target" has its ratio in "biomass_over_target". */
    public static String ratioColumn(String role) {
        return role.replace("_", "_over_");
    }
}
