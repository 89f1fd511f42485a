/**
 * The settings of a model, as immutable data.
 *
 * <p>It may use the folder {@code values} of its own layer, the layer {@code data}, and the shared {@code internal}
 * and {@code run}.
 */
package org.yearclass.population.internal.spec;
