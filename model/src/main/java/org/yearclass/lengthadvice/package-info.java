/**
 * Advice for a stock that has length samples, but no ages, catch history or index.
 *
 * <p>Describe the species with a {@link org.yearclass.lengthadvice.LifeHistory}, and give it with the lengths to
 * {@link org.yearclass.lengthadvice.LengthAdvice}. Every method takes the stock to be in a steady state, and the gear
 * to catch all large fish alike.
 *
 * <p>Symbols: Linf is the mean length that fish grow towards, and K the von Bertalanffy growth rate. M, F and Z are
 * natural, fishing and total mortality. All four rates are per year. SL50 and SL95 are the lengths at which the gear
 * catches 50% and 95% of the fish that it meets.
 *
 * <p>It may use its own internal folders, the layers {@code composition}, {@code data} and {@code growth}, and the
 * shared {@code internal} and {@code run}.
 */
package org.yearclass.lengthadvice;
