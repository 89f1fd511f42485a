/**
 * Axes, panels and their layout. It knows nothing of fish.
 *
 * <p>It may use the shared {@code internal} and {@code run} alone.
 */
package org.yearclass.notebook.internal.plot;
