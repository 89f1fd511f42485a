/**
 * An advice sheet's tables, and the sentences that sum them up.
 *
 * <p>It may use the shared {@code internal} and {@code run}.
 */
package org.yearclass.advice.internal.sheet;
