/**
 * Puts tows into strata, by a column or by a regression tree of mean length.
 *
 * <p>It may use its own internal folders, the layer {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.strata;
