/**
 * Finds an import's sources, and joins their tables into one set of samples.
 *
 * <p>It may use the folders {@code checks}, {@code columns}, {@code files}, {@code formats} and {@code internal} of
 * its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.data.internal.assembly;
