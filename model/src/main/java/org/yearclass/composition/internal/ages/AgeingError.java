package org.yearclass.composition.internal.ages;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Erf;
import org.yearclass.internal.math.Dense;

/** A reading is normal about the true age with a constant c.v., and is rounded to whole years. */
public final class AgeingError {
    private static final int EM_STEPS = 60;

    private AgeingError() {}

    /** [true][read], from the youngest age; readings beyond the ends join them. Age 0 has the spread of age 1. */
    public static double[][] matrix(double cv, int youngest, int oldest) {
        int ages = oldest - youngest + 1;
        double[][] matrix = new double[ages][ages];
        for (int truth = 0; truth < ages; truth++) {
            double sd = Math.max(cv * Math.max(1, youngest + truth), 1e-6);
            double below = 0;
            for (int read = 0; read < ages; read++) {
                double upTo = read == ages - 1 ? 1 : Erf.erfc((truth - read - 0.5) / (sd * Math.sqrt(2))) / 2;
                matrix[truth][read] = upTo - below;
                below = upTo;
            }
        }
        return matrix;
    }

    /** By maximum likelihood, the unknown shares of the true ages being found by EM. */
    public static double estimateCv(List<int[]> otoliths, int youngest, int oldest) {
        Map<List<Integer>, Long> patterns = otoliths.stream()
                .collect(Collectors.groupingBy(
                        ages -> Arrays.stream(ages).sorted().boxed().toList(),
                        LinkedHashMap::new,
                        Collectors.counting()));
        if (patterns.keySet().stream().allMatch(ages -> Set.copyOf(ages).size() == 1)) {
            return 0;
        }
        return new BrentOptimizer(1e-5, 1e-6)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(
                                cv -> logLikelihood(patterns, matrix(cv, youngest, oldest), youngest)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0.005, 1, 0.15))
                .getPoint();
    }

    private static double logLikelihood(Map<List<Integer>, Long> patterns, double[][] matrix, int youngest) {
        double[][] chance = patterns.keySet().stream()
                .map(ages -> Arrays.stream(matrix)
                        .mapToDouble(row -> ages.stream()
                                .mapToDouble(age -> row[age - youngest] + 1e-12)
                                .reduce(1, (a, b) -> a * b))
                        .toArray())
                .toArray(double[][]::new);
        double[] counts = patterns.values().stream().mapToDouble(count -> count).toArray();
        double[] shares = new double[matrix.length];
        Arrays.fill(shares, 1.0 / shares.length);
        double value = 0;
        for (int step = 0; step < EM_STEPS; step++) {
            double[] pull = new double[shares.length];
            value = 0;
            for (int pattern = 0; pattern < counts.length; pattern++) {
                double total = Dense.dot(shares, chance[pattern]);
                value += counts[pattern] * Math.log(total);
                Dense.addScaled(pull, counts[pattern] / total, chance[pattern], 0, pull.length);
            }
            double otoliths = Dense.sum(counts);
            Arrays.setAll(shares, age -> shares[age] * pull[age] / otoliths);
        }
        return value;
    }
}
