package org.yearclass.notebook.internal.view;

import java.util.List;

/** The results of standardised catch rates. */
final class CatchRateViews {
    static final List<Entry<?>> ENTRIES = List.of();

    private CatchRateViews() {}
}
