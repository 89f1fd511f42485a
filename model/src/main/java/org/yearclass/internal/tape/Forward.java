package org.yearclass.internal.tape;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.internal.math.Dense;

/** The value of each operation. Each loop is a method of its own, so that the JIT compiles it early and well. */
public final class Forward {
    private Forward() {}

    public static void run(Op op, Sparse matrix, double[][] in, double[] out) {
        switch (op) {
            case ADD -> add(in[0], in[1], out);
            case SUBTRACT -> subtract(in[0], in[1], out);
            case MULTIPLY -> multiply(in[0], in[1], out);
            case DIVIDE -> divide(in[0], in[1], out);
            case MIN -> min(in[0], in[1], out);
            case MAX -> max(in[0], in[1], out);
            case EXP -> exp(in[0], out);
            case LOG -> log(in[0], out);
            case LOG_GAMMA -> logGamma(in[0], out);
            case NORMAL_CDF -> normalCdf(in[0], out);
            case WEIGHTED_ROWS -> weightedRows(in[0], in[1], out);
            case MEAN_SURVIVAL -> meanSurvival(in[0], out);
            case SCALE -> scale(in[0], in[1][0], out);
            case MULTIPLY_ADD -> multiplyAdd(in[0], in[1], in[2], out);
            case DOT -> out[0] = Dense.dot(in[0], in[1]);
            case LARGEST -> out[0] = in[0][indexOfLargest(in[0])];
            case LINEAR -> matrix.apply(in, out);
            case BARANOV -> new CatchEquation(out.length, in[CatchEquation.BIOMASS].length).solve(in, out);
            case CONSTANT, INPUT, FURTHER_F -> throw new IllegalStateException(op + " is not worked out.");
        }
    }

    /** Addition, subtraction, multiplication or division. */
    static double ofNumbers(Op op, double a, double b) {
        if (op == Op.MULTIPLY || op == Op.DIVIDE) {
            return op == Op.MULTIPLY ? a * b : a / b;
        }
        return op == Op.ADD ? a + b : a - b;
    }

    public static void add(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    }

    public static void multiply(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / b[i];
        }
    }

    public static void min(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    public static void max(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void exp(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.exp(a[i]);
        }
    }

    private static void log(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.log(a[i]);
        }
    }

    private static void logGamma(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Gamma.logGamma(a[i]);
        }
    }

    private static void normalCdf(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = NormalCurve.below(a[i]);
        }
    }

    private static void weightedRows(double[] matrix, double[] weights, double[] out) {
        Arrays.fill(out, 0);
        for (int row = 0; row < weights.length; row++) {
            double weight = weights[row];
            int first = row * out.length;
            for (int i = 0; i < out.length; i++) {
                out[i] += weight * matrix[first + i];
            }
        }
    }

    private static void meanSurvival(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = MeanSurvival.of(a[i]);
        }
    }

    public static void scale(double[] a, double factor, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * factor;
        }
    }

    public static void multiplyAdd(double[] a, double[] b, double[] c, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i] + c[i];
        }
    }

    static int indexOfLargest(double[] a) {
        int best = 0;
        for (int i = 1; i < a.length; i++) {
            best = a[i] > a[best] ? i : best;
        }
        return best;
    }
}
