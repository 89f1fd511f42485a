package org.yearclass.stock;

/** What a stock's advice is made from. */
public enum StockEstimator {
    /** Medians and intervals of the posterior, by the No-U-Turn sampler. */
    POSTERIOR,
    /** The best fit and its standard errors. It is quicker, and its intervals are less sure where the data say little. */
    BEST_FIT
}
