/**
 * Generalised linear models of factors and covariates. They know nothing of fish.
 *
 * <p>It may use the shared {@code internal} and {@code run}.
 */
package org.yearclass.catchrates.internal.glm;
