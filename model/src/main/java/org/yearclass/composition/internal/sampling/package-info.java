/**
 * The tows and fish of one estimate, by period and stratum.
 *
 * <p>It may use the layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.composition.internal.sampling;
