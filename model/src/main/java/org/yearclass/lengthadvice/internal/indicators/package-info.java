/**
 * Length indicators and their reference points.
 *
 * <p>It may use the folders {@code input} and {@code internal} of its own layer, and the shared {@code internal} and
 * {@code run}.
 */
package org.yearclass.lengthadvice.internal.indicators;
