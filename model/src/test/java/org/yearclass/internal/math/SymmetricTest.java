package org.yearclass.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricTest {
    /** Q D Q', for a reflection Q = I - 2 v v' / v'v, so that its eigenvalues are known. */
    private static DMatrixRMaj withEigenvalues(double[] values, DoubleUnaryOperator change) {
        double[] v = new Random(1).doubles(values.length, -1, 1).toArray();
        DMatrixRMaj q = CommonOps_DDRM.identity(v.length);
        CommonOps_DDRM.multAddTransB(-2 / Dense.dot(v, v), new DMatrixRMaj(v), new DMatrixRMaj(v), q);
        DMatrixRMaj diagonal =
                CommonOps_DDRM.diag(Arrays.stream(values).map(change).toArray());
        return CommonOps_DDRM.mult(CommonOps_DDRM.mult(q, diagonal, null), q, null);
    }

    /** The larger size spans several of EJML's blocks. The least eigenvalue decides between Cholesky and eigenvectors. */
    @ParameterizedTest
    @CsvSource({"1, 3", "5, 50", "150, 1.01", "150, 0.99", "150, 0", "150, -7"})
    void theInverseCountsEachEigenvalueAsAtLeastTheFloor(int size, double least) {
        double[] values = IntStream.range(0, size)
                .mapToDouble(i -> i == 0 ? least : 50.0 * i * i)
                .toArray();
        Symmetric matrix = new Symmetric(withEigenvalues(values, value -> value));
        assertThat(matrix.inverse(1).data)
                .containsExactly(withEigenvalues(values, value -> 1 / Math.max(1, Math.abs(value))).data, within(1e-9));
        assertThat(matrix.isAbove(1)).isEqualTo(least > 1);
        assertThat(matrix.isAbove(-0.1)).isEqualTo(least > -0.1);
    }

    @Test
    void digammaHasItsKnownValues() {
        double euler = 0.5772156649015329;
        assertThat(Digamma.of(0.5)).isCloseTo(-euler - 2 * Math.log(2), within(1e-14));
        double harmonic = 0;
        for (int n = 1; n < 40; harmonic += 1.0 / n++) {
            assertThat(Digamma.of(n)).isCloseTo(harmonic - euler, within(1e-14));
        }
    }
}
