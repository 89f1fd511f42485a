package org.yearclass.assessment.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.math.Symmetric;

/** The Hessian of the objective on the unit scale, for the parameters that are not on a bound. For one thread. */
public final class Hessian {
    private final double[] diagonal;
    private final int[] inside;
    private final Symmetric ofInside;
    private final Map<Double, DMatrixRMaj> inverses = new HashMap<>();

    public Hessian(ObjectiveGraph problem, double[] unit) {
        DMatrixRMaj all = ScaledObjective.secondDerivatives(problem).hessian(unit);
        diagonal =
                IntStream.range(0, unit.length).mapToDouble(i -> all.get(i, i)).toArray();
        inside = IntStream.range(0, unit.length)
                .filter(i -> !UnitScale.isOnBound(unit[i]))
                .toArray();
        ofInside = new Symmetric(CommonOps_DDRM.extract(all, inside, inside.length, inside, inside.length, null));
    }

    int parametersInside() {
        return inside.length;
    }

    /** Whether the curvature in every direction is above this. */
    boolean isAbove(double curvature) {
        return ofInside.isAbove(curvature);
    }

    /** Zero for parameters on a bound. Each curvature counts by its size, and as at least {@code floor}. */
    double[][] inverse(double floor) {
        DMatrixRMaj block = inverses.computeIfAbsent(floor, ofInside::inverse);
        double[][] inverse = new double[diagonal.length][diagonal.length];
        for (int i = 0; i < inside.length; i++) {
            for (int j = 0; j < inside.length; j++) {
                inverse[inside[i]][inside[j]] = block.get(i, j);
            }
        }
        return inverse;
    }

    /** A positive definite inverse from which to start another search nearby. */
    public double[][] guess() {
        double[][] guess = inverse(ScaledObjective.LEAST_CURVATURE);
        for (int i = 0; i < guess.length; i++) {
            if (Arrays.binarySearch(inside, i) < 0) {
                guess[i][i] = 1 / Math.max(ScaledObjective.LEAST_CURVATURE, Math.abs(diagonal[i]));
            }
        }
        return guess;
    }
}
