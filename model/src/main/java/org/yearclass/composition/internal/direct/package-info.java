/**
 * Ages by the direct method, in which each tow's otoliths stand for its catch.
 *
 * <p>It may use the folders {@code ages}, {@code bootstrap}, {@code lengths} and {@code sampling} of its own layer,
 * the layers {@code data} and {@code strata}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.composition.internal.direct;
