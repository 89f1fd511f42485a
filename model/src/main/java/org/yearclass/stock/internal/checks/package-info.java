/**
 * Checks a fitted stock, and gives each check a verdict in words.
 *
 * <p>It may use the folder {@code model} of its own layer, the layers {@code assessment} and {@code population}, and
 * the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.stock.internal.checks;
