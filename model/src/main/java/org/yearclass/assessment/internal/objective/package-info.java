/**
 * An assessment's settings, and its objective as a graph: series, priors and penalties.
 *
 * <p>It may use the folders {@code likelihood} and {@code observation} of its own layer, the layer {@code population},
 * and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.objective;
