/**
 * The state-space age model: its settings, its equations and its fit.
 *
 * <p>It may use the folders {@code stock} and {@code statespace} of its own layer, and the shared {@code internal}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace.internal.ages;
