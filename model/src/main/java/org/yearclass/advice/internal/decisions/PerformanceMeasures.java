package org.yearclass.advice.internal.decisions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.internal.report.TrajectoryChecks;
import org.yearclass.population.internal.spec.StockSpec;

/** The ten performance indices of the 1994 hoki assessment, Appendix IV, for one stock under one policy. */
final class PerformanceMeasures {
    static final List<String> NAMES = List.of(
            "start_biomass_t",
            "stock_risk",
            "fishery_risk",
            "mean_catch_t",
            "lowest_depletion",
            "lowest_depletion_if_below",
            "final_over_bmsy",
            "chance_above_bmsy",
            "catch_change_t",
            "catch_loss_t");

    /** {@code values} has one for each draw, or for each case in which the index applies. */
    record Index(String name, double[] values, boolean isChance) {}

    private PerformanceMeasures() {}

    static List<Index> of(
            Projection.Outcomes outcomes, StockSpec stock, int years, double limit, double[] msyDepletion) {
        double[][] all = outcomes.of("depletion", stock);
        double[][] depletion = Arrays.copyOfRange(all, all.length - years - 1, all.length);
        double[][] caught = outcomes.of("catch", stock);
        int draws = msyDepletion.length;
        Function<IntToDoubleFunction, double[]> each =
                of -> IntStream.range(0, draws).mapToDouble(of).toArray();
        double[] lowest = each.apply(
                d -> Arrays.stream(depletion).mapToDouble(year -> year[d]).min().orElseThrow());
        double[] overMsy = each.apply(d -> depletion[years][d] / msyDepletion[d]);
        IntFunction<DoubleStream> changes = d -> IntStream.range(1, years)
                .mapToDouble(y -> Math.abs(caught[y][d] - caught[y - 1][d]) < TrajectoryChecks.SHORT * caught[y][d]
                        ? 0
                        : caught[y][d] - caught[y - 1][d]);
        List<double[]> values = List.of(
                outcomes.of("start", stock)[0],
                each.apply(d -> lowest[d] < limit ? 1 : 0),
                each.apply(d -> Arrays.stream(outcomes.of("short", stock)).anyMatch(year -> year[d] > 0) ? 1 : 0),
                each.apply(d -> Arrays.stream(caught)
                        .mapToDouble(year -> year[d])
                        .average()
                        .orElseThrow()),
                lowest,
                Arrays.stream(lowest).filter(value -> value < limit).toArray(),
                overMsy,
                each.apply(d -> overMsy[d] > 1 ? 1 : 0),
                each.apply(d -> changes.apply(d).map(Math::abs).average().orElse(0)),
                IntStream.range(0, draws)
                        .boxed()
                        .flatMapToDouble(changes::apply)
                        .filter(change -> change < 0)
                        .map(change -> -change)
                        .toArray());
        return IntStream.range(0, NAMES.size())
                .mapToObj(i -> new Index(
                        NAMES.get(i),
                        values.get(i),
                        NAMES.get(i).endsWith("risk") || NAMES.get(i).startsWith("chance")))
                .toList();
    }

    /** The chance at the 5% and 95% points of today's depletion, from a logistic regression on its log, lower first. A slight ridge keeps the slope finite. */
    static double[] chanceInterval(double[] happened, double[] depletion) {
        double mean = StatUtils.mean(happened);
        double[] x =
                Arrays.stream(depletion).map(value -> Math.log(value + 1e-9)).toArray();
        double centre = StatUtils.mean(x);
        if (mean == 0 || mean == 1) {
            return new double[] {mean, mean};
        }
        double[] line = new BoxBfgs(
                        (b, gradient) -> {
                            double loss = 0.005 * b[1] * b[1];
                            gradient[0] = 0;
                            gradient[1] = 0.01 * b[1];
                            for (int i = 0; i < x.length; i++) {
                                double eta = b[0] + b[1] * (x[i] - centre);
                                double residual = 1 / (1 + Math.exp(-eta)) - happened[i];
                                loss += Math.max(eta, 0) + Math.log(1 + Math.exp(-Math.abs(eta))) - happened[i] * eta;
                                gradient[0] += residual;
                                gradient[1] += residual * (x[i] - centre);
                            }
                            return loss;
                        },
                        new double[] {-60, -100},
                        new double[] {60, 100})
                .minimise(new double[] {Math.log(mean / (1 - mean)), 0}, new double[0][], 1e-4, 600)
                .x();
        return DoubleStream.of(0.05, 0.95)
                .map(share -> 1 / (1 + Math.exp(-line[0] - line[1] * (Replicates.quantile(x, share) - centre))))
                .sorted()
                .toArray();
    }
}
