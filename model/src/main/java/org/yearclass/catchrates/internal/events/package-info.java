/**
 * From a user's table to the rates and terms that can be fitted.
 *
 * <p>It may use the folder {@code glm} of its own layer, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.catchrates.internal.events;
