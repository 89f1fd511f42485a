package org.yearclass.internal.tape;

import java.util.Arrays;
import org.yearclass.internal.math.Dense;

/**
 * Baranov's catch equation for any number of fleets on the same fish, solved for every fleet's F at once:
 *
 * <pre>
 * landings[k] = F[k] sum over classes c of  biomass[c] landed[k][c] g(Z[c])
 * Z[c]        = other[c] + sum over fleets j of  F[j] killed[j][c]
 * </pre>
 *
 * <p>g is {@link MeanSurvival}, and F and the other mortality are rates times the length of the step. A fleet that cannot
 * land its catch fishes at its highest F. The solution is found off the tape, so its derivatives cost one linear solve
 * however many steps it took. An instance is working memory for one thread, and allocates nothing.
 */
public final class CatchEquation {
    /** A Newton step this small leaves an error of about its square. */
    public static final double SMALL_STEP = 1e-6;

    public static final int MOST_STEPS = 100;
    public static final int GUESSES = 4;

    /** The positions of the inputs. Two are by class, and two by fleet. Each fleet's two curves follow. */
    public static final int BIOMASS = 0;

    public static final int OTHER = 1;
    public static final int WANTED = 2;
    public static final int HIGHEST = 3;

    private final int fleets;
    private final double[] z;
    private final double[] g;
    private final double[] slopeOfG;
    private final double[] scratch;
    /** By fleet: biomass times the landed curve, by class. */
    private final double[][] landable;
    /** By fleet: landings over F. */
    private final double[] perF;
    /** The slope of each fleet's landings in each fleet's F. */
    private final double[][] jacobian;

    private final double[][] system;
    private final double[] lowest;
    private final double[] solved;
    /** Whether a fleet is at its highest F, and so out of the system. */
    private final boolean[] held;

    public CatchEquation(int fleets, int classes) {
        this.fleets = fleets;
        z = new double[classes];
        g = new double[classes];
        slopeOfG = new double[classes];
        scratch = new double[classes];
        landable = new double[fleets][classes];
        perF = new double[fleets];
        jacobian = new double[fleets][fleets];
        system = new double[fleets][fleets];
        lowest = new double[fleets];
        solved = new double[fleets];
        held = new boolean[fleets];
    }

    /** The position of a fleet's curve of fish killed, whether landed or not. */
    public static int killed(int fleet) {
        return HIGHEST + 1 + 2 * fleet;
    }

    /** The position of a fleet's curve of fish landed. */
    public static int landed(int fleet) {
        return killed(fleet) + 1;
    }

    /** Fills {@code f} by Newton's method. If that does not settle it leaves its last try, which callers can check. */
    public void solve(double[][] in, double[] f) {
        findLandable(in);
        guess(in, f);
        boolean moving = true;
        for (int round = 0; moving && round < MOST_STEPS; round++) {
            linearise(in, f);
            planStep(in, f);
            moving = false;
            for (int k = 0; k < fleets; k++) {
                double highest = in[HIGHEST][k];
                double next = held[k] ? highest : Math.min(highest, Math.max(lowest[k], f[k] + solved[k]));
                moving |= Math.abs(next - f[k]) > SMALL_STEP * next;
                f[k] = next;
            }
        }
    }

    private void findLandable(double[][] in) {
        for (int k = 0; k < fleets; k++) {
            Forward.multiply(in[BIOMASS], in[landed(k)], landable[k]);
        }
    }

    /** g is at most 1, so F is at least catch over landable biomass. The guess lumps each fleet's classes into one. */
    private void guess(double[][] in, double[] f) {
        double[] meanOther = solved;
        double[][] meanKilled = system;
        for (int k = 0; k < fleets; k++) {
            double inverse = 1 / (Dense.sum(landable[k]) + Double.MIN_NORMAL);
            f[k] = lowest[k] = Math.min(in[HIGHEST][k], in[WANTED][k] * inverse);
            meanOther[k] = Dense.dot(landable[k], in[OTHER]) * inverse;
            for (int j = 0; j < fleets; j++) {
                meanKilled[k][j] = Dense.dot(landable[k], in[killed(j)]) * inverse;
            }
        }
        for (int round = 0; round < GUESSES; round++) {
            for (int k = 0; k < fleets; k++) {
                double meanZ = meanOther[k] + Dense.dot(meanKilled[k], f);
                f[k] = Math.min(in[HIGHEST][k], lowest[k] * MeanSurvival.roughInverse(meanZ));
            }
        }
    }

