package org.yearclass.notebook.internal.view;

import java.util.List;
import org.yearclass.catchrates.StandardisedIndex;
import org.yearclass.notebook.internal.figures.catchrates.CatchRateFigures;

/** The result of standardising catch rates. */
final class CatchRateViews {
    static final List<Entry<?>> ENTRIES = List.of(new Entry<>(
            StandardisedIndex.class,
            (index, view) -> view.figure(CatchRateFigures.index(index))
                    .folded("The index", index.table())
                    .folded("The model's parts", ResultViews.withoutBlankColumns(index.models()))
                    .folded("Coefficients", index.coefficients())));

    private CatchRateViews() {}
}
