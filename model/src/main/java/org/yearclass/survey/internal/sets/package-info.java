/**
 * A row for each set, and the tests of what explains their differences.
 *
 * <p>It may use the folder {@code index} of its own layer, the layers {@code composition} and {@code data}, and the
 * shared {@code internal} and {@code run}.
 */
package org.yearclass.survey.internal.sets;
