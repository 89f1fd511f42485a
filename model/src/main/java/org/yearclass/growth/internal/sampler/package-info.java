/**
 * Draws from the posterior of {@code growth.internal.cohorts}: finds its modes, weighs them, and runs chains that move
 * between them. It may use that package and {@code internal.math}.
 */
package org.yearclass.growth.internal.sampler;
