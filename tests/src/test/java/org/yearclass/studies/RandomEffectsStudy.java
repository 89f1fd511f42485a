package org.yearclass.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Observation;
import org.yearclass.assessment.RandomEffects;
import org.yearclass.data.LengthWeight;
import org.yearclass.datasets.SimulatedProduction;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import org.yearclass.run.Threads;
import org.yearclass.statespace.ProductionModel;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * Bias and coverage on simulated stocks: the spread of recruitment in an ordinary assessment, and MSY in the default
 * production model. The argument is the number of stocks for each, by default 200.
 */
public final class RandomEffectsStudy {
    private static final int FIRST = 1981;
    private static final int LAST = 2020;

    private RandomEffectsStudy() {}

    public static void main(String[] arguments) {
        Threads.use(1);
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        for (double sigma : new double[] {0.3, 0.7}) {
            List<Assessment> stocks = IntStream.rangeClosed(1, count)
                    .mapToObj(seed -> simulated(sigma, seed))
                    .toList();
            String truth = "Spread of recruitment " + sigma;
            report(
                    truth + ", integrated out",
                    sigma,
                    stocks.stream()
                            .map(one -> spread(RandomEffects.of(one).fit()))
                            .toList());
            report(
                    truth + ", by an ordinary best fit",
                    sigma,
                    stocks.stream().map(one -> spread(one.fit())).toList());
        }
        report(
                "MSY of the default production model",
                10_000,
                IntStream.rangeClosed(1, count)
                        .mapToObj(seed -> estimate(
                                ProductionModel.of(SimulatedProduction.table(seed))
                                        .fit()
                                        .estimates(),
                                "quantity",
                                "msy"))
                        .toList());
    }

    private static double[] spread(AssessmentFit fit) {
        return estimate(fit.parameters(), "label", "sigma_r");
    }

    private static double[] estimate(Table table, String column, String name) {
        Row row = table.where(table.stringColumn(column).isEqualTo(name)).row(0);
        return new double[] {row.getDouble("estimate"), row.getDouble("se")};
    }

    private static void report(String what, double truth, List<double[]> estimates) {
        double[] values = Replicates.column(estimates, 0);
        Studies.print(
                "%s: mean %.4g (standard error %.2g); %d of %d 95%% intervals hold the truth",
                what,
                Arrays.stream(values).average().orElseThrow(),
                Replicates.sd(values) / Math.sqrt(values.length),
                estimates.stream()
                        .filter(one -> Math.abs(Math.log(one[0] / truth)) < 1.96 * one[1] / one[0])
                        .count(),
                values.length);
    }

    /** Forty years of an index with a c.v. of 0.2, and of catch at age from 100 fish. The fit starts away from the truth. */
    private static Assessment simulated(double sigma, int seed) {
        Rows index = new Rows("index").integer("year").number("value", "cv");
        Rows ages = new Rows("ages").integer("year", "age").flag("plus_group").number("value", "effective_n");
        for (int year = FIRST; year <= LAST; year++) {
            index.add(year, 1, 0.2);
            for (int age = 2; age <= 8; age++) {
                ages.add(year, age, age == 8, 1.0 / 7, 100);
            }
        }
        Stock stock = Stock.of(
                        "cod",
                        Parameter.of("b0_t", 20_000, 2000, 500_000),
                        Growth.vonBertalanffy(60, 0.25, -0.3, LengthWeight.ofGrams(0.01, 3)))
                .steepness(0.75)
                .maturity(Ogive.logistic(4, 1.5))
                .estimateStrengths(FIRST - 1, LAST - 1, Parameter.of("sigma_r", sigma, 0.01, 3));
        double[] catches = IntStream.rangeClosed(0, LAST - FIRST)
                .mapToDouble(y -> 1300 * Math.sin(0.06 * y + 0.3))
                .toArray();
        Assessment truth = Assessment.of(PopulationModel.of(FIRST, LAST, 1, 10)
                        .naturalMortality(0.25)
                        .stock(stock)
                        .fishery(Fishery.of("trawl", FIRST, catches)
                                .selectivity(Ogive.logistic(Parameter.of("a50", 3, 1, 6), Value.of(1.5)))))
                .observe(
                        Observation.index("survey", index.toTable(), Census.usual()),
                        Observation.catchAtAge("landings", ages.toTable(), "trawl"));
        Random random = new Random(new Random(seed + Math.round(1e4 * sigma)).nextLong());
        for (int year = FIRST - 1; year < LAST; year++) {
            truth = truth.startAt("recruitment_deviate[cod, " + year + "]", random.nextGaussian());
        }
        return truth.simulate(seed)
                .startAt("recruitment_deviate", 0)
                .startAt("sigma_r", 0.5)
                .startAt("b0_t", 40_000)
                .startAt("a50", 2.5);
    }
}
