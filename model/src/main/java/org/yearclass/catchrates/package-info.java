/**
 * An abundance index from fishing events, with the effects of vessel, place, depth and the like taken out by a
 * generalised linear model. Start with {@link org.yearclass.catchrates.CatchRateModel}.
 *
 * <p>It may use its own internal folders, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.catchrates;
