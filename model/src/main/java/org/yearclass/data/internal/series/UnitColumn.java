package org.yearclass.data.internal.series;

import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;

/** A column that gives each row's unit in words, as in "Kilograms", "Live Pounds" or "Tonnes - live weight". */
final class UnitColumn {
    private static final String HEADER =
            "(catch|weight|wt|landings?)?(units?|uom)(name|code|ofmeasure)?|weighttype|measure";

    private UnitColumn() {}

    static Optional<Integer> in(TextGrid grid) {
        return grid
                .columnsWhere(c ->
                        StandardColumn.simplify(grid.headers().get(c)).matches(HEADER)
                                && ValueClues.share(grid.cells(c), cell -> !NumberCells.isNumber(cell)) > 0.5
                                && Stream.of(grid.cells(c))
                                        .distinct()
                                        .anyMatch(cell -> tonnes(cell) > 0
                                                || cell.matches("(?i).*\\b(numbers?|no|n|fish|pieces)\\b.*")))
                .stream()
                .findFirst();
    }

    /** The cell without the words that say how the fish were weighed. */
    static String bare(String cell) {
        return StandardColumn.simplify(cell).replaceAll("live|whole|round|green|weight|landed", "");
    }

    /** The tonnes in the unit that a cell names; NaN if it is no unit of weight. */
    static double tonnes(String cell) {
        return SeriesHeaders.tonnes(bare(cell));
    }
}
