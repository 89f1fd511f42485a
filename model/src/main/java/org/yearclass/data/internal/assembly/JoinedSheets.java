package org.yearclass.data.internal.assembly;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.DateCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.SexCells;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.data.internal.files.Document;
import org.yearclass.internal.Words;

/** Makes one table of sheets or files that have the same columns, such as a sheet for each year. */
final class JoinedSheets {
    /** The name that asks for every sheet. */
    static final String ALL = "*";

    private JoinedSheets() {}

    /** Unasked, only sheets named by year, date or sex are joined, as others may be copies or other species. */
    static TextGrid of(List<Document> documents, List<TextGrid> grids, Role role, String sheet, Problems problems) {
        TextGrid first = grids.get(0);
        if (grids.size() == 1) {
            return first;
        }
        List<String> names =
                documents.stream().map(document -> document.name().strip()).toList();
        String meaning = meaningOf(names);
        List<String> keys = keys(first);
        boolean alike = Set.copyOf(keys).size() == keys.size()
                && grids.stream().allMatch(grid -> Set.copyOf(keys(grid)).equals(Set.copyOf(keys)));
        if (!alike || (meaning.isEmpty() && !sheet.equals(ALL))) {
            throw Remedy.text("sheet", names.get(0))
                    .refusing("Both " + documents.get(0).source() + " and "
                            + documents.get(1).source() + " look like the " + role.label() + " table. Choose one of "
                            + Words.some(names)
                            + (alike
                                    ? ", or give " + ALL + " as the sheet to join them all."
                                    : ", or put them in one."));
        }
        String[] sheets = IntStream.range(0, grids.size())
                .boxed()
                .flatMap(i -> Collections.nCopies(grids.get(i).size(), names.get(i)).stream())
                .toArray(String[]::new);
        TextGrid joined = new TextGrid(
                        first.source().replaceFirst(", sheet '.*", "")
                                + (documents.get(0).isSheet() ? "" : " and others"),
                        first.headers(),
                        keys.stream()
                                .map(key -> grids.stream()
                                        .flatMap(grid ->
                                                Stream.of(grid.cells(keys(grid).indexOf(key))))
                                        .toArray(String[]::new))
                                .toList(),
                        grids.stream()
                                .flatMapToInt(grid -> IntStream.of(grid.rowNumbers()))
                                .toArray(),
                        first.separator(),
                        first.notes())
                .plus(TextGrid.SHEET, sheets);
        boolean labelled =
                !meaning.isEmpty() && !keys.contains(meaning) && !(meaning.equals("year") && keys.contains("date"));
        problems.add(
                ProblemKind.DATA_READ_AS,
                joined.source(),
                "",
                "Joined into one table: " + Words.some(names) + "."
                        + (labelled ? " Each one's name is its " + meaning + "." : ""));
        return labelled ? joined.plus(meaning, sheets) : joined;
    }

    private static List<String> keys(TextGrid grid) {
        return grid.headers().stream().map(ColumnMatcher::key).toList();
    }

    private static String meaningOf(List<String> names) {
        if (ValueClues.areYears(names.toArray(String[]::new))) {
            return "year";
        } else if (names.stream().allMatch(DateCells::isDate)) {
            return "date";
        }
        return names.stream()
                        .allMatch(name -> name.length() > 3 && SexCells.of(name).isPresent())
                ? "sex"
                : "";
    }
}
