/**
 * The best-fit length model: its parameters, its growth equation and the lengths of a cohort.
 *
 * <p>It may use the folder {@code input} of its own layer, the layer {@code composition}, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.growth.internal.model;
