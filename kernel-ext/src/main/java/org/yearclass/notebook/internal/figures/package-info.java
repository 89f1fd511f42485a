/**
 * What figures share: the rows of a result's table, ready to draw.
 *
 * <p>It may use the folder {@code plot} of its own layer, the layers {@code advice}, {@code assessment}, {@code
 * composition}, {@code data}, {@code growth}, {@code lengthadvice}, {@code population}, {@code strata} and {@code
 * survey}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures;
