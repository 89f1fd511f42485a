package org.yearclass.notebook.internal.view;

import java.util.List;
import org.yearclass.internal.Lists;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Columns that a result keeps under their released names, beside their standard ones. A view shows only the latter. */
final class FormerColumns {
    /** A former name, then its standard one. */
    private static final List<List<String>> SAME = List.of(
            List.of("value", "estimate"),
            List.of("parameter", "label"),
            List.of("parameter", "name"),
            List.of("lower", "lower_bound"),
            List.of("upper", "upper_bound"),
            List.of("length_cm", "lower_cm"),
            List.of("length_cm", "mean_length_cm"),
            List.of("mean_cm", "mean_length_cm"),
            List.of("fitted", "predicted"),
            List.of("fitted_cm", "predicted_cm"));

    /** These hold the same names in a former spelling. */
    private static final List<List<String>> RESPELLED = List.of(List.of("quantity", "name"), List.of("index", "name"));

    private FormerColumns() {}

    /** Each standard column takes the place of its former one. */
    static Table replaced(Table table) {
        Table shown = table.copy();
        for (List<String> pair : Lists.join(SAME, RESPELLED)) {
            if (shown.columnNames().containsAll(pair)) {
                Column<?> standard = shown.column(pair.get(1));
                if (RESPELLED.contains(pair)
                        || standard.asList().equals(shown.column(pair.get(0)).asList())) {
                    shown.removeColumns(pair.get(1)).replaceColumn(pair.get(0), standard);
                }
            }
        }
        return shown;
    }
}
