package org.yearclass.internal.laplace;

import static org.yearclass.internal.tape.CatchEquation.BIOMASS;
import static org.yearclass.internal.tape.CatchEquation.HIGHEST;
import static org.yearclass.internal.tape.CatchEquation.OTHER;
import static org.yearclass.internal.tape.CatchEquation.WANTED;
import static org.yearclass.internal.tape.CatchEquation.killed;
import static org.yearclass.internal.tape.CatchEquation.landed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.yearclass.internal.tape.CatchEquation;

/**
 * The {@link CatchEquation} with three exact derivatives. Each F, and the inverse of the Jacobian J there, are found off
 * the graph. Steps F - inverse(J) (landings - wanted) are then recorded. They leave the value as it is, and each makes
 * one more derivative exact.
 */
final class CatchScalars {
    private static final int DERIVATIVES = 3;

    private final int fleets;
    private final CatchEquation equation;
    private final double[][] in;
    private final double[] f;
    private final DMatrixRMaj jacobian;

    private CatchScalars(Scalar[][] inputs) {
        fleets = inputs[WANTED].length;
        equation = new CatchEquation(fleets, inputs[BIOMASS].length);
        in = Arrays.stream(inputs).map(input -> new double[input.length]).toArray(double[][]::new);
        f = new double[fleets];
        jacobian = new DMatrixRMaj(fleets, fleets);
    }

    static Scalar[] of(ScalarGraph graph, Scalar[][] in) {
        int fleets = in[WANTED].length;
        Scalar[] solved = graph.solved(
                Arrays.stream(in).flatMap(Arrays::stream).toList(), fleets * (1 + fleets), new CatchScalars(in)::solve);
        Scalar[] f = Arrays.copyOf(solved, fleets);
        for (int step = 0; step < DERIVATIVES; step++) {
            Scalar[] excess = excessLandings(graph, in, f);
            for (int k = 0; k < fleets; k++) {
                for (int j = 0; j < fleets; j++) {
                    f[k] = f[k].minus(solved[fleets * (1 + k) + j].times(excess[j]));
                }
            }
        }
        return f;
    }

    private static Scalar[] excessLandings(ScalarGraph graph, Scalar[][] in, Scalar[] f) {
        Scalar[] z = in[OTHER].clone();
        for (int k = 0; k < f.length; k++) {
            for (int c = 0; c < z.length; c++) {
                z[c] = z[c].plus(f[k].times(in[killed(k)][c]));
            }
        }
        Scalar[] excess = new Scalar[f.length];
        for (int k = 0; k < f.length; k++) {
            List<Scalar> perF = new ArrayList<>();
            for (int c = 0; c < z.length; c++) {
                perF.add(in[BIOMASS][c].times(in[landed(k)][c]).times(z[c].meanSurvival()));
            }
            excess[k] = graph.sum(perF).times(f[k]).minus(in[WANTED][k]);
        }
        return excess;
    }

    /** Gives each F, then the inverse of J by rows. A fleet at its highest F does not move, so its row is zero. */
    private void solve(double[] flat, double[] out) {
        for (int i = 0, from = 0; i < in.length; from += in[i++].length) {
            System.arraycopy(flat, from, in[i], 0, in[i].length);
        }
        equation.solve(in, f);
        linearise();
        boolean inverted = CommonOps_DDRM.invert(jacobian);
        System.arraycopy(f, 0, out, 0, fleets);
        for (int k = 0; k < fleets; k++) {
            for (int j = 0; j < fleets; j++) {
                out[fleets * (1 + k) + j] = inverted && isFree(k) && isFree(j) ? jacobian.get(k, j) : 0;
            }
        }
    }

    private boolean isFree(int fleet) {
        return f[fleet] < in[HIGHEST][fleet];
    }

    private void linearise() {
        jacobian.zero();
        for (int c = 0; c < in[BIOMASS].length; c++) {
            double z = in[OTHER][c];
            for (int k = 0; k < fleets; k++) {
                z += f[k] * in[killed(k)][c];
            }
            double survival = Curve.value(Curve.MEAN_SURVIVAL.op(), z);
            double slope = Curve.value(Curve.MEAN_SURVIVAL.op() + 1, z);
            for (int k = 0; k < fleets; k++) {
                double landable = in[BIOMASS][c] * in[landed(k)][c];
                jacobian.add(k, k, landable * survival);
                for (int j = 0; j < fleets; j++) {
                    jacobian.add(k, j, f[k] * landable * slope * in[killed(j)][c]);
                }
            }
        }
        for (int k = 0; k < fleets; k++) {
            for (int j = 0; !isFree(k) && j < fleets; j++) {
                jacobian.set(k, j, k == j ? 1 : 0);
            }
        }
    }
}
