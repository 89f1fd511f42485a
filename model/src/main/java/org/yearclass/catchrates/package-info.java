/**
 * Its job.
 *
 * <p>It may use
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.catchrates;
