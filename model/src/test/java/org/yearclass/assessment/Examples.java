package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Rows;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** Small assessments. */
public final class Examples {
    private Examples() {}

    public static Table series(int firstYear, int lastYear, double value, double cv) {
        Rows rows = new Rows("index").integer("year").number("value", "cv");
        IntStream.rangeClosed(firstYear, lastYear).forEach(year -> rows.add(year, value, cv));
        return rows.toTable();
    }

    public static Table ages(int firstYear, int lastYear, int firstAge, int plusAge, double size) {
        Rows rows = new Rows("ages").integer("year", "age").flag("plus_group").number("value", "cv", "effective_n");
        IntStream.rangeClosed(firstYear, lastYear)
                .forEach(year -> IntStream.rangeClosed(firstAge, plusAge)
                        .forEach(
                                age -> rows.add(year, age, age == plusAge, 1.0 / (plusAge - firstAge + 1), 0.3, size)));
        return rows.toTable();
    }

    public static Stock stock(Value b0) {
        return Stock.of("cod", b0, Growth.vonBertalanffy(60, 0.25, -0.3, LengthWeight.ofGrams(0.01, 3)))
                .steepness(0.75)
                .maturity(Ogive.logistic(4, 1.5))
                .sigmaR(Value.of(0.5));
    }

    public static Fishery trawl() {
        return Fishery.of(
                "trawl",
                1991,
                IntStream.range(0, 25)
                        .mapToDouble(year -> 1100 * Math.sin(0.1 * year + 0.3))
                        .toArray());
    }

    public static PopulationModel model(Stock stock, Fishery fishery) {
        return PopulationModel.of(1991, 2015, 1, 10)
                .naturalMortality(0.25)
                .stock(stock)
                .fishery(fishery);
    }

    /** One stock with a true B0 of 10,000 t, an index, and catch at age. Its data are placeholders until simulated. */
    public static Assessment cod(double indexCv, double sampleSize) {
        return Assessment.of(model(
                        stock(Parameter.of("b0_t", 10_000, 1000, 200_000)),
                        trawl().selectivity(Ogive.logistic(Parameter.of("a50", 3, 1, 6), Value.of(1.5)))))
                .observe(
                        Observation.index(
                                "survey",
                                series(1991, 2015, 100, indexCv),
                                Census.usual().selectivity(Ogive.logistic(4, 1.5))),
                        Observation.catchAtAge("landings", ages(1996, 2015, 2, 8, sampleSize), "trawl"));
    }

    /** With no catch, biomass is B0 in every year, so posteriors have closed forms. */
    public static Assessment unfished(Parameter b0) {
        return Assessment.of(PopulationModel.of(2001, 2004, 1, 3)
                .naturalMortality(0.3)
                .stock(stock(b0).maturity(Value.of(1))));
    }

    /** Against central differences, at a point on the unit scale. */
    public static void assertExactGradient(ScaledObjective objective, double[] unit, String what) {
        double[] gradient = new double[unit.length];
        double value = objective.at(unit, gradient);
        assertThat(value).isFinite();
        for (int i = 0; i < unit.length; i++) {
            double[] moved = unit.clone();
            moved[i] += 1e-5;
            double above = objective.value(moved);
            moved[i] -= 2e-5;
            assertThat(gradient[i])
                    .as(what + ", parameter " + i)
                    .isCloseTo(
                            (above - objective.value(moved)) / 2e-5,
                            within(1e-5 * Math.abs(gradient[i]) + 1e-8 * Math.abs(value)));
        }
    }
}
