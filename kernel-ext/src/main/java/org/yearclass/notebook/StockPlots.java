package org.yearclass.notebook;

/** The figures of a stock assessed from the user's own tables. They are reached through {@link Notebook}. */
class StockPlots extends AssessmentPlots {
    StockPlots() {}
}
