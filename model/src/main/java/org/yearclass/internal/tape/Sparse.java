package org.yearclass.internal.tape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Terms out[row] += factor x input[column], grouped by input: those of input i end at {@code ends[i]}. */
public record Sparse(
        int[] ends,
        int[] rows,
        int[] columns,
        double[] factors,
        @Nullable Runs runs,
        boolean picks) {
    public static final Sparse NONE = new Sparse(new int[0], new int[0], new int[0], new double[0], null, false);

    /** With the quickest way to apply it: as picks, if each term copies one element to the next row; or else by any runs. */
    Sparse prepared() {
        boolean picking =
                ends.length == 1 && IntStream.range(0, rows.length).allMatch(k -> rows[k] == k && factors[k] == 1);
        return new Sparse(ends, rows, columns, factors, Runs.of(ends, rows, columns, factors), picking);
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
        if (picks && columns.length == out.length) {
            double[] in = inputs[0];
            for (int k = 0; k < out.length; k++) {
                out[k] = in[columns[k]];
            }
            return;
        }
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

    /** Leaves the adjoint zero. An input with no adjoint has an empty array. */
    void reverse(double[] adjoint, double[][] adjoints) {
        if (picks && columns.length == adjoint.length) {
            double[] to = adjoints[0];
            for (int k = 0; k < adjoint.length; k++) {
                to[columns[k]] += adjoint[k];
                adjoint[k] = 0;
            }
            return;
        }
        if (runs != null) {
            runs.reverse(adjoint, adjoints);
        }
        for (int i = 0; runs == null && i < adjoints.length; i++) {
            double[] in = adjoints[i];
            for (int k = i == 0 ? 0 : ends[i - 1], end = in.length == 0 ? 0 : ends[i]; k < end; k++) {
                in[columns[k]] += factors[k] * adjoint[rows[k]];
            }
        }
        Arrays.fill(adjoint, 0);
    }
}
