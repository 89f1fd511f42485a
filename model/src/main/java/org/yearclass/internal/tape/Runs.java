package org.yearclass.internal.tape;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.math.Dense;

/**
 * A sparse matrix as runs of terms with one factor, in which the row, the column or both go up by one. Ageing, pooling
 * and spreading are a few long runs, which are much quicker than their terms one by one.
 */
final class Runs {
    private static final int FIELDS = 6;
    /** For each run: its input, length, first row, first column, and the steps in the row and the column. */
    private final int[] runs;

    private final double[] factors;

    private Runs(int[] runs, double[] factors) {
        this.runs = runs;
        this.factors = factors;
    }

    /** Null if the runs are too short to help. */
    static @Nullable Runs of(int[] ends, int[] rows, int[] columns, double[] factors) {
        IntStream.Builder runs = IntStream.builder();
        DoubleStream.Builder ofRuns = DoubleStream.builder();
        int count = 0;
        for (int input = 0, k = 0; input < ends.length; input++) {
            for (int length; k < ends[input]; k += length, count++) {
                int rowStep = k + 1 < ends[input] && rows[k + 1] == rows[k] ? 0 : 1;
                int columnStep = rowStep == 1 && k + 1 < ends[input] && columns[k + 1] == columns[k] ? 0 : 1;
                length = 1;
                while (k + length < ends[input]
                        && rows[k + length] == rows[k] + length * rowStep
                        && columns[k + length] == columns[k] + length * columnStep
                        && factors[k + length] == factors[k]) {
                    length++;
                }
                runs.add(input)
                        .add(length)
                        .add(rows[k])
                        .add(columns[k])
                        .add(rowStep)
                        .add(columnStep);
                ofRuns.add(factors[k]);
            }
        }
        return 5 * count <= rows.length
                ? new Runs(runs.build().toArray(), ofRuns.build().toArray())
                : null;
    }

    void apply(double[][] inputs, double[] out) {
        for (int r = 0, at = 0; r < factors.length; r++, at += FIELDS) {
            add(
                    out,
                    runs[at + 2],
                    runs[at + 4],
                    inputs[runs[at]],
                    runs[at + 3],
                    runs[at + 5],
                    runs[at + 1],
                    factors[r]);
        }
    }

    void reverse(double[] adjoint, double[][] adjoints) {
        for (int r = 0, at = 0; r < factors.length; r++, at += FIELDS) {
            if (adjoints[runs[at]].length > 0) {
                add(
                        adjoints[runs[at]],
                        runs[at + 3],
                        runs[at + 5],
                        adjoint,
                        runs[at + 2],
                        runs[at + 4],
                        runs[at + 1],
                        factors[r]);
            }
        }
    }

    private static void add(
            double[] to,
            int toStart,
            int toStep,
            double[] from,
            int fromStart,
            int fromStep,
            int length,
            double factor) {
        if (toStep == 0) {
            to[toStart] += factor * Dense.sum(from, fromStart, fromStart + length);
        } else if (fromStep == 0) {
            double amount = factor * from[fromStart];
            for (int i = toStart; i < toStart + length; i++) {
                to[i] += amount;
            }
        } else {
            for (int i = 0; i < length; i++) {
                to[toStart + i] += factor * from[fromStart + i];
            }
        }
    }
}
