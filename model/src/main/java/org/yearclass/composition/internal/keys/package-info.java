/**
 * Ages by age-length keys.
 *
 * <p>It may use the folders {@code ages}, {@code bootstrap}, {@code lengths} and {@code sampling} of its own layer,
 * the layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.composition.internal.keys;
