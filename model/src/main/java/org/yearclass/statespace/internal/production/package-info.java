/**
 * The surplus production model: its data, equations, fit and catch options.
 *
 * <p>It may use the layers {@code advice} and {@code population}, and the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace.internal.production;
