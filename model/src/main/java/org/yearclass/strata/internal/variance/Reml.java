package org.yearclass.strata.internal.variance;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * REML for length = stratum mean + tow effect + error, profiled down to the variance ratio v. With N fish, p strata,
 * u = n / (1 + n v) for a tow of n fish, and R the within-tow sum of squares plus sum u (tow mean - stratum mean)², it
 * minimises (N - p) ln R + sum over tows ln(1 + n v) + sum over strata ln(sum u).
 */
public final class Reml {
    /** In cm². */
    public record Variances(double betweenTows, double withinTows) {}

    private static final int LOG_RATIO_LIMIT = 20;

    private final TowMeans tows;
    private final int[] stratumOfTow;
    private final int strata;
    private final double withinSquares;
    private final double degreesOfFreedom;

    private Reml(TowMeans tows, int[] stratumOfTow, int strata) {
        this.tows = tows;
        this.stratumOfTow = stratumOfTow;
        this.strata = strata;
        this.withinSquares = Arrays.stream(tows.sumOfSquares()).sum();
        this.degreesOfFreedom = Arrays.stream(tows.fish()).sum() - strata;
    }

    /** Every stratum must hold a tow. Empty if the data cannot separate the two variances. */
    public static Optional<Variances> estimate(TowMeans tows, int[] stratumOfTow, int strata) {
        Reml reml = new Reml(tows, stratumOfTow, strata);
        if (tows.size() <= strata || reml.withinSquares < 1e-9 || reml.degreesOfFreedom + strata <= tows.size()) {
            return Optional.empty();
        }
        double ratio = reml.bestRatio();
        double within = reml.residualSquares(ratio, new double[strata]) / reml.degreesOfFreedom;
        return Optional.of(new Variances(ratio * within, within));
    }

    private double bestRatio() {
        int start = -LOG_RATIO_LIMIT;
        for (int logRatio = start; logRatio <= LOG_RATIO_LIMIT; logRatio++) {
            start = criterion(Math.exp(logRatio)) < criterion(Math.exp(start)) ? logRatio : start;
        }
        double ratio = Math.exp(new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(logRatio -> criterion(Math.exp(logRatio))),
                        GoalType.MINIMIZE,
                        new SearchInterval(start - 1.0, start + 1.0, start))
                .getPoint());
        return criterion(0) <= criterion(ratio) || start == -LOG_RATIO_LIMIT ? 0 : ratio;
    }

    private double criterion(double ratio) {
        double[] stratumWeight = new double[strata];
        double value = degreesOfFreedom * Math.log(residualSquares(ratio, stratumWeight));
        for (double fish : tows.fish()) {
            value += Math.log1p(fish * ratio);
        }
        return value + Arrays.stream(stratumWeight).map(Math::log).sum();
    }

    private double residualSquares(double ratio, double[] stratumWeight) {
        double[] weight =
                Arrays.stream(tows.fish()).map(n -> n / (1 + n * ratio)).toArray();
        double[] stratumSum = new double[strata];
        for (int tow = 0; tow < weight.length; tow++) {
            stratumWeight[stratumOfTow[tow]] += weight[tow];
            stratumSum[stratumOfTow[tow]] += weight[tow] * tows.meanCm()[tow];
        }
        double squares = withinSquares;
        for (int tow = 0; tow < weight.length; tow++) {
            double deviation = tows.meanCm()[tow] - stratumSum[stratumOfTow[tow]] / stratumWeight[stratumOfTow[tow]];
            squares += weight[tow] * deviation * deviation;
        }
        return squares;
    }
}
