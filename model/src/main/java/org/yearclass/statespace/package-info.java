/**
 * Models whose states are random effects: the state-space age model, and surplus production.
 *
 * <p>It may use its own internal folders, the layers {@code advice}, {@code data} and {@code population}, and the
 * shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace;
