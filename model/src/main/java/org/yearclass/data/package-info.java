/**
 * Reads samples and other tables from files, and checks them.
 *
 * <p>It may use its own internal folders, and the shared {@code internal} and {@code run}.
 */
package org.yearclass.data;
