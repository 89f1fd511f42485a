/**
 * Draws trips, tows, fish and otoliths again.
 *
 * <p>It may use the folders {@code ages} and {@code sampling} of its own layer, the layer {@code data}, and the shared
 * {@code internal} and {@code run}.
 */
package org.yearclass.composition.internal.bootstrap;
