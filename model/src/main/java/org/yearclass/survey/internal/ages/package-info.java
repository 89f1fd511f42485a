/**
 * What a survey's ages say: total mortality, and differences between keys.
 *
 * <p>It may use the folder {@code index} of its own layer, the layers {@code composition} and {@code data}, and the
 * shared {@code internal} and {@code run}.
 */
package org.yearclass.survey.internal.ages;
