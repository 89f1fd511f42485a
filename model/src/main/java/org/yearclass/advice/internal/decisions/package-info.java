/**
 * Projects each draw under each policy, and measures how the policies do.
 *
 * <p>It may use the folder {@code projection} of its own layer, the layers {@code assessment} and {@code population},
 * and the shared {@code internal} and {@code run}.
 */
package org.yearclass.advice.internal.decisions;
