/**
 * Draws from the posterior of {@code growth.internal.cohorts}: finds its modes, weighs them, and runs chains that move
 * between them.
 *
 * <p>It may use the folder {@code cohorts} of its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.sampler;
