/**
 * Figures of a model, its fit, its checks and its posterior.
 *
 * <p>It may use the folders {@code figures}, {@code plot}, {@code samples} and {@code survey} of its own layer, the
 * layers {@code assessment} and {@code population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.assessment;
