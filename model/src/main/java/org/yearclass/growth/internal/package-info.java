/**
 * The best fit of the length model, and the reading of its data.
 *
 * <p>It may use the layers {@code composition} and {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal;
