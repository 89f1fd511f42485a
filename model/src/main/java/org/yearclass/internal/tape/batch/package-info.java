/**
 * Runs a graph forward for many sets of inputs at once, for importance sampling and projections.
 *
 * <p>It may use the folder {@code tape} of its own layer, but no layer that knows of fish.
 */
package org.yearclass.internal.tape.batch;
