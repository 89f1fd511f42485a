/**
 * Other assessment programs' files, with one writer for each program.
 *
 * <p>It may use the layers {@code composition} and {@code survey}, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.exchange;
