/**
 * What figures share: the rows of a result's table, and the plots of a posterior's draws.
 *
 * <p>It may use the folder {@code plot} of its own layer, the layer {@code assessment}, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.notebook.internal.figures;
