/**
 * What all of Yearclass shares: every answer is a {@link org.yearclass.Result}, and every refusal an {@link
 * org.yearclass.InputException}.
 *
 * <p>It may use no layer that knows of fish.
 */
package org.yearclass;
