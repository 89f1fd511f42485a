package org.yearclass.internal.math;

/**
 * Minimises g'd + d'Hd/2 for lower <= d <= upper, and optionally sum d = 0, by a primal active-set method from d = 0.
 * H must be positive definite. It runs millions of times on a dozen variables, so it allocates nothing.
 */
public final class BoxQp {
    private final int size;
    private final double[][] factor;
    private final double[] slope;
    private final double[] move;
    private final double[] ones;
    private final int[] free;
    /** -1 on the lower bound, 1 on the upper, 0 free. */
    private final int[] held;

    public BoxQp(int size) {
        this.size = size;
        factor = new double[size][size];
        slope = new double[size];
        move = new double[size];
        ones = new double[size];
        free = new int[size];
        held = new int[size];
    }

    /** Writes the solution into {@code d}. The bounds must include 0. */
    public void solve(double[][] h, double[] g, double[] lower, double[] upper, boolean sumToZero, double[] d) {
        for (int i = 0; i < size; i++) {
            d[i] = 0;
            held[i] = lower[i] >= 0 ? -1 : upper[i] <= 0 ? 1 : 0;
        }
        int released = -1;
        for (int round = 0; round < 10 * size + 10; round++) {
            int count = 0;
            for (int i = 0; i < size; i++) {
                if (held[i] == 0) {
                    free[count++] = i;
                }
            }
            updateSlope(h, g, d);
            double multiplier = newtonMove(h, count, sumToZero);
            int blocked = advance(count, lower, upper, d);
            if (blocked >= 0 && blocked == released) {
                // Rounding made its multiplier look wrong; releasing it again would cycle.
                return;
            }
            released = -1;
            if (blocked < 0) {
                updateSlope(h, g, d);
                released = mostViolated(h, multiplier, lower, upper);
                if (released < 0) {
                    return;
                }
                held[released] = 0;
            }
        }
    }

    private void updateSlope(double[][] h, double[] g, double[] d) {
        for (int i = 0; i < size; i++) {
            slope[i] = g[i] + Dense.dot(h[i], d, 0, size);
        }
    }

    /** The minimum over the free variables; gives the multiplier of the sum. */
    private double newtonMove(double[][] h, int count, boolean sumToZero) {
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                factor[a][b] = h[free[a]][free[b]];
            }
            move[a] = -slope[free[a]];
            ones[a] = 1;
        }
        Dense.cholesky(factor, count, count);
        Dense.solve(factor, count, move);
        if (!sumToZero || count == 0) {
            return 0;
        }
        Dense.solve(factor, count, ones);
        double multiplier = Dense.sum(move, 0, count) / Dense.sum(ones, 0, count);
        for (int a = 0; a < count; a++) {
            move[a] = count == 1 ? 0 : move[a] - multiplier * ones[a];
        }
        return multiplier;
    }

    /** Moves as far as the bounds allow; gives the variable that stopped it at once or on the way, or -1. */
    private int advance(int count, double[] lower, double[] upper, double[] d) {
        double fraction = 1;
        int blocking = -1;
        for (int a = 0; a < count; a++) {
            int i = free[a];
            double room = (move[a] < 0 ? lower[i] : upper[i]) - d[i];
            if (Math.abs(move[a]) * fraction > Math.abs(room)) {
                fraction = Math.abs(room / move[a]);
                blocking = a;
            }
        }
        for (int a = 0; a < count; a++) {
            d[free[a]] += fraction * move[a];
        }
        if (blocking < 0) {
            return -1;
        }
        int i = free[blocking];
        held[i] = move[blocking] < 0 ? -1 : 1;
        d[i] = held[i] < 0 ? lower[i] : upper[i];
        return fraction > 0 ? size + i : i;
    }

    private int mostViolated(double[][] h, double multiplier, double[] lower, double[] upper) {
        int worst = -1;
        double largest = 0;
        for (int i = 0; i < size; i++) {
            double pull = held[i] * (slope[i] + multiplier) / Math.sqrt(h[i][i]);
            if (pull > largest && upper[i] > lower[i]) {
                largest = pull;
                worst = i;
            }
        }
        return worst;
    }
}
