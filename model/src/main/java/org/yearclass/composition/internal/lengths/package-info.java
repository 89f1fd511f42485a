/**
 * Raises measured fish to a catch or a survey's area, and adds them up by length.
 *
 * <p>It may use the folders {@code bootstrap} and {@code sampling} of its own layer, the layers {@code data} and
 * {@code strata}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.composition.internal.lengths;
