package org.yearclass.stock;

/** The state of a stock before its first catch on record. In both, the year classes that are then alive may be weak or strong. */
public enum StockStart {
    /** In equilibrium with no fishing. */
    UNFISHED,
    /** In equilibrium at a rate of fishing that is estimated. */
    FISHED
}
