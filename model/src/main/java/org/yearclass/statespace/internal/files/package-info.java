/**
 * Reads Lowestoft files, and the configurations of the state-space age model.
 *
 * <p>It may use the folders {@code ages} and {@code stock} of its own layer, the layers {@code data} and {@code
 * population}, and the shared {@code internal}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace.internal.files;
