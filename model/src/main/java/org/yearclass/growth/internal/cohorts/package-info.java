/**
 * The Bayesian length model: its data, its priors, and its density with an exact gradient. Every parameter is a
 * standard normal variable, which {@link org.yearclass.growth.internal.cohorts.Biology} turns into growth and
 * mortality.
 *
 * <p>It may use the folder {@code input} of its own layer, the layers {@code composition} and {@code data}, and the
 * shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.cohorts;
