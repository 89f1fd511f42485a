/**
 * The tables, curves and residuals of the length model's best fit.
 *
 * <p>It may use the folders {@code fit}, {@code input} and {@code model} of its own layer, the layer {@code data}, and
 * the shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.report;
