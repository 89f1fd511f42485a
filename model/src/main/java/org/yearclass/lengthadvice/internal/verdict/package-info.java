/**
 * Weighs the methods together, and says the stock's status in words.
 *
 * <p>It may use the folders {@code catchcurve}, {@code indicators}, {@code input}, {@code internal} and {@code spr} of
 * its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.lengthadvice.internal.verdict;
