/**
 * Figures of survey indices, mortality, keys and covariates.
 *
 * <p>It may use the folders {@code figures}, {@code plot} and {@code samples} of its own layer, the layers {@code
 * composition} and {@code survey}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures.survey;
