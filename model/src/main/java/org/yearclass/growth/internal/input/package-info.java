/**
 * The length model's settings, and its sources read into samples.
 *
 * <p>It may use the layers {@code composition} and {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.input;
