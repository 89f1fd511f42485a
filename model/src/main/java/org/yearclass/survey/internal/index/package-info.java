/**
 * The stratified mean catch rate, its variances, and its exports.
 *
 * <p>It may use the layers {@code composition} and {@code data}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.survey.internal.index;
