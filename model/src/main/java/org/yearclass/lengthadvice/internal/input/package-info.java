/**
 * Lengths by year, and draws of the life history that they are read with.
 *
 * <p>It may use the folder {@code internal} of its own layer, the layers {@code composition}, {@code data} and {@code
 * growth}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.lengthadvice.internal.input;
