/**
 * The intervals and results that every method of length advice shares.
 *
 * <p>It may use the shared {@code internal} and {@code run} alone.
 */
package org.yearclass.lengthadvice.internal;
