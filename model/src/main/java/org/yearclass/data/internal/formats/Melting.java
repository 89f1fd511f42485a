package org.yearclass.data.internal.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.internal.Words;

/** Turns the columns of a matrix into rows, each of which keeps its other cells and its number in the file. */
final class Melting {
    private final TextGrid grid;
    private final Problems problems;

    Melting(TextGrid grid, Problems problems) {
        this.grid = grid;
        this.problems = problems;
    }

    /**
     * @param header of the new column that holds {@code labels}; empty if the columns differ only in sex
     * @param totals other columns of counts, which are left out
     * @param blank what an empty cell stands for
     */
    TextGrid ofCounts(
            List<Integer> across,
            String header,
            List<String> labels,
            List<String> sexes,
            List<Integer> totals,
            String blank) {
        Set<List<String>> seen = new HashSet<>();
        for (int i = 0; i < across.size(); i++) {
            if (!header.isEmpty() && !seen.add(List.of(labels.get(i), sexes.get(i)))) {
                throw new InputException(grid.source() + " has two columns of counts headed '"
                        + grid.headers().get(across.get(i))
                        + "'. Add them together, or put their sexes in the headers.");
            }
        }
        Set<Integer> inMatrix = Set.copyOf(across);
        List<Integer> skipped = grid.columnsWhere(c -> !inMatrix.contains(c)
                && (totals.contains(c)
                        || StandardColumn.simplify(grid.headers().get(c))
                                .matches("(grand|row)?(totals?|sum|tot)|all")));
        TextGrid rows = repeated(across, grid.columnsWhere(c -> !inMatrix.contains(c) && !skipped.contains(c)));
        if (!header.isEmpty()) {
            rows = rows.plus(header, column(across, i -> labels.get(i % across.size())));
        }
        if (sexes.stream().anyMatch(sex -> !sex.isEmpty())) {
            rows = rows.plus("sex", column(across, i -> sexes.get(i % across.size())));
        }
        problems.add(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                "",
                "Read as a matrix, with " + (header.isEmpty() ? "sex" : header) + " across it."
                        + (blank.isEmpty() ? "" : " An empty cell is no fish.")
                        + (skipped.isEmpty()
                                ? ""
                                : " Skipped as totals: "
                                        + Words.some(skipped.stream()
                                                .map(grid.headers()::get)
                                                .toList()) + "."));
        return rows.plus("count", cells(across, blank));
    }

    /** For columns that hold measurements, and may differ in length. */
    TextGrid ofValues(List<Integer> across, String header, List<String> labels, String valueHeader) {
        String[] values = cells(across, "");
        return repeated(across, List.of())
                .plus(header, column(across, i -> labels.get(i % across.size())))
                .plus(valueHeader, values)
                .where(row -> !NumberCells.isMissing(values[row]));
    }

    private TextGrid repeated(List<Integer> across, List<Integer> kept) {
        int width = across.size();
        DelimitedFile.requireFewRows(grid.source(), (long) grid.size() * width);
        return new TextGrid(
                grid.source(),
                kept.stream().map(grid.headers()::get).toList(),
                kept.stream()
                        .map(c -> column(across, i -> grid.cells(c)[i / width]))
                        .toList(),
                IntStream.range(0, grid.size() * width)
                        .map(i -> grid.rowNumbers()[i / width])
                        .toArray(),
                grid.separator(),
                grid.notes());
    }

    private String[] cells(List<Integer> across, String blank) {
        return column(across, i -> {
            int c = across.get(i % across.size());
            String cell = grid.cells(c)[i / across.size()];
            if (!NumberCells.isMissing(cell) && !NumberCells.isNumber(cell)) {
                throw grid.badCell(
                        c, i / across.size(), "is not a number. Correct it, leave the cell empty, or set it aside.");
            }
            return cell.isEmpty() ? blank : cell;
        });
    }

    private String[] column(List<Integer> across, IntFunction<String> cell) {
        return IntStream.range(0, grid.size() * across.size()).mapToObj(cell).toArray(String[]::new);
    }
}
