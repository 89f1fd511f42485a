/**
 * A stock's catches, biology, indices and compositions, read and checked.
 *
 * <p>It may use the layers {@code composition}, {@code data}, {@code growth}, {@code population}, {@code strata} and
 * {@code survey}, and the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.stock.internal.tables;
