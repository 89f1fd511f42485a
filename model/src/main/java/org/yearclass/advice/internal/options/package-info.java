/**
 * A stock's history, reference points and catch options with their uncertainty, as the tables of an advice sheet.
 *
 * <p>It may use the folders {@code projection} and {@code yields} of its own layer, the layers {@code assessment} and
 * {@code population}, and the shared {@code internal} and {@code run}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.advice.internal.options;
