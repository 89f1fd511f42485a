/**
 * A stock's catches, surveys and biology by year and age, checked and lined up.
 *
 * <p>It may use the layer {@code population}, and the shared {@code internal}.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.statespace.internal.stock;
