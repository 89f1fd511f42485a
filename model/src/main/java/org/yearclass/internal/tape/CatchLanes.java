package org.yearclass.internal.tape;

import java.util.Arrays;

/** {@link CatchEquation#solve} for every lane of a batch, class by class. A lane stops on its own, so no lane affects another. */
final class CatchLanes {
    private final double[] f = new double[Batch.LANES];
    private final double[] u = new double[Batch.LANES];
    private final double[] z = new double[Batch.LANES];
    private final double[] g = new double[Batch.LANES];
    private final double[] selected = new double[Batch.LANES];
    private final double[] first = new double[Batch.LANES];
    private final double[] second = new double[Batch.LANES];
    private final boolean[] done = new boolean[Batch.LANES];

    /** {@code in} holds the registers of the biomasses, selectivities and natural mortalities, then the catch and the cap. */
    void solve(double[][] memory, int[] in, double[] out) {
        int classes = in.length / 3;
        double[] wanted = memory[in[3 * classes]];
        double[] most = memory[in[3 * classes + 1]];
        Arrays.fill(u, Double.MIN_NORMAL);
        clear();
        for (int c = 0; c < classes; c++) {
            Forward.multiply(memory[in[c]], memory[in[classes + c]], selected);
            Forward.add(selected, u, u);
            Forward.multiplyAdd(selected, memory[in[2 * classes + c]], first, first);
            Forward.multiplyAdd(selected, memory[in[classes + c]], second, second);
        }
        start(wanted, most);
        for (int round = 0, left = 1; round < CatchEquation.MOST_STEPS && left > 0; round++) {
            clear();
            for (int c = 0; c < classes; c++) {
                double[] s = memory[in[classes + c]];
                Forward.multiply(memory[in[c]], s, selected);
                Forward.multiplyAdd(f, s, memory[in[2 * classes + c]], z);
                Forward.meanSurvival(z, g);
                Forward.multiplyAdd(selected, g, first, first);
                addSlopes(s);
            }
            left = step(wanted, most);
        }
        System.arraycopy(f, 0, out, 0, out.length);
    }

    private void clear() {
        Arrays.fill(first, 0);
        Arrays.fill(second, Double.MIN_NORMAL);
    }

    private void start(double[] wanted, double[] most) {
        for (int i = 0; i < f.length; i++) {
            double inverse = 1 / u[i];
            u[i] = wanted[i] * inverse;
            f[i] = Math.min(most[i], CatchEquation.guess(u[i], first[i] * inverse, second[i] * inverse));
            done[i] = false;
        }
    }

    private void addSlopes(double[] s) {
        // The share f s / z of the slope falls as exp(-z), and the rest as g.
        for (int i = 0; i < f.length; i++) {
            second[i] += selected[i] * (g[i] + f[i] * s[i] / (z[i] + Double.MIN_NORMAL) * (1 - (1 + z[i]) * g[i]));
        }
    }

    private int step(double[] wanted, double[] most) {
        int left = 0;
        for (int i = 0; i < f.length; i++) {
            if (!done[i]) {
                double last = f[i];
                f[i] = Math.min(most[i], Math.max(u[i], last + (wanted[i] - last * first[i]) / second[i]));
                done[i] = !(Math.abs(f[i] - last) > CatchEquation.SMALL_STEP * f[i]);
                left += done[i] ? 0 : 1;
            }
        }
        return left;
    }
}
