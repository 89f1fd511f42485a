/**
 * Grows, prunes and edits a weighted regression tree.
 *
 * <p>It may use the layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.strata.internal.tree;
