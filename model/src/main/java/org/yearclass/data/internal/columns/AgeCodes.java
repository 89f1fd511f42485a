package org.yearclass.data.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.data.internal.Remedy;
import org.yearclass.internal.Words;

/** Tells the codes in which salmon are aged, Gilbert-Rich 42 or European 1.2 and 12, from years. */
final class AgeCodes {
    private static final Pattern SALMON = Pattern.compile(
            "(?i)salmon|chinook|sockeye|steelhead|kokanee|oncorhynchus|(?<![a-z])(coho|chum|salar)(?![a-z])");

    /** Fewer true ages could all end in a low digit by chance. */
    private static final int FEWEST_UNNAMED = 20;

    private AgeCodes() {}

    /** The two notations give different ages for the same digits, so neither is converted. */
    static void refuse(TextGrid grid, int c) {
        List<String> ages = Stream.of(grid.cells(c))
                .filter(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                .toList();
        List<String> distinct =
                ages.stream().distinct().filter(NumberCells::isNumber).toList();
        if (distinct.isEmpty() || !(areGapped(distinct, ages.size()) || areOfSalmon(grid, ages, distinct))) {
            return;
        }
        String header = grid.headers().get(c);
        throw Remedy.covariate(header)
                .refusing(grid.source() + ": the ages in '" + header + "' look like salmon age codes, and not years: "
                        + Words.some(distinct) + ". Gilbert-Rich 42 and European 1.2 or 12 all mean a fish of 4. "
                        + "Write total ages in the column, or set it aside as below. If they are years, "
                        + Remedy.column(header, "age").hint() + ".");
    }

    /** True ages that span decades do not all end in 1 to 4. */
    private static boolean areGapped(List<String> distinct, int fish) {
        return fish >= FEWEST_UNNAMED
                && distinct.stream().allMatch(age -> age.matches("[0-8][1-4](\\.0+)?"))
                && distinct.stream().map(age -> age.charAt(0)).distinct().count() > 1;
    }

    private static boolean areOfSalmon(TextGrid grid, List<String> ages, List<String> distinct) {
        String[] cells = ages.toArray(String[]::new);
        double coded = ValueClues.share(cells, age -> age.matches("[0-8][1-6](\\.0+)?"));
        boolean digits = coded >= 0.5 && coded >= 0.95 * ValueClues.share(cells, age -> age.matches("\\d\\d(\\.0+)?"));
        // Fish that were caught on one date share a fraction of a year.
        boolean points = ValueClues.share(cells, age -> age.matches("[0-4][.,][1-6]")) >= 0.9
                && distinct.stream()
                                .map(age -> age.charAt(age.length() - 1))
                                .distinct()
                                .count()
                        > 1;
        return (digits || points) && ValueClues.speaksOf(grid, SALMON, 0.5);
    }
}
