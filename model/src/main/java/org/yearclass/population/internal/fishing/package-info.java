/**
 * One step of natural and fishing mortality, as nodes of a graph.
 *
 * <p>It may use the folder {@code spec} of its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.population.internal.fishing;
