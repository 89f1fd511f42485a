/**
 * Checks the annual cycle, and records a population in a graph: its unfished state, then year after year.
 *
 * <p>It may use the folders {@code fishing}, {@code spec} and {@code values} of its own layer, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.population.internal.dynamics;
