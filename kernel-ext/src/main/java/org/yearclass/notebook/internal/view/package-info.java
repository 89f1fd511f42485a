/**
 * What each value looks like as a cell's output. It knows of no kernel.
 *
 * <p>It may use the folders {@code advice}, {@code assessment}, {@code catchrates}, {@code growth}, {@code plot},
 * {@code samples}, {@code statespace}, {@code stock} and {@code survey} of its own layer, the layers {@code advice},
 * {@code assessment}, {@code catchrates}, {@code composition}, {@code data}, {@code growth}, {@code lengthadvice},
 * {@code population}, {@code statespace}, {@code stock}, {@code strata} and {@code survey}, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.notebook.internal.view;
