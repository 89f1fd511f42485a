/**
 * The number of threads that long calculations use.
 *
 * <p>It may use no layer that knows of fish.
 */
package org.yearclass.run;
