/**
 * Builds an assessment from a stock's tables, records each choice, and fits it.
 *
 * <p>It may use the folder {@code tables} of its own layer, the layers {@code assessment}, {@code data} and {@code
 * population}, and the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.stock.internal.model;
