/**
 * Residuals, profiles, reweighting and refits.
 *
 * <p>It may use the folders {@code fit}, {@code likelihood}, {@code objective} and {@code observation} of its own
 * layer, the layer {@code population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.diagnostics;
