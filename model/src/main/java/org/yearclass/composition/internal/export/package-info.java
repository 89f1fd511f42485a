/**
 * The text of other programs' input files, which {@code exchange} and the released writers share.
 *
 * <p>It may use the folder {@code ages} of its own layer, the layer {@code data}, and the shared {@code internal} and
 * {@code run}.
 */
package org.yearclass.composition.internal.export;
