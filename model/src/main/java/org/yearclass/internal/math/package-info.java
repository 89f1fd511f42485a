/**
 * Optimisers, samplers and algebra that know nothing of fish. EJML factors the large matrices. The small ones of inner
 * loops are worked on in place.
 *
 * <p>It may use the folder {@code internal} of its own layer, but no layer that knows of fish.
 */
package org.yearclass.internal.math;
