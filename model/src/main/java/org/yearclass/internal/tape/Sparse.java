package org.yearclass.internal.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Terms out[row] += factor x input[column], grouped by input: those of input i end at {@code ends[i]}. */
public record Sparse(
        int[] ends,
        int[] rows,
        int[] columns,
        double[] factors,
        @Nullable Runs runs) {
    public static final Sparse NONE = new Sparse(new int[0], new int[0], new int[0], new double[0], null);

    Sparse withRuns() {
        return new Sparse(ends, rows, columns, factors, Runs.of(ends, rows, columns, factors));
    }

    long hash() {
        long all = Arrays.hashCode(ends);
        for (int k = 0; k < rows.length; k++) {
            all = ExpressionHashes.mix(
                    ExpressionHashes.mix(all, ((long) rows[k] << 32) + columns[k]),
                    Double.doubleToLongBits(factors[k]));
        }
        return all;
    }

    void apply(double[][] inputs, double[] out) {
        Arrays.fill(out, 0);
        if (runs != null) {
            runs.apply(inputs, out);
            return;
        }
        for (int i = 0, k = 0; i < inputs.length; i++) {
            double[] in = inputs[i];
            for (int end = ends[i]; k < end; k++) {
                out[rows[k]] += factors[k] * in[columns[k]];
            }
        }
    }

    /** An input with no adjoint has an empty array. */
    void reverse(double[] adjoint, double[][] adjoints) {
        if (runs != null) {
            runs.reverse(adjoint, adjoints);
            return;
        }
        for (int i = 0; i < adjoints.length; i++) {
            double[] in = adjoints[i];
            for (int k = i == 0 ? 0 : ends[i - 1], end = in.length == 0 ? 0 : ends[i]; k < end; k++) {
                in[columns[k]] += factors[k] * adjoint[rows[k]];
            }
        }
    }
}
