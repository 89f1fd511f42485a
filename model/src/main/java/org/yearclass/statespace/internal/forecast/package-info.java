/**
 * Reference points and catch options from a state-space fit.
 *
 * <p>It may use the folders {@code ages} and {@code stock} of its own layer, the layer {@code advice}, and the shared
 * {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace.internal.forecast;
