/**
 * Survey indices, total mortality, and the checks on a survey's design.
 *
 * <p>It may use its own internal folders, the layers {@code composition} and {@code data}, and the shared {@code
 * internal} and {@code run}.
 */
package org.yearclass.survey;
