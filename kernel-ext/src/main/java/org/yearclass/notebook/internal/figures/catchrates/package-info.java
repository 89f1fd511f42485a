/**
 * Figures of standardised catch rates.
 *
 * <p>It may use the folders {@code figures} and {@code plot} of its own layer, the layer {@code catchrates}, and the
 * shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.catchrates;
