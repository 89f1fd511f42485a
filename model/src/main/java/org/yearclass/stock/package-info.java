/**
 * One stock, from its user's own tables or samples to an advice sheet, with every choice made by default and stated.
 *
 * <p>It may use its own internal folders, the layers {@code advice}, {@code assessment}, {@code composition}, {@code
 * data} and {@code population}, and the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.stock;
