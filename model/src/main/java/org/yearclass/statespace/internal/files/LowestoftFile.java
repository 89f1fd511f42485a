package org.yearclass.statespace.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.yearclass.InputException;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.statespace.internal.files.TextLines.Line;
import org.yearclass.statespace.internal.stock.Fleet;
import org.yearclass.statespace.internal.stock.YearsByAge;

/** One Lowestoft file: a title and a line of codes, then either one matrix or a block for each survey. */
final class LowestoftFile {
    private static final int TITLE_LINES = 2;
    private static final int OLDEST_AGE = 200;

    private final String name;
    private final List<Line> lines;
    private final Warnings warnings;
    private final boolean commas;
    private int next;

    LowestoftFile(Path file, Warnings warnings) {
        this.warnings = warnings;
        name = String.valueOf(file.getFileName());
        List<Line> all = TextLines.read(file, warnings);
        // Only a comma between two years shows that commas set cells apart, and are not decimal marks.
        commas = all.stream()
                .skip(TITLE_LINES)
                .limit(4)
                .anyMatch(line -> line.text().matches("\\s*\"?\\d{4}\"?\\s*,\\s*\"?\\d{4}\\b.*"));
        lines = all.stream()
                .skip(TITLE_LINES)
                .filter(line -> !cells(line).isEmpty())
                .toList();
        all.forEach(line -> line.require(
                !line.text().matches("\\s*#+'\\s*@.*"),
                "Yearclass does not support SAM's attribute "
                        + line.text().replaceFirst("[^@]*", "").strip()
                        + ". Take it out to fit the model without it."));
    }

    private List<String> cells(Line line) {
        return commas ? new Line(name, line.number(), line.text().replace(',', ' ')).cells() : line.cells();
    }

    /** A survey file has a name, and then years, where any other file has years and then ages. */
    boolean holdsSurveys() {
        return lines.size() > 1
                && !TextLines.isValue(cells(lines.get(0)).get(0))
                && TextLines.isValue(cells(lines.get(1)).get(0));
    }

    private Line take(String what) {
        if (next == lines.size()) {
            String place = lines.isEmpty()
                    ? name
                    : name + ", line " + lines.get(next - 1).number();
            throw new InputException(place + ": the file ends, but " + what + " should follow."
                    + " Check the years that it declares, and that it has two title lines.");
        }
        return lines.get(next++);
    }

    private int[] range(String what, int lowest, int highest) {
        Line line = take("the first and last " + what);
        List<String> cells = cells(line);
        line.require(
                cells.size() > 1,
                "this should be the first and last " + what + ". Check the lines above it, of which two are titles.");
        int first = line.whole(cells.get(0), "the first " + what, lowest, highest);
        return new int[] {first, line.whole(cells.get(1), "the last " + what, first, highest)};
    }

    /** @param objection says why a value cannot be right, or gives "" */
    YearsByAge matrix(DoubleFunction<String> objection) {
        int[] years = range("year", 1000, 3000);
        int[] ages = range("age", 0, OLDEST_AGE);
        Line codeLine = take("the layout code");
        int code = codeLine.whole(cells(codeLine).get(0), "the layout code", 1, 5);
        codeLine.require(
                code != 4,
                "the layout code must be 1 (a row a year), 2 (one row), 3 (one number) or 5 (one number a year).");
        boolean byYear = code == 1 || code == 5;
        boolean byAge = code <= 2;
        double[][] rows = rows(years[0], byYear ? years[1] : years[0], byAge ? ages[1] - ages[0] + 1 : 1, objection);
        if (next < lines.size()) {
            throw lines.get(next)
                    .refusal("the years " + years[0] + " to " + years[1] + " and layout code " + code + " call for "
                            + Words.count(rows.length, "row") + ", but more follow. Correct the years or the code.");
        }
        return YearsByAge.of(
                name,
                years[0],
                years[1],
                ages[0],
                ages[1],
                (year, age) -> rows[byYear ? year - years[0] : 0][byAge ? age - ages[0] : 0]);
    }

    List<Fleet> surveys() {
        List<Fleet> surveys = new ArrayList<>();
        do {
            surveys.add(survey());
        } while (next < lines.size());
        return surveys;
    }

    private Fleet survey() {
        Line title = take("a survey's name");
        title.require(
                !cells(title).stream().allMatch(TextLines::isValue),
                "this should be a survey's name. The survey above may have more rows than years.");
        int[] years = range("year", 1000, 3000);
        Line timing = take("the survey's timing");
        List<String> cells = cells(timing);
        timing.require(cells.size() >= 4, "this should be two codes, then the start and end as shares of the year.");
        double start = timing.value(cells.get(2));
        double end = timing.value(cells.get(3));
        timing.require(
                start >= 0 && start <= end && end <= 1,
                "the survey's start and end must be shares of the year, from 0 to 1 and in order.");
        int[] ages = range("age", Fleet.NO_AGE, OLDEST_AGE);
        int lastAge = ages[0] == Fleet.NO_AGE ? Fleet.NO_AGE : ages[1];
        double[][] rows = rows(years[0], years[1], lastAge - ages[0] + 2, value -> "");
        return new Fleet(
                title.text().replaceAll("^[\\s\"]+|[\\s\",;]+$", "").replaceAll("\\s+", " "),
                (start + end) / 2,
                YearsByAge.of(name, years[0], years[1], ages[0], lastAge, (year, age) -> {
                    double[] row = rows[year - years[0]];
                    return row[0] > 0 ? row[1 + age - ages[0]] / row[0] : Double.NaN;
                }));
    }

    private double[][] rows(int firstYear, int lastYear, int columns, DoubleFunction<String> objection) {
        double[][] rows = new double[lastYear - firstYear + 1][columns];
        int firstWidth = 0;
        for (int i = 0; i < rows.length; i++) {
            Line line = take("the row for " + (firstYear + i));
            List<String> cells = cells(line);
            line.require(
                    TextLines.isValue(cells.get(0)) || cells.size() >= columns,
                    "this should be the row for " + (firstYear + i) + ". Add the row, or correct the years above.");
            line.require(
                    cells.size() >= columns,
                    "the row for " + (firstYear + i) + " has " + Words.count(cells.size(), "value") + ", but needs "
                            + columns + ". Write NA where one is missing.");
            for (int c = 0; c < columns; c++) {
                rows[i][c] = line.value(cells.get(c));
                String problem = objection.apply(rows[i][c]);
                line.require(problem.isEmpty(), problem + ". It is " + cells.get(c) + ".");
            }
            int width = (int) cells.stream().takeWhile(TextLines::isValue).count();
            line.require(
                    i == 0 || width == firstWidth,
                    "this row has " + Words.count(width, "value") + ", but the row for " + firstYear + " has "
                            + firstWidth + ". Make them alike, so that no value is read at the wrong age.");
            line.require(
                    width == columns || rows[i][0] != firstYear + i,
                    "this row starts with its year, which the format has no column for. Take that column out.");
            firstWidth = width;
        }
        if (firstWidth > columns) {
            warnings.note(
                    "data_left_out",
                    name + " has " + Words.count(firstWidth - columns, "column") + " past the ages that it declares,"
                            + " ending at line " + lines.get(next - 1).number() + ". They are left out.");
        }
        return rows;
    }
}
