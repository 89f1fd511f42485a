package org.yearclass.studies;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.datasets.FishedStock;
import org.yearclass.run.internal.Runner;
import org.yearclass.stock.AssessedStock;
import org.yearclass.stock.StockAssessment;
import org.yearclass.stock.StockData;
import org.yearclass.stock.StockEstimator;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * Assesses simulated stocks with no settings, and compares the last year with the truth. The arguments are the scenarios,
 * the number of stocks, the estimator, how many of the stocks get the
 * checks, which take most of the time, and the first stock's seed: "right,low_m 100 best_fit 25 1".
 */
public final class OwnStockStudy {
    private enum Scenario {
        RIGHT,
        LOW_M,
        HIGH_M,
        DOMED,
        AGES
    }

    /** Relative errors, whether the intervals hold the truth, and the kinds of warning. */
    private record Outcome(
            int seed,
            boolean checked,
            double biomass,
            double depletion,
            boolean biomassCovered,
            boolean depletionCovered,
            Set<String> kinds) {}

    private OwnStockStudy() {}

    public static void main(String[] arguments) {
        List<Scenario> scenarios = arguments.length == 0
                ? List.of(Scenario.values())
                : Stream.of(arguments[0].split(",", -1))
                        .map(name -> Scenario.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        int stocks = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100;
        StockEstimator estimator = arguments.length > 2
                ? StockEstimator.valueOf(arguments[2].toUpperCase(Locale.ROOT))
                : StockEstimator.BEST_FIT;
        int checked = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 25;
        int first = arguments.length > 4 ? Integer.parseInt(arguments[4]) : 1;
        for (Scenario scenario : scenarios) {
            long start = System.nanoTime();
            List<Outcome> outcomes = Runner.map("Stocks", stocks, index -> {
                Outcome one = assess(scenario, first + index, estimator, index < checked);
                System.out.println(scenario + " " + estimator + " " + one);
                return one;
            });
            System.out.printf(
                    "%s, %s, %d stocks, %d checked, %.0f s%n",
                    scenario, estimator, stocks, checked, (System.nanoTime() - start) / 1e9);
            print("spawning biomass", outcomes, Outcome::biomass, Outcome::biomassCovered);
            print("depletion", outcomes, Outcome::depletion, Outcome::depletionCovered);
            System.out.println("  warnings: "
                    + outcomes.stream()
                            .flatMap(one -> one.kinds.stream())
                            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting())));
            System.out.println("  doubt of mortality or selectivity: "
                    + outcomes.stream()
                            .filter(one -> one.kinds.contains("mortality_in_doubt")
                                    || one.kinds.contains("selectivity_in_doubt"))
                            .count());
        }
    }

    private static void print(
            String what, List<Outcome> outcomes, ToDoubleFunction<Outcome> error, Predicate<Outcome> covered) {
        System.out.printf(
                "  %s: median absolute error %.3f, median error %+.3f, covered %d%n",
                what,
                StatUtils.percentile(
                        outcomes.stream().mapToDouble(error).map(Math::abs).toArray(), 50),
                StatUtils.percentile(outcomes.stream().mapToDouble(error).toArray(), 50),
                outcomes.stream().filter(covered).count());
    }

    private static Outcome assess(Scenario scenario, int seed, StockEstimator estimator, boolean checks) {
        FishedStock stock = scenario == Scenario.DOMED ? FishedStock.simulateDomed(seed) : FishedStock.simulate(seed);
        Table biology = stock.biology();
        int row = biology.stringColumn("parameter").indexOf("natural_mortality");
        biology.doubleColumn("value")
                .set(
                        row,
                        biology.doubleColumn("value").getDouble(row)
                                * Map.of(Scenario.LOW_M, 0.7, Scenario.HIGH_M, 1.3)
                                        .getOrDefault(scenario, 1.0));
        StockData data = StockData.of(stock.catches(), biology).indices(stock.indices());
        AssessedStock assessed = StockAssessment.of(
                        scenario == Scenario.AGES ? data.ages(stock.ages()) : data.lengths(stock.lengths()))
                .estimator(estimator)
                .checks(checks)
                .longRunYields(false)
                .estimate();
        Row found = assessed.biomass().last(1).row(0);
        Row truth = stock.truth().last(1).row(0);
        double biomassT = truth.getDouble("spawning_biomass_t");
        double depletion = truth.getDouble("depletion");
        Table warnings = assessed.warningTable();
        return new Outcome(
                seed,
                checks,
                found.getDouble("spawning_biomass_t") / biomassT - 1,
                found.getDouble("depletion") / depletion - 1,
                found.getDouble("lower") <= biomassT && biomassT <= found.getDouble("upper"),
                found.getDouble("depletion_lower") <= depletion && depletion <= found.getDouble("depletion_upper"),
                warnings.where(warnings.stringColumn("severity").isNotEqualTo("note"))
                        .stringColumn("kind")
                        .asSet());
    }
}
