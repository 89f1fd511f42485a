package org.yearclass.notebook.internal.view;

import java.util.List;

/** The results of a stock assessed from the user's own tables. */
final class StockViews {
    static final List<Entry<?>> ENTRIES = List.of();

    private StockViews() {}
}
