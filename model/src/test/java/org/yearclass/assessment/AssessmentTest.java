package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;
import static org.yearclass.Fixtures.withThreads;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiDataSet;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.Census;
import org.yearclass.population.Parameter;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

class AssessmentTest {
    private static final Assessment TRUE = Examples.cod(0.15, 150);
    private static final AssessmentFit FIT =
            TRUE.simulate(1).startAt("b0_t", 40_000).startAt("a50", 5).fit();

    @Test
    void aMeanOfLogsHasItsTextbookEstimateAndError() {
        double s = Math.sqrt(Math.log1p(0.04));
        AssessmentFit fit = Examples.unfished(Parameter.of("b0_t", 50, 1, 1e4))
                .observe(
                        Observation.index("count", table("year,value,cv / 2001,100,0.2 / 2002,400,0.2"), Census.usual())
                                .q(Value.of(1)))
                .fit();
        assertThat(fit.value("b0_t")).isCloseTo(200 * Math.exp(s * s / 2), withinPercentage(1e-3));
        assertThat(value(fit.biomass(), "se", "year", 2003))
                .isCloseTo(fit.value("b0_t") * s / Math.sqrt(2), withinPercentage(1e-2));
        double[] change = numbers(
                where(
                        fit.profile("b0_t", fit.value("b0_t"), fit.value("b0_t") * Math.exp(s))
                                .table(),
                        "term",
                        "total"),
                "change");
        assertThat(change).containsExactly(new double[] {0, 1}, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGNORMAL", "NORMAL", "LEAST_SQUARES"})
    void anAnalyticQIsTheBestQ(Likelihood likelihood) {
        Observation index = Observation.index(
                        "count", table("year,value,cv / 2001,10,0.2 / 2002,14,0.4 / 2003,9,0.3"), Census.usual())
                .likelihood(likelihood);
        Assessment base = Examples.unfished(Parameter.of("b0_t", 50, 50, 50));
        assertThat(value(base.observe(index).evaluate().catchabilities(), "q"))
                .isCloseTo(
                        base.observe(index.q(Parameter.of("q", 1, 0.001, 10)))
                                .fit()
                                .value("q"),
                        withinPercentage(1e-3));
    }

    @Test
    void refitsRecoverTheTruthWithTheSpreadThatTheHessianPromises() {
        assertThat(FIT.converged()).isTrue();
        assertThat(FIT.warnings()).isEmpty();
        Table refits = FIT.simulateAndRefit(300).table();
        assertThat(value(refits, "bias", "quantity", "b0_t")).isCloseTo(0, within(0.01));
        assertThat(value(refits, "cv", "quantity", "depletion"))
                .isCloseTo(
                        value(FIT.biomass(), "depletion_se", "year", 2015)
                                / value(FIT.biomass(), "depletion", "year", 2015),
                        withinPercentage(15));
        assertThat(numbers(withThreads(1, () -> FIT.simulateAndRefit(6).replicates()), "estimate"))
                .containsExactly(
                        numbers(withThreads(3, () -> FIT.simulateAndRefit(6).replicates()), "estimate"));
        assertThat(FIT.jitter(6).toString()).contains("6 of 6");
    }

    @Test
    void namesWhatTheDataDoNotDetermine() {
        Value product = Parameter.of("left", 2, 1, 9).times(Parameter.of("right", 2, 1, 9));
        AssessmentFit fit = Examples.unfished(Parameter.of("b0_t", 50, 50, 50))
                .observe(Observation.index("count", Examples.series(2001, 2004, 500, 0.2), Census.usual())
                        .q(product))
                .penalty("apart", Parameter.of("other", 2, 1, 3).minus(9), 100)
                .fit();
        assertThat(labels(fit.parameters(), "status"))
                .containsExactly("fixed", "on a bound", "undetermined", "undetermined");
        assertThat(String.join(" ", fit.warnings()))
                .contains("do not determine 2 parameters: left, right", "on a bound: other");
    }

    @Test
    void oneStepAheadResidualsAreStandardNormalAndIndependent() {
        double[] residuals = IntStream.range(0, 60)
                .boxed()
                .flatMapToDouble(seed -> DoubleStream.of(numbers(
                        where(
                                ResidualAnalysis.of(Examples.cod(0.2, 25)
                                                .simulate(seed)
                                                .evaluate())
                                        .seed(seed)
                                        .estimate()
                                        .table(),
                                "series",
                                "landings"),
                        "one_step_ahead")))
                .filter(Double::isFinite)
                .toArray();
        double p = new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(), residuals);
        System.out.println(residuals.length + " residuals: mean " + StatUtils.mean(residuals) + ", sd "
                + Replicates.sd(residuals) + ", p " + p);
        assertThat(p).isGreaterThan(0.01);
        assertThat(Replicates.sd(residuals)).isCloseTo(1, within(0.03));
        assertThat(new PearsonsCorrelation()
                        .correlation(
                                Arrays.copyOfRange(residuals, 1, residuals.length),
                                Arrays.copyOf(residuals, residuals.length - 1)))
                .isCloseTo(0, within(0.04));
    }

    @Test
    void francisWeightingFindsAnOverstatedSampleSize() {
        double mean = IntStream.range(0, 12)
                .mapToDouble(seed -> {
                    Table drawn = where(TRUE.simulate(seed).evaluate().observations(), "series", "landings");
                    drawn.addColumns(drawn.doubleColumn("observed").copy().setName("proportion"))
                            .replaceColumn(
                                    "effective_n",
                                    drawn.doubleColumn("effective_n")
                                            .multiply(10)
                                            .setName("effective_n"));
                    return Math.log(value(
                            TRUE.simulate(seed)
                                    .without("landings")
                                    .observe(Observation.catchAtAge("landings", drawn, "trawl"))
                                    .fit()
                                    .francisWeighting()
                                    .table(),
                            "multiplier"));
                })
                .average()
                .orElseThrow();
        assertThat(Math.exp(mean)).isBetween(0.08, 0.14);
    }

    @Test
    void mohnsRhoComparesShorterFits() {
        Retrospective peels = FIT.retrospective(2);
        double rho = IntStream.of(2014, 2013)
                .mapToDouble(year -> value(FIT.assessment().until(year).fit().biomass(), "biomass_t", "year", year)
                                / value(FIT.biomass(), "biomass_t", "year", year)
                        - 1)
                .average()
                .orElseThrow();
        assertThat(value(peels.mohnsRho(), "rho")).isNotZero().isCloseTo(rho, within(1e-5));
    }

    @Test
    void aFitSurvivesSerialisationAndRestartsFromItsOwnTable() throws Exception {
        assertThat(serialised(FIT).assessment().evaluate().objective()).isEqualTo(FIT.objective());
        assertThat(TRUE.simulate(1).startAt(FIT.parameters()).evaluate().objective())
                .isEqualTo(FIT.objective());
    }

    @Test
    void badDataAreRefused() {
        Function<String, Runnable> index =
                text -> () -> TRUE.observe(Observation.index("new", table(text), Census.usual()))
                        .evaluate();
        assertRefused(index.apply("year,value,cv / 1980,5,0.2"), "new in 1980 is outside the model's years");
        assertRefused(index.apply("year,value,cv / 2000,0,0.2"), "is zero");
        assertRefused(index.apply("year,value / 2000,4"), "needs a cv");
        assertRefused(index.apply("year,value,cv / 2000,4,0.2 / 2000,5,0.2"), "row 2 repeats");
        assertRefused(index.apply("series,year,value,cv / old,2000,4,0.2"), "no rows for series 'new'");
        assertRefused(
                () -> TRUE.observe(Observation.catchAtAge("new", Examples.ages(2000, 2000, 1, 14, 9), "trawl"))
                        .evaluate(),
                "outside the model's ages");
        assertRefused(
                () -> TRUE.observe(Observation.catchAtAge("new", Examples.ages(2000, 2000, 1, 4, 9), "seine"))
                        .evaluate(),
                "no fishery 'seine'");
        assertRefused(() -> TRUE.fix("b0", 5), "no parameter 'b0'", "b0_t");
        assertRefused(() -> Hoki.twoStock1998(HokiDataSet.CPUE).sample(100), "Least squares gives no posterior");
    }
}
