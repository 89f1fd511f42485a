package org.yearclass.assessment.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.Threads;
import org.yearclass.run.internal.Runner;

/** The Hessian on the unit scale, from differences of exact gradients. */
public final class Hessian {
    private static final double STEP = 1e-6;
    /** No direction has a standard error much beyond the width of the bounds. */
    private static final double LEAST = 1;

    final double[] gradient;
    private final double[] at;
    private final double[][] hessian;

    public Hessian(ObjectiveGraph problem, double[] unit) {
        at = unit;
        gradient = new double[unit.length];
        new ScaledObjective(problem).at(unit, gradient);
        int blocks = Math.min(unit.length, Threads.count());
        hessian = new double[unit.length][];
        Runner.map("Hessian", blocks, block -> {
            ScaledObjective search = new ScaledObjective(problem);
            for (int i = block; i < unit.length; i += blocks) {
                Runner.stopIfInterrupted();
                hessian[i] = row(search, i);
            }
            return block;
        });
        for (int i = 0; i < unit.length; i++) {
            for (int j = 0; j < i; j++) {
                hessian[i][j] = hessian[j][i] = (hessian[i][j] + hessian[j][i]) / 2;
            }
        }
    }

    private double[] row(ScaledObjective search, int i) {
        double[] up = at.clone();
        double[] down = at.clone();
        up[i] = Math.min(1, at[i] + STEP);
        down[i] = Math.max(0, at[i] - STEP);
        double[] above = new double[at.length];
        double[] below = new double[at.length];
        search.at(up, above);
        search.at(down, below);
        Arrays.setAll(above, j -> Double.isFinite(above[j] - below[j]) ? (above[j] - below[j]) / (up[i] - down[i]) : 0);
        return above;
    }

    static boolean isOnBound(double unit) {
        return unit < 1e-9 || unit > 1 - 1e-9;
    }

    /** The parameters that are not on a bound. */
    int[] inside() {
        return IntStream.range(0, at.length).filter(i -> !isOnBound(at[i])).toArray();
    }

    /** The Hessian of some parameters, by its eigenvectors. */
    final class Block {
        private final int[] which;
        private final double[] values;
        private final double[][] vectors;

        Block(int[] which) {
            this.which = which;
            EigenDecomposition eigen = which.length == 0
                    ? null
                    : new EigenDecomposition(new Array2DRowRealMatrix(hessian, false).getSubMatrix(which, which));
            values = eigen == null ? new double[0] : eigen.getRealEigenvalues();
            vectors = eigen == null ? new double[0][] : eigen.getVT().getData();
        }

        double leastCurvature() {
            return Arrays.stream(values).min().orElse(1);
        }

        /** Zero outside the block. Each curvature counts by its size, and as at least {@code floor}. */
        double[][] inverse(double floor) {
            double[][] inverse = new double[at.length][at.length];
            for (int i = 0; i < which.length; i++) {
                double[] row = new double[which.length];
                for (int k = 0; k < which.length; k++) {
                    Dense.addScaled(
                            row, vectors[k][i] / Math.max(floor, Math.abs(values[k])), vectors[k], 0, row.length);
                }
                for (int j = 0; j < which.length; j++) {
                    inverse[which[i]][which[j]] = row[j];
                }
            }
            return inverse;
        }
    }

    /** A positive definite inverse from which to start another search nearby. */
    public double[][] guess() {
        double[][] guess = new Block(inside()).inverse(LEAST);
        IntStream.range(0, at.length)
                .filter(i -> isOnBound(at[i]))
                .forEach(i -> guess[i][i] = 1 / Math.max(LEAST, Math.abs(hessian[i][i])));
        return guess;
    }
}
