package org.yearclass.strata.internal.fit;

import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.strata.Strata;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The stratum of each row of a tow table. */
public record Allocation(String[] stratum, boolean[] assumed) {

    public static Allocation of(Strata strata, Frame tows) {
        if (strata instanceof FittedTree tree && tree.canRead(tows)) {
            return tree.allocation(tows);
        }
        Frame allocated = Frame.of(strata.allocate(tows.toTable()));
        double[] flags = allocated.numbers("stratum_assumed");
        boolean[] assumed = new boolean[flags.length];
        IntStream.range(0, flags.length).forEach(row -> assumed[row] = flags[row] > 0);
        return new Allocation(allocated.labels("stratum"), assumed);
    }

    /** A stratum column that the table already has, and that differs, is kept as {@code given_stratum}. */
    public Table addedTo(Table tows) {
        Table copy = tows.copy();
        StringColumn strata = StringColumn.create("stratum", stratum);
        if (copy.containsColumn("stratum")
                && !copy.containsColumn("given_stratum")
                && !copy.column("stratum").asList().equals(strata.asList())) {
            copy.column("stratum").setName("given_stratum");
        }
        put(copy, strata);
        put(copy, BooleanColumn.create("stratum_assumed", assumed));
        return copy;
    }

    private static void put(Table table, Column<?> column) {
        if (table.containsColumn(column.name())) {
            table.removeColumns(column.name());
        }
        table.addColumns(column);
    }
}
