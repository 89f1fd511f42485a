/**
 * Fits a population model to observations, checks the fit, and samples its posterior.
 *
 * <p>It may use its own internal folders, the layer {@code population}, and the shared {@code internal} and {@code
 * run}.
 */
package org.yearclass.assessment;
