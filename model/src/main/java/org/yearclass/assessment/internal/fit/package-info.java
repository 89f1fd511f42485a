/**
 * Minimises the objective, finds standard errors, and builds a fit's tables.
 *
 * <p>It may use the folders {@code likelihood}, {@code objective} and {@code observation} of its own layer, the layer
 * {@code population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.fit;
