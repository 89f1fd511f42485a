package org.yearclass.notebook;

import org.yearclass.InputException;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.notebook.internal.figures.stock.StockFigures;
import org.yearclass.stock.StockData;

/** The figures of a stock assessed from the user's own tables. They are reached through {@link Notebook}. */
class StockPlots extends AssessmentPlots {
    StockPlots() {}

    /** The years that each of a stock's series covers. */
    public static Figure plot(StockData data) {
        return new Figure(StockFigures.coverage(data));
    }

    /**
     * The fit to every series of ages or lengths, in each year.
     *
     * @param fit of an assessment with such a series
     * @return one figure below another
     * @throws InputException if it has none
     */
    public static Figure plotCompositions(AssessmentFit fit) {
        return new Figure(StockFigures.compositions(fit)
                .orElseThrow(() -> new InputException("This assessment has no ages or lengths.")));
    }
}
