/**
 * What to catch: decision tables, yields and MIAEL estimates, from a fit or a posterior.
 *
 * <p>It may use its own internal folders, the layers {@code assessment} and {@code population}, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.advice;
