/**
 * Turns the draws of a length model's posterior into ages, tables and a verdict.
 *
 * <p>It may use the folders {@code ages}, {@code cohorts}, {@code input} and {@code sampler} of its own layer, the
 * layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.posterior;
