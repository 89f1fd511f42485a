/**
 * What other layers read of samples: their frames, fish and dates, and the problems that an import found.
 *
 * <p>It may use the shared {@code internal} and {@code run} alone.
 */
package org.yearclass.data.internal;
