/**
 * Exact gradients. A calculation is recorded once as a graph of operations on vectors, and a tape runs it forward and
 * backward.
 *
 * <p>It may use the folder {@code math} of its own layer, but no layer that knows of fish.
 */
package org.yearclass.internal.tape;
