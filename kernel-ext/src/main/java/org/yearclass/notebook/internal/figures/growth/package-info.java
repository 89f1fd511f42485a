/**
 * Figures of the length model, and of advice from lengths.
 *
 * <p>It may use the folders {@code figures} and {@code plot} of its own layer, the layers {@code composition}, {@code
 * growth} and {@code lengthadvice}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.growth;
