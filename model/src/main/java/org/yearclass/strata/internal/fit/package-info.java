/**
 * Fits a tree to samples, tabulates it, and grows it again for a bootstrap.
 *
 * <p>It may use the folders {@code tree} and {@code variance} of its own layer, the layer {@code data}, and the shared
 * {@code internal} and {@code run}.
 */
package org.yearclass.strata.internal.fit;
