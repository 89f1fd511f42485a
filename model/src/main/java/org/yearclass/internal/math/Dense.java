package org.yearclass.internal.math;

/** The few dense operations of the inner loops, in place. Commons Math allocates on every call. */
public final class Dense {
    private Dense() {}

    /** Four running sums, so that each addition need not wait for the last. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    public static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    public static double sum(double[] values) {
        return sum(values, 0, values.length);
    }

    /** a + factor x b, in a new array. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addScaled(sum, factor, b, 0, sum.length);
        return sum;
    }

    /** target += scale x values. */
    public static void addScaled(double[] target, double scale, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += scale * values[i];
        }
    }

    /**
     * Factors the first {@code pivots} columns of the lower triangle as L L', and leaves the Schur complement in the
     * rest. A pivot lost to rounding is raised to a tiny share of its diagonal.
     */
    public static void cholesky(double[][] a, int size, int pivots) {
        for (int i = 0; i < size; i++) {
            double[] row = a[i];
            for (int j = 0; j <= i; j++) {
                double value = row[j] - dot(row, a[j], 0, Math.min(j, pivots));
                if (j >= pivots) {
                    row[j] = value;
                } else if (j < i) {
                    row[j] = value / a[j][j];
                } else {
                    row[j] = Math.sqrt(Math.max(value, 1e-15 * row[j] + Double.MIN_NORMAL));
                }
            }
        }
    }

    /** Whether a symmetric matrix is positive definite beyond rounding. If so, {@code factor} holds its L. */
    public static boolean isPositiveDefinite(double[][] a, double[][] factor) {
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(a[i], 0, factor[i], 0, i + 1);
        }
        cholesky(factor, a.length, a.length);
        for (int i = 0; i < a.length; i++) {
            if (!(a[i][i] > 0 && factor[i][i] * factor[i][i] > 1e-13 * a[i][i])) {
                return false;
            }
        }
        return true;
    }

    /** Replaces b by the solution of L L' x = b. */
    public static void solve(double[][] lower, int size, double[] b) {
        for (int i = 0; i < size; i++) {
            b[i] = (b[i] - dot(lower[i], b, 0, i)) / lower[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            b[i] /= lower[i][i];
            addScaled(b, -b[i], lower[i], 0, i);
        }
    }
}
