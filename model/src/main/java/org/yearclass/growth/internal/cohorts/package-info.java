/**
 * The Bayesian length model: its data, its priors, and its density with an exact gradient. Every parameter is a
 * standard normal variable, which {@link org.yearclass.growth.internal.cohorts.Biology} turns into growth and mortality.
 * It may use the readers of {@code growth.internal}, and knows nothing of samplers or tables.
 */
package org.yearclass.growth.internal.cohorts;
