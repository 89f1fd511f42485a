/**
 * The error models: one class for each way that data can scatter about their predictions.
 *
 * <p>It may use the folder {@code observation} of its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.likelihood;
