package org.yearclass.catchrates.internal.events;

import java.util.List;
import java.util.Locale;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;

/** The headers of the year, the catch and the effort. The last is empty if each event counts as one unit. */
public record EventColumns(String year, String caught, String effort) {
    private static final String YEAR = "(fishing|f|model)?(year|yr)";
    private static final String CATCH = ".*(catch|landings|landed).*";
    private static final String EFFORT = ".*(effort|swept|duration|hours|hooks|potlifts|daysfished).*";
    /** A column such as "catch_per_hour" is already a rate, and one such as "catch_date" is no amount. */
    private static final String NOT_AN_AMOUNT =
            ".*(per(hour|day|hook|km|ha|tow|unit|set|pot)|date|year|rate|units?$).*";

    static EventColumns of(RateOptions options, Warnings warnings) {
        Frame table = options.table;
        String year = chosen(table, options.yearColumn, "year", matching(table, YEAR, ""), warnings);
        String caught = chosen(table, options.catchColumn, "catch", matching(table, CATCH, NOT_AN_AMOUNT), warnings);
        List<String> efforts = matching(table, EFFORT, NOT_AN_AMOUNT).stream()
                .filter(name -> !name.equals(caught))
                .filter(name -> options.variables.stream()
                        .noneMatch(variable -> variable.column().equalsIgnoreCase(name)))
                .toList();
        if (options.perEvent) {
            return new EventColumns(year, caught, "");
        } else if (options.effortColumn.isEmpty() && efforts.isEmpty()) {
            warnings.warn(
                    "effort_assumed",
                    "No column was taken for effort, so the index is of catch per event. If effort varies, name it with"
                            + " effortColumn(...), or effort_column in a report.");
            return new EventColumns(year, caught, "");
        }
        return new EventColumns(year, caught, chosen(table, options.effortColumn, "effort", efforts, warnings));
    }

    private static List<String> matching(Frame table, String pattern, String excluded) {
        return table.columnNames().stream()
                .filter(name -> {
                    String letters = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
                    return letters.matches(pattern) && !letters.matches(excluded);
                })
                .toList();
    }

    private static String chosen(Frame table, String given, String role, List<String> likely, Warnings warnings) {
        if (!given.isEmpty()) {
            return table.field(given).name();
        }
        Require.that(
                likely.size() == 1,
                "Which column of " + table.name() + " is the " + role + "? It could be any of: "
                        + String.join(", ", likely.isEmpty() ? table.columnNames() : likely) + ". Name it with " + role
                        + "Column(...), or " + role + "_column in a report.");
        if (!likely.get(0).equalsIgnoreCase(role)) {
            warnings.note("data_reading_assumed", "'" + likely.get(0) + "' is taken as the " + role + ".");
        }
        return likely.get(0);
    }
}
