/**
 * Finds the length model's best fit, its effects and its standard errors.
 *
 * <p>It may use the folders {@code ages}, {@code input} and {@code model} of its own layer, the layer {@code data},
 * and the shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.fit;
