/**
 * What a notebook calls to plot, save and report.
 *
 * <p>It may use its own internal folders, the layers {@code advice}, {@code assessment}, {@code catchrates}, {@code
 * composition}, {@code data}, {@code growth}, {@code lengthadvice}, {@code population}, {@code statespace}, {@code
 * stock}, {@code strata} and {@code survey}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.notebook;
