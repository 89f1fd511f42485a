package org.yearclass.internal.tape;

import java.util.Arrays;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Digamma;

/** Adds each operation's adjoint to those of its inputs. An input that needs none has an empty array, so its loop does nothing. */
final class Reverse {
    private Reverse() {}

    /** Leaves the adjoint zero, ready for its next use. Products and sums are most of the work, and do it all in one pass. */
    static void run(Op op, Sparse matrix, double[][] in, double[] value, double[] adjoint, double[][] to) {
        if (op == Op.MULTIPLY_ADD && to[0].length > 0 && to[1].length > 0 && to[2].length > 0) {
            bothFactorsAndAddend(to[0], to[1], to[2], in[0], in[1], adjoint);
        } else if (op == Op.MULTIPLY || op == Op.MULTIPLY_ADD) {
            if (op == Op.MULTIPLY_ADD) {
                addScaled(to[2], adjoint, 1);
            }
            product(in, adjoint, to);
        } else if (op == Op.ADD && to[0].length > 0 && to[1].length > 0) {
            bothAddends(to[0], to[1], adjoint);
        } else if (op == Op.LINEAR) {
            matrix.reverse(adjoint, to);
        } else {
            other(op, in, value, adjoint, to);
            Arrays.fill(adjoint, 0);
        }
    }

    /** Of {@link Forward#ofNumbers}. */
    static void ofNumbers(Op op, double[][] in, double value, double[] adjoint, double[][] to) {
        double each = adjoint[0];
        adjoint[0] = 0;
        if (op == Op.MULTIPLY) {
            add(to[0], 0, each * in[1][0]);
            add(to[1], 0, each * in[0][0]);
        } else if (op == Op.DIVIDE) {
            add(to[0], 0, each / in[1][0]);
            add(to[1], 0, -each * value / in[1][0]);
        } else {
            add(to[0], 0, each);
            add(to[1], 0, op == Op.ADD ? each : -each);
        }
    }

    private static void product(double[][] in, double[] adjoint, double[][] to) {
        if (to[0].length == 0) {
            oneFactor(to[1], in[0], adjoint);
        } else if (to[1].length == 0) {
            oneFactor(to[0], in[1], adjoint);
        } else {
            bothFactors(to[0], to[1], in[0], in[1], adjoint);
        }
    }

    private static void bothAddends(double[] toA, double[] toB, double[] adjoint) {
        for (int i = 0; i < adjoint.length; i++) {
            double each = adjoint[i];
            adjoint[i] = 0;
            toA[i] += each;
            toB[i] += each;
        }
    }

    private static void bothFactorsAndAddend(
            double[] toA, double[] toB, double[] toC, double[] a, double[] b, double[] adjoint) {
        for (int i = 0; i < adjoint.length; i++) {
            double each = adjoint[i];
            adjoint[i] = 0;
            toC[i] += each;
            toA[i] += each * b[i];
            toB[i] += each * a[i];
        }
    }

    private static void oneFactor(double[] to, double[] other, double[] adjoint) {
        if (to.length == 0) {
            Arrays.fill(adjoint, 0);
        }
        for (int i = 0; i < to.length; i++) {
            to[i] += adjoint[i] * other[i];
            adjoint[i] = 0;
        }
    }

    private static void bothFactors(double[] toA, double[] toB, double[] a, double[] b, double[] adjoint) {
        for (int i = 0; i < adjoint.length; i++) {
            double each = adjoint[i];
            adjoint[i] = 0;
            toA[i] += each * b[i];
            toB[i] += each * a[i];
        }
    }

    private static void other(Op op, double[][] in, double[] value, double[] adjoint, double[][] to) {
        switch (op) {
            case ADD -> {
                addScaled(to[0], adjoint, 1);
                addScaled(to[1], adjoint, 1);
            }
            case SUBTRACT -> {
                addScaled(to[0], adjoint, 1);
                addScaled(to[1], adjoint, -1);
            }

            case DIVIDE -> divide(in[1], value, adjoint, to);
            case MIN, MAX -> choose(in[0], value, adjoint, to);
            case EXP -> addProduct(to[0], adjoint, value);
            case LOG -> addRatio(to[0], adjoint, in[0]);
            case MEAN_SURVIVAL -> meanSurvival(in[0], value, adjoint, to[0]);
            case SCALE -> {
                addScaled(to[0], adjoint, in[1][0]);
                if (to[1].length > 0) {
                    to[1][0] += Dense.dot(adjoint, in[0]);
                }
            }
            case DOT -> {
                addScaled(to[0], in[1], adjoint[0]);
                addScaled(to[1], in[0], adjoint[0]);
            }
            case LARGEST -> to[0][Forward.indexOfLargest(in[0])] += adjoint[0];

            case LOG_GAMMA -> logGamma(in[0], adjoint, to[0]);
            case NORMAL_CDF -> normalCdf(in[0], adjoint, to[0]);
            case WEIGHTED_ROWS -> weightedRows(in[0], in[1], adjoint, to);
            case CONSTANT, INPUT, BARANOV, FURTHER_F, LINEAR, MULTIPLY, MULTIPLY_ADD ->
                throw new IllegalStateException(op + " has no derivative here.");
        }
    }

    static void add(double[] to, int index, double amount) {
        if (to.length > 0) {
            to[index] += amount;
        }
    }

    static void addScaled(double[] to, double[] a, double factor) {
        for (int i = 0; i < to.length; i++) {
            to[i] += a[i] * factor;
        }
    }

    private static void addProduct(double[] to, double[] a, double[] b) {
        for (int i = 0; i < to.length; i++) {
            to[i] += a[i] * b[i];
        }
    }

    private static void addRatio(double[] to, double[] a, double[] b) {
        for (int i = 0; i < to.length; i++) {
            to[i] += a[i] / b[i];
        }
    }

    private static void divide(double[] divisor, double[] value, double[] adjoint, double[][] to) {
        addRatio(to[0], adjoint, divisor);
        for (int i = 0; i < to[1].length; i++) {
            to[1][i] -= adjoint[i] * value[i] / divisor[i];
        }
    }

    private static void choose(double[] first, double[] value, double[] adjoint, double[][] to) {
        for (int i = 0; i < value.length; i++) {
            add(to[value[i] == first[i] ? 0 : 1], i, adjoint[i]);
        }
    }

    private static void meanSurvival(double[] z, double[] value, double[] adjoint, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += adjoint[i] * MeanSurvival.slope(z[i], value[i]);
        }
    }

    private static void logGamma(double[] x, double[] adjoint, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += adjoint[i] * Digamma.of(x[i]);
        }
    }

    private static void normalCdf(double[] z, double[] adjoint, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += adjoint[i] * NormalCurve.density(z[i]);
        }
    }

    private static void weightedRows(double[] matrix, double[] weights, double[] adjoint, double[][] to) {
        double[] toMatrix = to[0];
        for (int row = 0; row < weights.length; row++) {
            int first = row * adjoint.length;
            double weight = weights[row];
            double sum = 0;
            for (int i = 0; i < adjoint.length; i++) {
                sum += adjoint[i] * matrix[first + i];
            }
            add(to[1], row, sum);
            for (int i = 0, end = toMatrix.length == 0 ? 0 : adjoint.length; i < end; i++) {
                toMatrix[first + i] += adjoint[i] * weight;
            }
        }
    }
}
