/**
 * Growth and ages from lengths: the length model, mixtures, and curves through aged fish.
 *
 * <p>It may use its own internal folders, the layers {@code composition} and {@code data}, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.growth;
