package org.yearclass.statespace;

import java.util.List;
import org.yearclass.Result;
import tech.tablesaw.api.Table;

/** Short ways to read results in tests. */
final class Cells {
    private Cells() {}

    static Table where(Table table, String column, String value) {
        return table.where(table.stringColumn(column).isEqualTo(value));
    }

    static double[] column(Table table, String column) {
        return table.numberColumn(column).asDoubleArray();
    }

    static double cell(Table table, String keyColumn, String key, String column) {
        return column(where(table, keyColumn, key), column)[0];
    }

    /** The messages of one severity and kind. */
    static List<String> messages(Result result, String severity, String kind) {
        return where(where(result.warningTable(), "severity", severity), "kind", kind)
                .stringColumn("message")
                .asList();
    }
}
