/**
 * Draws from a posterior, by importance sampling or by NUTS.
 *
 * <p>It may use the folders {@code fit}, {@code likelihood} and {@code objective} of its own layer, the layer {@code
 * population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.sampling;
