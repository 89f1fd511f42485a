/**
 * A population's tables and warnings at one set of parameter values.
 *
 * <p>It may use the folders {@code dynamics}, {@code fishing}, {@code spec} and {@code values} of its own layer, and
 * the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.population.internal.report;
