package org.yearclass.notebook.internal.view;

import tech.tablesaw.api.Table;

/** A table to be shown with this many of its rows. */
public record TableView(Table table, int rows) {
    @Override
    public String toString() {
        return table.print(rows);
    }
}
