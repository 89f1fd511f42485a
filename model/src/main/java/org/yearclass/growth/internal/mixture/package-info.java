/**
 * A mixture of distributions in one length frequency, with no growth curve.
 *
 * <p>It may use the shared {@code internal} and {@code run} alone.
 */
package org.yearclass.growth.internal.mixture;
