/**
 * Age-structured population models: stocks, fisheries, the annual cycle, and the values and parameters in them.
 *
 * <p>Symbols: M, F and Z are natural, fishing and total mortality, per year. B0 is a stock's unfished biomass, R0 its
 * unfished recruitment, and h its steepness.
 *
 * <p>It may use its own internal folders, the layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.population;
