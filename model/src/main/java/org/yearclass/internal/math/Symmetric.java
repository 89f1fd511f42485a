package org.yearclass.internal.math;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecomposition_DDRB_to_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;

/** A large symmetric matrix, factored by EJML when first asked. For one thread. */
public final class Symmetric {
    private final DMatrixRMaj matrix;
    private final Map<Double, Boolean> above = new HashMap<>();
    private @Nullable EigenDecomposition_F64<DMatrixRMaj> eigen;

    /** The mean of a matrix and its transpose. */
    public Symmetric(DMatrixRMaj nearlySymmetric) {
        matrix = CommonOps_DDRM.transpose(nearlySymmetric, null);
        CommonOps_DDRM.add(0.5, matrix, 0.5, nearlySymmetric, matrix);
    }

    /** Whether every eigenvalue is above the floor: just then does A - floor I have a Cholesky factor. */
    public boolean isAbove(double floor) {
        return above.computeIfAbsent(floor, unused -> {
            DMatrixRMaj shifted = matrix.copy();
            for (int i = 0; i < shifted.numRows; i++) {
                shifted.add(i, i, -floor);
            }
            return factor(shifted);
        });
    }

    /** Overwrites a matrix with its lower Cholesky factor, if it has one. By blocks, that is quicker from 100 rows or so. */
    private static boolean factor(DMatrixRMaj matrix) {
        CholeskyDecomposition_DDRB_to_DDRM cholesky = new CholeskyDecomposition_DDRB_to_DDRM(true);
        if (matrix.numRows == 0 || !cholesky.decompose(matrix.copy())) {
            return matrix.numRows == 0;
        }
        matrix.setTo(cholesky.getT(null));
        return true;
    }

    /**
     * The inverse, with each eigenvalue counted by its size, and as at least the floor, which is above zero. Where none is
     * that low, it comes from the Cholesky factor, which is many times quicker than eigenvectors.
     */
    public DMatrixRMaj inverse(double floor) {
        DMatrixRMaj lower = matrix.copy();
        if (matrix.numRows == 0) {
            return lower;
        }
        if (above.getOrDefault(floor, true) && factor(lower)) {
            DMatrixRMaj inverse = fromFactor(lower.get2DData());
            // No eigenvalue of the inverse is above its norm, which often saves a second factorisation.
            if (NormOps_DDRM.normF(inverse) < 1 / floor) {
                above.put(floor, true);
            }
            if (isAbove(floor)) {
                return inverse;
            }
        }
        return withEigenvalues(value -> 1 / Math.max(floor, Math.abs(value)));
    }

    /** X' X, for X the inverse of L. Each step adds one row to another; EJML's inverses go down columns, or multiply zeros. */
    private static DMatrixRMaj fromFactor(double[][] lower) {
        int size = lower.length;
        double[][] x = new double[size][size];
        for (int i = 0; i < size; i++) {
            x[i][i] = 1 / lower[i][i];
            for (int k = 0; k < i; k++) {
                Dense.addScaled(x[i], -lower[i][k] * x[i][i], x[k], 0, k + 1);
            }
        }
        DMatrixRMaj inverse = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            double[] row = new double[i + 1];
            for (int k = i; k < size; k++) {
                Dense.addScaled(row, x[k][i], x[k], 0, i + 1);
            }
            for (int j = 0; j <= i; j++) {
                inverse.set(i, j, row[j]);
                inverse.set(j, i, row[j]);
            }
        }
        return inverse;
    }

    /** V f(D) V', for the eigenvectors V and eigenvalues D. */
    public DMatrixRMaj withEigenvalues(DoubleUnaryOperator change) {
        if (eigen == null) {
            eigen = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
            if (!eigen.decompose(matrix.copy())) {
                throw new IllegalStateException("The eigenvalues of a symmetric matrix were not found.");
            }
        }
        int size = matrix.numRows;
        DMatrixRMaj vectors = new DMatrixRMaj(size, size);
        double[] changed = new double[size];
        for (int k = 0; k < size; k++) {
            System.arraycopy(Objects.requireNonNull(eigen.getEigenVector(k)).data, 0, vectors.data, k * size, size);
            changed[k] = change.applyAsDouble(eigen.getEigenvalue(k).real);
        }
        DMatrixRMaj scaled = vectors.copy();
        CommonOps_DDRM.multRows(changed, scaled);
        return CommonOps_DDRM.multTransA(vectors, scaled, null);
    }
}
