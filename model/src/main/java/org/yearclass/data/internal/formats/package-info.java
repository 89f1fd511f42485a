/**
 * Turns other layouts, such as DATRAS and MEDITS files and matrices by length or age, into the standard tables.
 *
 * <p>It may use the folders {@code columns}, {@code files} and {@code internal} of its own layer, and the shared
 * {@code internal} and {@code run}.
 */
package org.yearclass.data.internal.formats;
