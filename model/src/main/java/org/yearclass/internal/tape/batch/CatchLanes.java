package org.yearclass.internal.tape.batch;

import java.util.Arrays;
import org.yearclass.internal.tape.CatchEquation;
import org.yearclass.internal.tape.Forward;
import org.yearclass.internal.tape.MeanSurvival;

/**
 * The {@link CatchEquation} of one fleet that lands all it kills, for every lane of a batch in step. Most projections
 * spend their time here. The JIT makes vector instructions only of short loops with no branch, so there are many.
 */
final class CatchLanes {
    private final double[] f = new double[Batch.LANES];
    private final double[] u = new double[Batch.LANES];
    private final double[] z = new double[Batch.LANES];
    private final double[] g = new double[Batch.LANES];
    private final double[] w = new double[Batch.LANES];
    private final double[] tail = new double[Batch.LANES];
    private final double[] selected = new double[Batch.LANES];
    private final double[] first = new double[Batch.LANES];
    private final double[] second = new double[Batch.LANES];

    /**
     * {@code in} holds the registers of the biomasses and other mortalities, the catch, the highest F, and the
     * selectivities.
     */
    void solve(double[][] memory, int[] in, int classes, double[] out) {
        int curve = 2 * classes + 2;
        double[] wanted = memory[in[2 * classes]];
        double[] most = memory[in[2 * classes + 1]];
        Arrays.fill(u, Double.MIN_NORMAL);
        clear();
        for (int c = 0; c < classes; c++) {
            Forward.multiply(memory[in[c]], memory[in[curve + c]], selected);
            Forward.add(selected, u, u);
            Forward.multiplyAdd(selected, memory[in[classes + c]], first, first);
            Forward.multiplyAdd(selected, memory[in[curve + c]], second, second);
        }
        lump(wanted, u, first, second, f);
        for (int round = 0; round < CatchEquation.GUESSES - 1; round++) {
            guess(u, first, second, f);
        }
        Forward.min(f, most, f);
        for (int round = 0; round < CatchEquation.MOST_STEPS && (round < 2 || isMoving(f, w)); round++) {
            clear();
            for (int c = 0; c < classes; c++) {
                double[] s = memory[in[curve + c]];
                Forward.multiply(memory[in[c]], s, selected);
                Forward.multiplyAdd(f, s, memory[in[classes + c]], z);
                meanSurvival(z, g);
                Forward.multiplyAdd(selected, g, first, first);
                slopes(f, s, z, g, w);
                Forward.multiplyAdd(selected, w, second, second);
            }
            System.arraycopy(f, 0, w, 0, f.length);
            newton(wanted, first, second, f);
            Forward.max(f, u, f);
            Forward.min(f, most, f);
        }
        System.arraycopy(f, 0, out, 0, out.length);
    }

    /**
     * As {@link MeanSurvival}. The two arrays may be the same.
     */
    void meanSurvival(double[] total, double[] out) {
        shrink(total, w);
        seriesTail(w, tail);
        seriesHead(w, tail);
        seriesEnd(w, tail);
        doubleThrice(tail, w);
        doubleTwice(tail, w);
        finish(total, tail, out);
    }

    private void clear() {
        Arrays.fill(first, 0);
        Arrays.fill(second, Double.MIN_NORMAL);
    }

    private static void shrink(double[] z, double[] w) {
        for (int i = 0; i < w.length; i++) {
            w[i] = Math.min(z[i], MeanSurvival.LARGE) * (1.0 / 32);
        }
    }

    private static void seriesTail(double[] w, double[] g) {
        for (int i = 0; i < w.length; i++) {
            g[i] = 1.0 / 120 - w[i] * (1.0 / 720 - w[i] * (1.0 / 5040 - w[i] * (1.0 / 40320)));
        }
    }

    private static void seriesHead(double[] w, double[] g) {
        for (int i = 0; i < w.length; i++) {
            g[i] = 0.5 - w[i] * (1.0 / 6 - w[i] * (1.0 / 24 - w[i] * g[i]));
        }
    }

    /** Completes g, and turns w into h = w g. */
    private static void seriesEnd(double[] w, double[] g) {
        for (int i = 0; i < w.length; i++) {
            g[i] = 1 - w[i] * g[i];
            w[i] *= g[i];
        }
    }

    private static void doubleThrice(double[] g, double[] h) {
        for (int i = 0; i < g.length; i++) {
            double a = 2 - h[i];
            double b = 2 - h[i] * a;
            double all = a * b * (2 - h[i] * a * b);
            g[i] *= all;
            h[i] *= all;
        }
    }

    private static void doubleTwice(double[] g, double[] h) {
        for (int i = 0; i < g.length; i++) {
            g[i] *= (2 - h[i]) * (2 - h[i] * (2 - h[i]));
        }
    }

    private static void finish(double[] z, double[] g, double[] out) {
        for (int i = 0; i < g.length; i++) {
            out[i] = g[i] * (MeanSurvival.LARGE / 32) / Math.max(z[i], MeanSurvival.LARGE);
        }
    }

    /** From sums over the classes to the catch's share of the selected biomass, and mean mortality and selectivity. */
    private static void lump(double[] wanted, double[] selected, double[] natural, double[] selectivity, double[] f) {
        for (int i = 0; i < f.length; i++) {
            double inverse = 1 / selected[i];
            natural[i] *= inverse;
            selectivity[i] *= inverse;
            selected[i] = wanted[i] * inverse;
        }
        System.arraycopy(selected, 0, f, 0, f.length);
    }

    private static void guess(double[] u, double[] natural, double[] selectivity, double[] f) {
        for (int i = 0; i < f.length; i++) {
            f[i] = u[i] * MeanSurvival.roughInverse(natural[i] + f[i] * selectivity[i]);
        }
    }

    /** The share f s / z of the slope falls as exp(-z), and the rest as g. */
    private static void slopes(double[] f, double[] s, double[] z, double[] g, double[] out) {
        for (int i = 0; i < f.length; i++) {
            out[i] = g[i] + f[i] * s[i] / (z[i] + Double.MIN_NORMAL) * (1 - (1 + z[i]) * g[i]);
        }
    }

    private static void newton(double[] wanted, double[] perF, double[] slope, double[] f) {
        for (int i = 0; i < f.length; i++) {
            f[i] += (wanted[i] - f[i] * perF[i]) / slope[i];
        }
    }

    private static boolean isMoving(double[] f, double[] last) {
        for (int i = 0; i < f.length; i++) {
            if (Math.abs(f[i] - last[i]) > CatchEquation.SMALL_STEP * f[i]) {
                return true;
            }
        }
        return false;
    }
}
