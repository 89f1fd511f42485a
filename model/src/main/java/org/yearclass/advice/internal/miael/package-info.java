/**
 * Simulates and refits true populations, to shrink an estimate by how little the data say.
 *
 * <p>It may use the folder {@code projection} of its own layer, the layers {@code assessment} and {@code population},
 * and the shared {@code internal} and {@code run}.
 */
package org.yearclass.advice.internal.miael;
