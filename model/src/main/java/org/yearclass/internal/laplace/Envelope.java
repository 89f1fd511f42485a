package org.yearclass.internal.laplace;

import java.util.Arrays;

/**
 * A sparse symmetric matrix with its Cholesky factor L. Each row is kept from its first entry to the diagonal, and L has
 * no entry outside that envelope. For states in order of time, the work grows in proportion to the years. EJML's sparse
 * Cholesky does not give the entries of the inverse that the determinant's gradient needs.
 */
final class Envelope {
    final int size;
    final double[] entries;
    /** The slope of ln det / 2 in each entry: that entry of the inverse, and half of it on the diagonal. */
    final double[] weights;

    private final int[] first;
    /** Row i, column j is at offset[i] + j. */
    private final int[] offset;

    private final double[] lower;
    private final double[] inverseDiagonal;

    Envelope(int[] firstColumns) {
        size = firstColumns.length;
        first = firstColumns;
        offset = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            offset[i] = count - first[i];
            count += i - first[i] + 1;
        }
        entries = new double[count];
        weights = new double[count];
        lower = new double[count];
        inverseDiagonal = new double[size];
    }

    /** For a column at or before the row. */
    int place(int row, int column) {
        return offset[row] + column;
    }

    boolean holds(int row, int column) {
        return column >= first[row];
    }

    /** Factors the matrix with this added to its diagonal, and gives whether that is positive definite. */
    boolean factor(double shift) {
        for (int i = 0; i < size; i++) {
            int row = offset[i];
            double pivot = entries[row + i] + shift;
            for (int j = first[i]; j < i; j++) {
                int other = offset[j];
                double sum = entries[row + j];
                for (int k = Math.max(first[i], first[j]); k < j; k++) {
                    sum -= lower[row + k] * lower[other + k];
                }
                sum *= inverseDiagonal[j];
                lower[row + j] = sum;
                pivot -= sum * sum;
            }
            if (!(pivot > 1e-14 * Math.abs(entries[row + i]) && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            inverseDiagonal[i] = 1 / Math.sqrt(pivot);
        }
        return true;
    }

    double halfLogDeterminant() {
        double sum = 0;
        for (double inverse : inverseDiagonal) {
            sum -= Math.log(inverse);
        }
        return sum;
    }

    /** Replaces b by the solution of L L' x = b. */
    void solve(double[] b) {
        solveLower(b);
        solveUpper(b);
    }

    void solveLower(double[] b) {
        for (int i = 0; i < size; i++) {
            int row = offset[i];
            double sum = b[i];
            for (int k = first[i]; k < i; k++) {
                sum -= lower[row + k] * b[k];
            }
            b[i] = sum * inverseDiagonal[i];
        }
    }

    void solveUpper(double[] b) {
        for (int i = size - 1; i >= 0; i--) {
            int row = offset[i];
            double x = b[i] * inverseDiagonal[i];
            b[i] = x;
            for (int k = first[i]; k < i; k++) {
                b[k] -= lower[row + k] * x;
            }
        }
    }

    /** Fills {@link #weights} by running the factorisation backward from ln det / 2, the sum of ln L[i][i]. */
    void invertWithin() {
        Arrays.fill(weights, 0);
        for (int i = size - 1; i >= 0; i--) {
            int row = offset[i];
            double ofPivot = (weights[row + i] + inverseDiagonal[i]) * inverseDiagonal[i];
            weights[row + i] = ofPivot / 2;
            for (int k = first[i]; k < i; k++) {
                weights[row + k] -= ofPivot * lower[row + k];
            }
            for (int j = i - 1; j >= first[i]; j--) {
                int other = offset[j];
                double weight = weights[row + j] * inverseDiagonal[j];
                weights[row + j] = weight;
                weights[other + j] -= weight * lower[row + j];
                for (int k = Math.max(first[i], first[j]); k < j; k++) {
                    weights[row + k] -= weight * lower[other + k];
                    weights[other + k] -= weight * lower[row + k];
                }
            }
        }
    }
}
