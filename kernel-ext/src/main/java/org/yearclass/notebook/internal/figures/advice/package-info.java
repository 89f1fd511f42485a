/**
 * Figures of advice sheets, decision tables and yields.
 *
 * <p>It may use the folders {@code assessment}, {@code figures} and {@code plot} of its own layer, the layer {@code
 * advice}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.advice;
