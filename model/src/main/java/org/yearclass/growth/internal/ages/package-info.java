/**
 * Turns the proportions of a fit or a posterior into ages by year, and sets them beside the otoliths.
 *
 * <p>It may use the folder {@code input} of its own layer, the layers {@code composition} and {@code data}, and the
 * shared {@code internal} and {@code run}.
 */
package org.yearclass.growth.internal.ages;
