/**
 * Each tow's mean length, and the variance between and within tows.
 *
 * <p>It may use the layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.strata.internal.variance;
