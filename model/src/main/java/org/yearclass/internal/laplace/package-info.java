/**
 * Random effects, integrated out by the Laplace approximation. A joint density is recorded on single numbers, so that
 * its sparse Hessian, and the exact gradient of that Hessian's determinant, cost only what is not zero.
 *
 * <p>It may use the folders {@code math} and {@code tape} of its own layer, and the shared {@code run}, but no layer
 * that knows of fish.
 */
@org.jspecify.annotations.NullMarked
package org.yearclass.internal.laplace;
