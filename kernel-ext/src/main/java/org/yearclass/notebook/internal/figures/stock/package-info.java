/**
 * Figures of one stock's data, and of the fit to all its compositions.
 *
 * <p>It may use the folders {@code assessment}, {@code figures} and {@code plot} of its own layer, the layers {@code
 * assessment} and {@code stock}, and the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.notebook.internal.figures.stock;
