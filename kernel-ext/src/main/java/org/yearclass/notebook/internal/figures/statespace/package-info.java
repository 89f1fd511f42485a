/**
 * Figures of state-space and production models.
 *
 * <p>It may use the folders {@code figures} and {@code plot} of its own layer, the layers {@code advice} and {@code
 * statespace}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.statespace;
