/**
 * Searches long simulations for MCY, MAY and CAY.
 *
 * <p>It may use the folder {@code projection} of its own layer, the layers {@code assessment} and {@code population},
 * and the shared {@code internal} and {@code run}.
 */
package org.yearclass.advice.internal.yields;
