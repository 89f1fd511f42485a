/**
 * Joins the views and the progress bar to a running kernel.
 *
 * <p>It may use the folders {@code plot} and {@code view} of its own layer, the layers {@code data} and {@code cluster}, and the shared
 * {@code internal} and {@code run}.
 */
package org.yearclass.notebook.internal.kernel;
