/**
 * Reads an assessment's catches, indices and compositions, wide or long, and picks one fishery or series from them.
 *
 * <p>It may use the folders {@code columns}, {@code files}, {@code formats} and {@code internal} of its own layer, and
 * the shared {@code internal} and {@code run}.
 */
package org.yearclass.data.internal.series;