    /** J[k][j] = F[k] sum(biomass landed[k] g' killed[j]), plus landings over F on the diagonal. */
    private void linearise(double[][] in, double[] f) {
        System.arraycopy(in[OTHER], 0, z, 0, z.length);
        for (int j = 0; j < fleets; j++) {
            Dense.addScaled(z, f[j], in[killed(j)], 0, z.length);
        }
        for (int c = 0; c < z.length; c++) {
            g[c] = MeanSurvival.of(z[c]);
            slopeOfG[c] = MeanSurvival.slope(z[c], g[c]);
        }
        for (int k = 0; k < fleets; k++) {
            perF[k] = Dense.dot(landable[k], g);
            Forward.multiply(landable[k], slopeOfG, scratch);
            for (int j = 0; j < fleets; j++) {
                jacobian[k][j] = f[k] * Dense.dot(scratch, in[killed(j)]);
            }
            jacobian[k][k] += perF[k];
            held[k] = f[k] >= in[HIGHEST][k];
        }
    }

    /**
     * The step at which each fleet's linearised landings are its catch, or fall short at its highest F. A fleet that is
     * held changes the others' steps, so the system is solved again until the same fleets are held.
     */
    private void planStep(double[][] in, double[] f) {
        boolean changed = true;
        for (int round = 0; changed && round < 2 * fleets + 2; round++) {
            for (int k = 0; k < fleets; k++) {
                for (int j = 0; j < fleets; j++) {
                    system[k][j] = jacobian[k][j];
                }
                solved[k] = held[k] ? in[HIGHEST][k] - f[k] : in[WANTED][k] - f[k] * perF[k];
            }
            eliminate();
            changed = false;
            for (int k = 0; k < fleets; k++) {
                boolean hold = held[k]
                        ? f[k] * perF[k] + Dense.dot(jacobian[k], solved) <= in[WANTED][k]
                        : f[k] + solved[k] > in[HIGHEST][k];
                changed |= hold != held[k];
                held[k] = hold;
            }
        }
    }

    /**
     * Solves the system in place; a held fleet keeps its right-hand side. Raising every F together raises every catch, so
     * J is diagonally dominant once its columns are scaled by F, and needs no pivoting.
     */
    private void eliminate() {
        for (int k = 0; k < fleets; k++) {
            if (held[k]) {
                Arrays.fill(system[k], 0);
                system[k][k] = 1;
            }
            for (int j = 0; j < k; j++) {
                double factor = system[k][j] / system[j][j];
                Dense.addScaled(system[k], -factor, system[j], j + 1, fleets);
                solved[k] -= factor * solved[j];
            }
            // With no fish, or none left, rounding may leave no pivot.
            system[k][k] = held[k] ? 1 : Math.max(system[k][k], 1e-15 * perF[k] + 1e-150);
        }
        for (int k = fleets - 1; k >= 0; k--) {
            solved[k] = (solved[k] - Dense.dot(system[k], solved, k + 1, fleets)) / system[k][k];
        }
    }

    /**
     * By the implicit function theorem, J dF = d catch - (the change in landings at fixed F). So with J' y = adjoint, the
     * catches get y, and every other input gets minus y times its effect on the landings.
     */
    void reverse(double[][] in, double[] f, double[] adjoint, double[][] to) {
        findLandable(in);
        linearise(in, f);
        double[] y = solved;
        for (int k = 0; k < fleets; k++) {
            for (int j = 0; j < fleets; j++) {
                system[k][j] = jacobian[j][k];
            }
            y[k] = held[k] ? 0 : adjoint[k];
        }
        eliminate();
        // By class: the sum over fleets of -y F landed, which multiplies biomass x g.
        Arrays.fill(scratch, 0);
        for (int k = 0; k < fleets; k++) {
            Reverse.add(to[WANTED], k, y[k]);
            Dense.addScaled(scratch, -y[k] * f[k], in[landed(k)], 0, scratch.length);
            double[] toLanded = to[landed(k)];
            for (int c = 0; c < toLanded.length; c++) {
                toLanded[c] -= y[k] * f[k] * in[BIOMASS][c] * g[c];
            }
        }
        Reverse.addProduct(to[BIOMASS], scratch, g);
        double[] toZ = scratch;
        for (int c = 0; c < toZ.length; c++) {
            toZ[c] *= in[BIOMASS][c] * slopeOfG[c];
        }
        Reverse.addScaled(to[OTHER], toZ, 1);
        for (int j = 0; j < fleets; j++) {
            Reverse.addScaled(to[killed(j)], toZ, f[j]);
            if (held[j]) {
                Reverse.add(to[HIGHEST], j, adjoint[j] + Dense.dot(toZ, in[killed(j)]));
            }
        }
        Arrays.fill(adjoint, 0);
    }
}
