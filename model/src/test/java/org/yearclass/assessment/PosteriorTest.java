package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiStock;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Weights;
import org.yearclass.population.Census;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class PosteriorTest {
    private static final Table COUNTS = table("year,value,cv / 2001,50,0.3 / 2002,80,0.3 / 2004,65,0.3");

    private static List<Posterior> both(Assessment assessment) {
        return List.of(
                ImportanceSampling.of(assessment)
                        .proposals(100_000)
                        .keep(40_000)
                        .sample(),
                Nuts.of(assessment).drawsPerChain(3000).sample());
    }

    private static void assertMean(Posterior posterior, double expected) {
        assertThat(value(posterior.table(), "mean", "quantity", "b0_t"))
                .as(posterior.toString())
                .isCloseTo(expected, within(3.5 * value(posterior.table(), "mc_se", "quantity", "b0_t")));
    }

    /** The logs of B0, q and the data are jointly normal. */
    @Test
    void bothSamplersFindAConjugatePosterior() {
        double s2 = Math.log1p(0.09);
        double seen = Math.log(50 * 80 * 65) / 3 + s2 / 2 - Math.log(0.5);
        double noise = s2 / 3 + Math.log1p(0.04);
        double variance = 1 / (1 / Math.log(2) + 1 / noise);
        double mean = Math.exp(variance * (Math.log(100) / Math.log(2) + seen / noise) + variance / 2);
        for (Posterior posterior : both(Examples.unfished(Parameter.of("b0_t", Prior.lognormalWithMedian(100, 1)))
                .observe(Observation.index("count", COUNTS, Census.usual())
                        .q(Parameter.of("q", Prior.lognormalWithMedian(0.5, 0.2)))))) {
            assertMean(posterior, mean);
            assertThat(value(posterior.table(), "sd", "quantity", "b0_t"))
                    .isCloseTo(mean * Math.sqrt(Math.expm1(variance)), withinPercentage(4));
            assertThat(posterior.warnings()).isEmpty();
        }
    }

    /** Paths of one short step mix slowly. */
    @Test
    void nutsRunsOnUnlessItsDrawsAreFixed() {
        Nuts slow = Nuts.of(Examples.unfished(Parameter.of("b0_t", Prior.lognormalWithMedian(100, 1))))
                .maximumDepth(1)
                .targetAcceptance(0.99);
        Posterior fixed = slow.drawsPerChain(1000).sample();
        assertThat(fixed.draws().rowCount()).isEqualTo(4000);
        assertThat(fixed.warningTable().stringColumn("kind")).contains("few_effective_draws");
        Posterior runOn = slow.sample();
        assertThat(runOn.draws().rowCount()).isGreaterThan(4000);
        assertThat(runOn.warningTable().stringColumn("kind")).doesNotContain("few_effective_draws", "chains_disagree");
        assertMean(runOn, 100 * Math.sqrt(2));
    }

    /** A normal likelihood has no closed form, so the answer is from a fine grid. The prior of q cuts the likelihood off. */
    @Test
    void qIsIntegratedOutUnderAnyPrior() {
        double total = 0;
        double weighted = 0;
        for (double b0 = 50.25; b0 < 400; b0 += 0.5) {
            for (double q = 0.3005; q < 0.6; q += 0.001) {
                double e = q * b0;
                double weight = DoubleStream.of(50, 80, 65)
                        .map(o -> Math.exp(-0.5 * Math.pow((o - e) / (0.3 * e), 2)) / e)
                        .reduce(1, (a, b) -> a * b);
                total += weight;
                weighted += weight * b0;
            }
        }
        for (Posterior posterior : both(Examples.unfished(Parameter.of("b0_t", Prior.uniform(50, 400)))
                .observe(Observation.index("count", COUNTS, Census.usual())
                        .likelihood(Likelihood.NORMAL)
                        .q(Parameter.of("q", 0.4, 0.3, 0.6))))) {
            assertMean(posterior, weighted / total);
        }
    }

    @Test
    void aRelativeIndexOfAnUnfishedStockLeavesThePrior() {
        both(Examples.unfished(Parameter.of("b0_t", Prior.uniform(10, 1000)))
                        .observe(Observation.index("count", COUNTS, Census.usual())
                                .likelihood(Likelihood.NORMAL)))
                .forEach(posterior -> assertMean(posterior, 505));
    }

    @Test
    void theSamplersAgreeOnThe1994Model() {
        List<Posterior> both = both(Hoki.assessment1994(HokiStock.WESTERN));
        for (String quantity : List.of("b0_t", "depletion")) {
            double[] means = both.stream()
                    .mapToDouble(posterior -> value(posterior.table(), "mean", "quantity", quantity))
                    .toArray();
            double[] errors = both.stream()
                    .mapToDouble(posterior -> value(posterior.table(), "mc_se", "quantity", quantity))
                    .toArray();
            System.out.println(quantity + Arrays.toString(means) + Arrays.toString(errors));
            assertThat(means[0]).isCloseTo(means[1], within(3.5 * Math.hypot(errors[0], errors[1])));
        }
    }

    /** If truth is drawn from the prior and data from the truth, the truth's rank among posterior draws is uniform. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("long")
    void ranksAreCalibrated(boolean importance) {
        Prior prior = Prior.uniform(14_000, 40_000);
        Assessment model = Assessment.of(Examples.model(Examples.stock(Parameter.of("b0_t", prior)), Examples.trawl()))
                .observe(Observation.index("survey", Examples.series(2006, 2015, 1, 0.2), Census.usual())
                        .likelihood(Likelihood.NORMAL)
                        .q(Parameter.of("q", Prior.lognormalWithMedian(0.5, 0.2))));
        double[] ranks = Runner.map("Calibration", 120, seed -> {
                    Draws random = new Draws(Seed.of("truth", seed).stream(0));
                    double b0 = prior.quantile(random.uniform());
                    Assessment data = model.startAt("b0_t", b0)
                            .startAt("q", Prior.lognormalWithMedian(0.5, 0.2).quantile(random.uniform()))
                            .simulate(seed)
                            .startAt("b0_t", 25_000)
                            .startAt("q", 0.5);
                    double[] draws = numbers(
                            (importance
                                            ? ImportanceSampling.of(data)
                                                    .proposals(2000)
                                                    .keep(500)
                                                    .seed(seed)
                                                    .sample()
                                            : Nuts.of(data)
                                                    .chains(1)
                                                    .warmUp(100)
                                                    .drawsPerChain(250)
                                                    .seed(seed)
                                                    .sample())
                                    .draws(),
                            "b0_t");
                    return (DoubleStream.of(draws).filter(draw -> draw < b0).count() + random.uniform())
                            / (draws.length + 1);
                })
                .stream()
                .mapToDouble(rank -> rank)
                .toArray();
        double p = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovTest(new org.apache.commons.math3.distribution.UniformRealDistribution(), ranks);
        System.out.println("Rank calibration, importance " + importance + ": p " + p);
        assertThat(p).isGreaterThan(0.01);
    }

    @Test
    void the1994ResultsAreReproduced() {
        for (HokiStock stock : HokiStock.values()) {
            Table ours = Hoki.sensitivity1994(Hoki.assessment1994(stock), stock, 300_000, 1)
                    .table();
            for (Row row : where(Hoki.table(1994, "reported-results"), "stock", Words.of(stock))) {
                boolean base = row.getString("run").equals("base");
                double found =
                        value(ours, base ? "mean" : "change", "variant", row.getString("run"), "quantity", "b0_t");
                assertThat(base ? found / row.getDouble("b0") - 1 : found - row.getDouble("b0") / 100)
                        .as(stock + " " + row.getString("run"))
                        .isCloseTo(0, within(base ? 0.04 : 0.03));
            }
            if (stock == HokiStock.WESTERN) {
                assertThat(value(ours, "mean", "variant", "base", "quantity", "depletion"))
                        .isCloseTo(0.77, within(0.04));
            }
        }
    }

    @Test
    void stocksThatDoNotMixAreTheSingleStocks() {
        Value apart = Value.byStock(Map.of("western", Value.of(1), "eastern", Value.of(0)));
        AssessmentFit mixed = Hoki.mixing1994(apart, apart).evaluate();
        for (HokiStock stock : HokiStock.values()) {
            AssessmentFit single = Hoki.assessment1994(stock).evaluate();
            assertThat(numbers(where(mixed.biomass(), "stock", Words.of(stock)), "biomass_t"))
                    .containsExactly(numbers(single.biomass(), "biomass_t"), within(1e-5));
            assertThat(value(mixed.objectiveTerms(), "value", "term", Words.of(stock) + "_acoustic"))
                    .isCloseTo(value(single.objectiveTerms(), "value", "term", "acoustic"), within(1e-8));
        }
    }

    @Test
    void reweightingEqualsANewRunAndRefusesToReachBeyondTheOld() {
        Assessment east = Hoki.assessment1994(HokiStock.EASTERN);
        Posterior base = east.sample(60_000);
        Prior other = Prior.lognormalWithMedian(0.3, 0.3);
        assertThat(value(base.withPrior("q[acoustic]", other).table(), "mean", "quantity", "b0_t"))
                .isCloseTo(
                        value(east.prior("q[acoustic]", other).sample(60_000).table(), "mean", "quantity", "b0_t"),
                        withinPercentage(1.5));
        assertRefused(
                () -> base.withPrior("b0_t", Prior.uniform(50_000, 2_000_000)), "beyond the values that were sampled");
        Table flat = east.withoutData()
                .sample(60_000)
                .withDepletionPrior("eastern", Prior.uniform(0.8, 2))
                .table();
        assertThat(value(flat, "q05", "quantity", "depletion")).isCloseTo(0.86, within(0.01));
        assertThat(value(flat, "mean", "quantity", "depletion")).isCloseTo(1.4, within(0.015));
    }

    @Test
    void anUntrustworthyRunSaysSo() {
        assertThat(Examples.cod(0.05, 2000).simulate(1).sample(2000).warnings().get(0))
                .startsWith("Do not trust this posterior");
        assertRefused(
                () -> Hoki.assessment1994(HokiStock.WESTERN)
                        .prior("b0_t", Prior.uniform(1000, 2000))
                        .sample(500),
                "could take the catches");
    }

    @Test
    void diagnosticsHaveTheirKnownValues() {
        Random random = new Random(1);
        double[] chain = DoubleStream.iterate(0, x -> 0.8 * x + random.nextGaussian())
                .limit(80_000)
                .toArray();
        assertThat(ChainDiagnostics.of(chain, 4).bulkSize()).isCloseTo(80_000 * 0.2 / 1.8, withinPercentage(10));
        assertThat(ChainDiagnostics.of(chain, 4).rHat()).isLessThan(1.003);
        assertThat(ChainDiagnostics.of(
                                IntStream.range(0, chain.length)
                                        .mapToDouble(i -> chain[i] * (i < 20_000 ? 3 : 1))
                                        .toArray(),
                                4)
                        .rHat())
                .isGreaterThan(1.1);
        assertThat(Weights.paretoK(
                        random.doubles(200_000).map(u -> Math.pow(u, -0.8)).toArray()))
                .isCloseTo(0.8, within(0.12));
    }
}
