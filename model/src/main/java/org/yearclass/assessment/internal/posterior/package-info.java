/**
 * A posterior's summaries, quantiles and warnings.
 *
 * <p>It may use the folders {@code internal}, {@code objective}, {@code observation} and {@code sampling} of its own
 * layer, the layer {@code population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.posterior;
