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

    private final double[] g;
    private final double[] slopeOfG;
    private final double[] scratch;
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

        g = new double[classes];
        slopeOfG = new double[classes];
        scratch = new double[classes];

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

    /** g is at most 1, so F is at least catch over landable biomass. The guess lumps each fleet's classes into one. */
    private void guess(double[][] in, double[] f) {
        double[] biomass = in[BIOMASS];
        double[] other = in[OTHER];
        double[] meanOther = solved;
        double[][] meanKilled = system;
        for (int k = 0; k < fleets; k++) {
            double[] landed = in[landed(k)];
            for (int j = 0; j < fleets; j++) {
                double[] killed = in[killed(j)];
                double landable = Double.MIN_NORMAL;
                double otherSum = 0;
                double killedSum = 0;
                for (int c = 0; c < biomass.length; c++) {
                    double weight = biomass[c] * landed[c];
                    landable += weight;
                    otherSum += weight * other[c];
                    killedSum += weight * killed[c];
                }
                double inverse = 1 / landable;
                f[k] = lowest[k] = Math.min(in[HIGHEST][k], in[WANTED][k] * inverse);
                meanOther[k] = otherSum * inverse;
                meanKilled[k][j] = killedSum * inverse;
            }
        }
        for (int round = 0; round < GUESSES; round++) {
            for (int k = 0; k < fleets; k++) {
                double meanZ = meanOther[k];
                for (int j = 0; j < fleets; j++) {
                    meanZ += meanKilled[k][j] * f[j];
                }
                f[k] = Math.min(in[HIGHEST][k], lowest[k] * MeanSurvival.roughInverse(meanZ));
            }
        }
    }

    /**
     * J[k][j] = F[k] sum(biomass landed[k] g' killed[j]), plus landings over F on the diagonal. There are often only a dozen
     * classes, so the time goes on starting loops, and each loop does as much as it can.
     */
    private void linearise(double[][] in, double[] f) {
        double[] biomass = in[BIOMASS];
        double[] rest = in[OTHER];
        for (int j = 1; j < fleets; j++) {
            double[] killed = in[killed(j)];
            for (int c = 0; c < scratch.length; c++) {
                scratch[c] = rest[c] + f[j] * killed[c];
            }
            rest = scratch;
        }
        double[] first = in[killed(0)];
        for (int c = 0; c < g.length; c++) {
            double z = rest[c] + f[0] * first[c];
            g[c] = MeanSurvival.of(z);
            slopeOfG[c] = MeanSurvival.slope(z, g[c]);
        }
        for (int k = 0; k < fleets; k++) {
            double[] landed = in[landed(k)];
            for (int j = 0; j < fleets; j++) {
                double[] killed = in[killed(j)];
                double landings = 0;
                double slope = 0;
                for (int c = 0; c < g.length; c++) {
                    double weight = biomass[c] * landed[c];
                    landings += weight * g[c];
                    slope += weight * slopeOfG[c] * killed[c];
                }
                perF[k] = landings;
                jacobian[k][j] = f[k] * slope + (j == k ? landings : 0);
            }
            held[k] = f[k] >= in[HIGHEST][k];
        }
    }

    /**
     * The step at which each fleet's linearised landings are its catch, or fall short at its highest F. A fleet that is
     * held changes the others' steps, so the system is solved again until the same fleets are held.
     */
    private void planStep(double[][] in, double[] f) {
        if (fleets == 1) {
            // No other step can change, and the caller keeps this one within its limits.
            held[0] = false;
            solved[0] = (in[WANTED][0] - f[0] * perF[0]) / (jacobian[0][0] + Double.MIN_NORMAL);
            return;
        }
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
        linearise(in, f);
        double[] y = solved;
        for (int k = 0; k < fleets; k++) {
            for (int j = 0; j < fleets; j++) {
                system[k][j] = jacobian[j][k];
            }
            y[k] = held[k] ? 0 : adjoint[k];
        }
        eliminate();
        double[] biomass = in[BIOMASS];
        for (int k = 0; k < fleets; k++) {
            Reverse.add(to[WANTED], k, y[k]);
        }
        for (int c = 0; c < biomass.length; c++) {
            // The sum over fleets of -y F landed, which multiplies biomass x g.
            double weight = 0;
            for (int k = 0; k < fleets; k++) {
                weight -= y[k] * f[k] * in[landed(k)][c];
                Reverse.add(to[landed(k)], c, -y[k] * f[k] * biomass[c] * g[c]);
            }
            Reverse.add(to[BIOMASS], c, weight * g[c]);
            scratch[c] = weight * biomass[c] * slopeOfG[c];
        }
        double[] toZ = scratch;
        Reverse.addScaled(to[OTHER], toZ, 1);
        for (int j = 0; j < fleets; j++) {
            Reverse.addScaled(to[killed(j)], toZ, f[j]);
            if (held[j]) {
                Reverse.add(to[HIGHEST], j, adjoint[j] + Dense.dot(toZ, in[killed(j)]));
            }
            adjoint[j] = 0;
        }
    }
}
