package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import org.yearclass.growth.internal.model.Cohort;
import org.yearclass.growth.internal.model.Slopes;
import org.yearclass.internal.math.Dense;

/**
 * One sample's Gauss-Newton matrix in the growth parameters, allowing for its proportions to adjust: the matrix in
 * (proportions, locations and scales) of the cohorts present, with the proportions eliminated.
 */
final class SampleCurvature {
    /** Holds the proportions' sum by making a change of it this much stiffer than any other. */
    private static final double STIFFNESS = 1e5;

    private final SampleSolver solver;
    private final double[][] local;
    private final double[][] columns;
    private final double[] factors;
    private final Cohort[] owners;
    private final double[] weighted;
    private final double[] row;

    SampleCurvature(SampleSolver solver, int parameters) {
        this.solver = solver;
        int most = 3 * solver.cohorts.length;
        local = new double[most][most];
        columns = new double[most][];
        factors = new double[most];
        owners = new Cohort[most];
        weighted = new double[solver.fitted.length];
        row = new double[parameters];
    }

    /** Call it after the solver's gradient. */
    void addTo(double[][] total, double[] proportions) {
        int present = 0;
        for (double proportion : proportions) {
            present += proportion > 0 ? 1 : 0;
        }
        for (int j = 0, a = 0; j < proportions.length; j++) {
            if (proportions[j] > 0) {
                Cohort cohort = solver.cohorts[j];
                put(a, cohort, cohort.share, 1);
                put(present + 2 * a, cohort, cohort.byLocation, proportions[j]);
                put(present + 2 * a++ + 1, cohort, cohort.byScale, proportions[j]);
            }
        }
        int size = 3 * present;
        fillLocal(size);
        addAgedFishAndSum(proportions, present);
        Dense.cholesky(local, size, present);
        for (int a = present; a < size; a++) {
            Arrays.fill(row, 0);
            for (int b = present; b < size; b++) {
                slopesOf(b, present).addTo(row, local[Math.max(a, b)][Math.min(a, b)]);
            }
            Slopes slopes = slopesOf(a, present);
            for (int i = 0; i < slopes.count; i++) {
                Dense.addScaled(total[slopes.index[i]], slopes.slope[i], row, 0, row.length);
            }
        }
    }

    private void put(int position, Cohort owner, double[] column, double factor) {
        owners[position] = owner;
        columns[position] = column;
        factors[position] = factor;
    }

    private Slopes slopesOf(int position, int present) {
        return (position - present) % 2 == 0 ? owners[position].locationSlopes : owners[position].scaleSlopes;
    }

    private void fillLocal(int size) {
        for (int a = 0; a < size; a++) {
            for (int bin = owners[a].from; bin < owners[a].to; bin++) {
                weighted[bin] = factors[a] * solver.curvature[bin] * columns[a][bin];
            }
            for (int b = 0; b <= a; b++) {
                local[a][b] = factors[b]
                        * Dense.dot(
                                weighted,
                                columns[b],
                                Math.max(owners[a].from, owners[b].from),
                                Math.min(owners[a].to, owners[b].to));
            }
        }
    }

    private void addAgedFishAndSum(double[] proportions, int present) {
        double typical = 1e-6;
        for (int j = 0, a = 0; j < proportions.length; j++) {
            if (proportions[j] > 0) {
                double aged = solver.agedOfCohort[j];
                double information = aged / Math.pow(solver.cohorts[j].scale(), 2);
                local[a][a] = (1 + 1e-8) * local[a][a] + aged / (proportions[j] * proportions[j]);
                local[present + 2 * a][present + 2 * a] += information;
                local[present + 2 * a + 1][present + 2 * a + 1] += 2 * information;
                typical += proportions[j] * local[a][a];
                a++;
            }
        }
        for (int a = 0; a < present; a++) {
            for (int b = 0; b <= a; b++) {
                local[a][b] += STIFFNESS * typical;
            }
        }
    }
}
