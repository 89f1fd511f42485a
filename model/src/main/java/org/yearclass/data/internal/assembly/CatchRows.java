package org.yearclass.data.internal.assembly;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;

/** A table with no lengths or ages, whose rows are the catches of nets, tows or transects. */
final class CatchRows {
    /** No length is zero, and many catches are. */
    private static final double USUAL_ZEROS = 0.2;

    private CatchRows() {}

    /** Names each tow by its row, if the user has said which column is the catch and none names the tow. */
    static TextGrid named(TextGrid grid, ColumnMatcher matcher, Problems problems) {
        boolean caught = grid.headers().stream()
                .filter(matcher::isSetByUser)
                .flatMap(header -> matcher.meaning(header, Role.TOWS).stream())
                .anyMatch(found ->
                        found.column() == StandardColumn.CATCH_KG || found.column() == StandardColumn.CATCH_NUMBER);
        if (!caught
                || matcher.isSetByUser("tow")
                || !Collections.disjoint(
                        IntStream.range(0, grid.headers().size())
                                .boxed()
                                .flatMap(c -> matcher.meaning(grid, c, Role.INDIVIDUALS).stream())
                                .toList(),
                        List.of(
                                StandardColumn.TOW,
                                StandardColumn.SET,
                                StandardColumn.LENGTH_CM,
                                StandardColumn.AGE))) {
            return grid;
        }
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                "tow",
                "No column names the tow, so each row is taken to be one, and is named by its number. If a column does, "
                        + Remedy.column("its header", "tow").hint() + ".");
        return grid.plus(
                "tow", IntStream.of(grid.rowNumbers()).mapToObj(String::valueOf).toArray(String[]::new));
    }

    /** The setting that reads one of these unknown columns as the catch, unless one is likelier to be a length. */
    static Optional<Remedy> likelyCatch(TextGrid grid, List<String> headers) {
        if (headers.stream()
                .anyMatch(header -> (header.matches("(?i).*(len|size).*|(.*[^a-z])?[tfs]l([^a-z].*)?")
                                && !header.matches("(?i).*(net|mesh|line|transect).*"))
                        || ValueClues.areClasses(ValueClues.numbers(cells(grid, header))))) {
            return Optional.empty();
        }
        return headers.stream()
                .filter(header -> namesACatch(header)
                        || ValueClues.share(cells(grid, header), cell -> NumberCells.loosely(cell) == 0) > USUAL_ZEROS)
                .min(Comparator.comparing(header -> !namesACatch(header)))
                .map(header -> Remedy.column(
                        header,
                        ValueClues.areWhole(ValueClues.numbers(cells(grid, header))) ? "catch_number" : "catch_kg"));
    }

    private static boolean namesACatch(String header) {
        return header.matches("(?i).*(catch|caught).*");
    }

    private static String[] cells(TextGrid grid, String header) {
        return grid.cells(grid.headers().indexOf(header));
    }
}
