package org.yearclass.notebook.internal.view;

import java.util.List;
import org.yearclass.notebook.internal.figures.stock.StockFigures;
import org.yearclass.stock.AssessedStock;
import org.yearclass.stock.StockData;

/** The results of a stock assessed from the user's own tables. */
final class StockViews {
    static final List<Entry<?>> ENTRIES = List.of(
            new Entry<>(StockData.class, (data, view) -> view.figure(StockFigures.coverage(data))),
            new Entry<>(
                    AssessedStock.class,
                    (stock, view) -> SheetViews.ENTRIES
                            .get(0)
                            .draw(stock.advice(), view)
                            .folded("Checks", stock.checks())
                            .folded("Choices", stock.choices())));

    private StockViews() {}
}
