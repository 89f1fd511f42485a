/**
 * The published hoki models and tables, and simulators whose truth is known.
 *
 * <p>It may use the layers {@code advice}, {@code assessment}, {@code composition}, {@code data}, {@code growth},
 * {@code lengthadvice}, {@code population}, {@code statespace} and {@code strata}, and the shared {@code internal} and
 * {@code run}.
 */
package org.yearclass.datasets;
