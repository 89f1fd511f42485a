/**
 * Checks on a state-space fit: residuals, refits, and sampling without the approximation.
 *
 * <p>It may use the folders {@code ages} and {@code stock} of its own layer, and the shared {@code internal} and {@code
 * run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace.internal.checks;
