package org.yearclass.notebook;

/** The figures of state-space and production models. They are reached through {@link Notebook}. */
class StateSpacePlots extends StockPlots {
    StateSpacePlots() {}
}
