/**
 * Expressions, parameters and priors.
 *
 * <p>It may use the shared {@code internal} and {@code run} alone.
 */
package org.yearclass.population.internal.values;
