package org.yearclass.growth.internal.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;

/**
 * A symmetric matrix, or its Cholesky factor L, with a block on the diagonal for each sample and full rows for the shared
 * parameters. Each row is kept from its first column that can be nonzero up to the diagonal, and factoring adds no others.
 */
final class ArrowMatrix {
    private static final double DIFFERENCE = 1e-5;

    private final ParameterLayout at;
    private final int shared;
    private final double[][] rows;

    ArrowMatrix(ParameterLayout at) {
        this.at = at;
        shared = at.blocks * at.blockSize;
        rows = new double[at.size][];
        Arrays.setAll(rows, row -> new double[row - firstColumn(row) + 1]);
    }

    private int firstColumn(int row) {
        return row < shared ? row - row % at.blockSize : 0;
    }

    /** Adds the Hessian at x, by differences of the gradient. One difference serves the same column of every block. */
    ArrowMatrix addHessian(BoxBfgs.Function density, double[] x, double weight) {
        double[] gradient = new double[x.length];
        double[] moved = new double[x.length];
        density.at(x, gradient);
        double scale = weight / DIFFERENCE;
        for (int column = 0; column < at.blockSize; column++) {
            double[] near = x.clone();
            for (int i = column; i < shared; i += at.blockSize) {
                near[i] += DIFFERENCE;
            }
            density.at(near, moved);
            for (int row = 0; row < shared; row++) {
                if (row % at.blockSize >= column) {
                    rows[row][column] += scale * (moved[row] - gradient[row]);
                }
            }
        }
        for (int row = shared; row < x.length; row++) {
            double[] near = x.clone();
            near[row] += DIFFERENCE;
            density.at(near, moved);
            for (int column = 0; column <= row; column++) {
                rows[row][column] += scale * (moved[column] - gradient[column]);
            }
        }
        return this;
    }

    /** The factor of this matrix plus the least ridge, within a factor of two, that lifts every eigenvalue over the floor. */
    ArrowMatrix factorAbove(double floor) {
        double ridge = 0;
        while (factor(ridge - floor).isEmpty()) {
            ridge = Math.max(2 * ridge, floor / 4);
            if (ridge > 1e12) {
                // Only a matrix with a NaN comes here. The prior's curvature stands in for it.
                return new ArrowMatrix(at).factor(1).orElseThrow();
            }
        }
        return factor(ridge).orElseThrow();
    }

    /** Empty unless this matrix plus the ridge is positive definite. */
    Optional<ArrowMatrix> factor(double ridge) {
        ArrowMatrix factor = new ArrowMatrix(at);
        for (int i = 0; i < rows.length; i++) {
            double[] row = factor.rows[i];
            int first = firstColumn(i);
            for (int j = first; j < i; j++) {
                double[] other = factor.rows[j];
                row[j - first] = (rows[i][j - first] - offDiagonal(other, row, firstColumn(j) - first))
                        / other[other.length - 1];
            }
            double pivot = rows[i][i - first] + ridge - offDiagonal(row, row, 0);
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            row[i - first] = Math.sqrt(pivot);
        }
        return Optional.of(factor);
    }

    /** A row without its diagonal, times the values from {@code start} on. */
    private static double offDiagonal(double[] row, double[] values, int start) {
        if (start == 0) {
            return Dense.dot(row, values, 0, row.length - 1);
        }
        double sum = 0;
        for (int i = 0; i < row.length - 1; i++) {
            sum += row[i] * values[start + i];
        }
        return sum;
    }

    /**
     * Widens this factor's life history part of the way to the spread of these draws. Along a curved ridge the Hessian
     * gives the width that is safe for a step, and the draws the width that must be crossed.
     */
    ArrowMatrix widenedTowards(List<double[]> draws, double power) {
        int first = at.lifeHistory;
        int size = at.size - first;
        RealMatrix corner = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            corner.setRow(i, Arrays.copyOfRange(rows[first + i], first, first + size));
        }
        RealMatrix whitened = MatrixUtils.createRealMatrix(draws.stream()
                        .map(x -> Arrays.copyOfRange(x, first, first + size))
                        .toArray(double[][]::new))
                .multiply(corner);
        EigenDecomposition spread = new EigenDecomposition(new Covariance(whitened).getCovarianceMatrix());
        RealMatrix narrowing = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(spread.getRealEigenvalues())
                .map(variance -> Math.pow(Math.max(1, variance), -power / 2))
                .toArray());
        RealMatrix root = corner.multiply(spread.getV()).multiply(narrowing);
        RealMatrix widened = new CholeskyDecomposition(root.multiply(root.transpose()), 1e-6, 0).getL();
        for (int i = 0; i < size; i++) {
            System.arraycopy(widened.getRow(i), 0, rows[first + i], first, i + 1);
        }
        return this;
    }

    /** ln det L. */
    double logDeterminant() {
        return Arrays.stream(rows)
                .mapToDouble(row -> Math.log(row[row.length - 1]))
                .sum();
    }

    /** Replaces b by the solution of L y = b. */
    void solve(double[] b) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            b[i] = (b[i] - offDiagonal(row, b, i + 1 - row.length)) / row[row.length - 1];
        }
    }

    /** The solution of L' x = y. */
    double[] solveTransposed(double[] y) {
        double[] x = y.clone();
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            x[i] /= row[row.length - 1];
            addRow(x, -x[i], i);
        }
        return x;
    }

    /** L' x. */
    double[] timesTransposed(double[] x) {
        double[] y = new double[x.length];
        for (int i = 0; i < rows.length; i++) {
            y[i] += x[i] * rows[i][rows[i].length - 1];
            addRow(y, x[i], i);
        }
        return y;
    }

    /** Adds a multiple of a row without its diagonal. */
    private void addRow(double[] target, double scale, int i) {
        double[] row = rows[i];
        int first = i + 1 - row.length;
        if (first == 0) {
            Dense.addScaled(target, scale, row, 0, i);
        } else {
            for (int j = first; j < i; j++) {
                target[j] += scale * row[j - first];
            }
        }
    }
}
