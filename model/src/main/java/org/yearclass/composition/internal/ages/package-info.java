/**
 * Numbers at age with their replicates, however they were estimated, and their tables.
 *
 * <p>It may use the folder {@code sampling} of its own layer, the layer {@code data}, and the shared {@code internal}
 * and {@code run}.
 */
package org.yearclass.composition.internal.ages;
