/**
 * Figures of tows, strata, lengths, otoliths and ages.
 *
 * <p>It may use the folders {@code figures}, {@code growth} and {@code plot} of its own layer, the layers {@code
 * composition}, {@code data}, {@code growth} and {@code strata}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.samples;
