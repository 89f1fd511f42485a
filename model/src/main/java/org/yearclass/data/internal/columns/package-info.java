/**
 * Finds what each column of a grid of text means, and reads its cells.
 *
 * <p>It may use the folder {@code internal} of its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.data.internal.columns;
