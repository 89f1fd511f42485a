/**
 * A posterior's draws, where the released base class of {@code Posterior} names them.
 *
 * <p>It may use the folders {@code objective} and {@code sampling} of its own layer, the layer {@code population}, and
 * the shared {@code internal} and {@code run}.
 */
package org.yearclass.assessment.internal;
