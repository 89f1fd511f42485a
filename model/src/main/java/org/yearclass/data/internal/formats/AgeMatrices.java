package org.yearclass.data.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;

/** Finds every matrix of years by ages in a sheet. */
public final class AgeMatrices {
    private static final Pattern AGE = Pattern.compile("(?i)(?:a|x|age)?[ _]?(\\d{1,3})(\\+?)");
    private static final int FEWEST_AGES = 3;

    private AgeMatrices() {}

    public static Frame read(Document document, Problems problems) {
        List<List<String>> lines = DelimitedFile.lines(document, AGE.asMatchPredicate());
        NumberCells numbers = NumberCells.of(
                new TextGrid(
                        document.source(),
                        List.of(),
                        List.of(),
                        new int[0],
                        document.isSheet() ? TextGrid.FROM_TABLE : ','),
                lines.stream().map(cells -> cells.toArray(String[]::new)).toList(),
                null);
        Rows rows = new Rows(document.source())
                .text("series")
                .integer("year", "age")
                .flag("plus_group")
                .number("value", "effective_n");
        String title = document.name();
        List<String> header = List.of();
        List<Integer> skipped = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = lines.get(line);
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            if (!filled.isEmpty() && filled.get(0).matches("(18|19|20|21)\\d\\d") && !header.isEmpty()) {
                addYear(rows, title, header, cells, numbers, document.source() + ", row " + (line + 1));
            } else if (isHeader(filled)) {
                header = cells;
            } else if (filled.size() == 1) {
                title = filled.get(0).startsWith("sep=") ? title : filled.get(0);
            } else if (!filled.isEmpty()) {
                skipped.add(line + 1);
            }
        }
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                document.source(),
                "",
                "row",
                skipped,
                "Not read, as neither a title, a row of ages, nor a year under one.");
        Frame frame = rows.toFrame();
        Require.that(
                frame.size() > 0,
                "No matrix by age in " + document.source()
                        + ". Looked for a row of three or more consecutive ages, with rows below it that start with a year.");
        return frame;
    }

    private static boolean isHeader(List<String> cells) {
        int[] ages = cells.stream()
                .map(AGE::matcher)
                .filter(Matcher::matches)
                .mapToInt(age -> Integer.parseInt(age.group(1)))
                .toArray();
        return ages.length >= FEWEST_AGES && IntStream.range(1, ages.length).allMatch(i -> ages[i] == ages[i - 1] + 1);
    }

    private static void addYear(
            Rows rows, String title, List<String> header, List<String> cells, NumberCells numbers, String place) {
        IntToDoubleFunction number = c -> c < 0 || c >= cells.size() || NumberCells.isMissing(cells.get(c))
                ? Double.NaN
                : Double.parseDouble(numbers.plain(cells.get(c))
                        .orElseThrow(() -> new InputException(place + ": '" + cells.get(c)
                                + "' is not a number that reads one way. Correct it, or leave the cell empty.")));
        int year = Integer.parseInt(
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow());
        double size = number.applyAsDouble(IntStream.range(0, header.size())
                .filter(c -> StandardColumn.simplify(header.get(c)).matches("effectiven|neff|effectivesamplesize"))
                .findFirst()
                .orElse(-1));
        for (int c = 0; c < header.size(); c++) {
            Matcher age = AGE.matcher(header.get(c));
            if (age.matches()) {
                rows.add(
                        title,
                        year,
                        Integer.parseInt(age.group(1)),
                        !age.group(2).isEmpty(),
                        number.applyAsDouble(c),
                        size);
            }
        }
    }
}
