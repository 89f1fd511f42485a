/**
 * A series' rows, and the predictions: one class for each thing that can be observed.
 *
 * <p>It may use the layer {@code population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal.observation;
