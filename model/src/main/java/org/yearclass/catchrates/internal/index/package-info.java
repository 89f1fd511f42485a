/**
 * A fitted model of catch rates, its index and its checks.
 *
 * <p>It may use the folders {@code events} and {@code glm} of its own layer, and the shared {@code internal} and {@code
 * run}.
 */
package org.yearclass.catchrates.internal.index;
