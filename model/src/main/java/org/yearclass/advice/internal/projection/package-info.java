/**
 * A population that runs on past its last year under a policy, and its steady states.
 *
 * <p>It may use the layers {@code assessment} and {@code population}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.advice.internal.projection;
