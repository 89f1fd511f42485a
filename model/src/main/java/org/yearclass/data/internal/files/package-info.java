/**
 * Opens text files and workbooks as grids of text.
 *
 * <p>It may use the folders {@code columns} and {@code internal} of its own layer, and the shared {@code internal} and
 * {@code run}.
 */
package org.yearclass.data.internal.files;
