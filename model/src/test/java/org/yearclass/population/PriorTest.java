package org.yearclass.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.where;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Spec;
import org.yearclass.internal.tape.Graph;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

class PriorTest {
    @Test
    void drawsQuantilesAndDensitiesAgree() {
        Draws draws = new Draws(Seed.of("test", 1).stream(0));
        for (Prior prior : List.of(
                Prior.uniform(1, 3),
                Prior.logUniform(1, 30),
                Prior.normal(2, 3),
                Prior.lognormalWithMean(2, 0.5),
                Prior.beta(5.2, 1, 0.2, 1),
                Prior.betaWithMean(0.3, 0.07, 0.1, 0.6),
                Prior.tabulated(0, 2, 0, 3, 1))) {
            PriorDistribution density = Spec.optionsOf(prior);
            assertThat(DoubleStream.generate(() -> density.draw(draws))
                                    .limit(20_000)
                                    .filter(x -> x < prior.quantile(0.3))
                                    .count()
                            / 20_000.0)
                    .as(prior.toString())
                    .isCloseTo(0.3, within(0.012));
            // A density is one over the slope of its quantiles.
            DoubleUnaryOperator constant = share -> density.penalty(prior.quantile(share))
                    - Math.log(prior.quantile(share + 1e-4) - prior.quantile(share - 1e-4));
            assertThat(constant.applyAsDouble(0.2))
                    .as(prior.toString())
                    .isCloseTo(constant.applyAsDouble(0.9), within(1e-4));
            Graph graph = new Graph();
            assertThat(density.penalty(graph, graph.constant(prior.median())).constantValue())
                    .isCloseTo(density.penalty(prior.median()), within(1e-10));
        }
    }

    @Test
    void aProductOfLognormalsIsLognormal() {
        Prior product = Prior.of(Parameter.of("a", Prior.lognormalWithMedian(2, 0.3))
                .times(Parameter.of("b", Prior.lognormalWithMedian(0.2, 0.4))));
        assertThat(product.median()).isCloseTo(0.4, withinPercentage(1));
        assertThat(product.cv()).isCloseTo(Math.sqrt(1.09 * 1.16 - 1), withinPercentage(2));
    }

    @Test
    void otherStocksGiveTheirSteepnessAndVariability() {
        Random random = new Random(1);
        Rows rows = new Rows("simulated").text("stock").number("spawners", "recruits", "spawners_per_recruit");
        for (double h : new double[] {0.4, 0.8}) {
            random.doubles(600, 0.02, 1)
                    .forEach(r -> rows.add(
                            "h " + h,
                            300 * r,
                            100 * 4 * h * r / (1 - h + r * (5 * h - 1)) * Math.exp(0.5 * random.nextGaussian()),
                            3));
        }
        OtherStocks others = OtherStocks.of(rows.toTable());
        assertThat(others.steepness().quantile(0.25)).isCloseTo(0.4, within(0.04));
        assertThat(others.steepness().quantile(0.75)).isCloseTo(0.8, within(0.04));
        assertThat(others.sigmaR().median()).isCloseTo(0.5, within(0.03));
        assertThat(others.sigmaR(0.65).median()).isCloseTo(0.65, within(0.005));
        assertThat(OtherStocks.of(where(rows.toTable(), "stock", "h 0.8"))
                        .steepness(0.9)
                        .median())
                .isCloseTo(0.9, within(0.005));
    }
}
