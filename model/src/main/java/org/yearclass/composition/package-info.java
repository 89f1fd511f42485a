/**
 * Length frequencies and age compositions of a catch or a survey, and the checks on otoliths.
 *
 * <p>It may use its own internal folders, the layers {@code data} and {@code strata}, and the shared {@code internal}
 * and {@code run}.
 */
package org.yearclass.composition;
