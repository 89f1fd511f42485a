package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Examples;
import org.yearclass.assessment.Observation;
import org.yearclass.internal.Rows;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Trajectory;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

class AdviceTest {
    private static AssessmentFit known(double sigmaR) {
        return Assessment.of(Examples.model(
                        Examples.stock(Value.of(10_000)).sigmaR(Value.of(sigmaR)),
                        Examples.trawl().selectivity(Ogive.logistic(3, 1.5))))
                .evaluate();
    }

    private static Table normalMeans(double noise, double slope) {
        Random random = new Random(1);
        Rows rows = new Rows("simulations").number("truth", "estimate");
        IntStream.range(0, 200)
                .mapToDouble(i -> 1 + 3 * (i + 0.5) / 200)
                .forEach(truth -> IntStream.range(0, 200)
                        .forEach(r -> rows.add(truth, slope * truth + noise * random.nextGaussian())));
        return rows.toTable();
    }

    /** For a truth that is uniform with variance v and noise of variance s², both p and the index are v / (v + s²). */
    @Test
    void bestPMatchesTheAlgebraOfANormalMean() {
        BestP best = BestP.of(normalMeans(0.5, 1), 1, 4, 10, Loss.SQUARED);
        System.out.println(best);
        assertThat(best.k()).isEqualTo(2.5);
        assertThat(best.p()).isCloseTo(0.75, within(0.008));
        assertThat(best.informationIndex()).isCloseTo(0.75, within(0.008));
        assertThat(BestP.of(normalMeans(0, 1), 1, 4, 10, Loss.PROPORTIONAL).k()).isCloseTo(1.848392, within(1e-6));
        assertThat(BestP.of(normalMeans(1e-3, 1), 1, 4, 10, Loss.PROPORTIONAL).informationIndex())
                .isGreaterThan(0.9999);
        assertThat(BestP.of(normalMeans(2, 0), 1, 4, 10, Loss.PROPORTIONAL).informationIndex())
                .isLessThan(0.001);
    }

    @Test
    void miaelTellsGoodDataFromUseless() {
        DoubleFunction<MiaelEstimates> run = cv -> Miael.of(
                        Assessment.of(Examples.model(
                                        Examples.stock(Parameter.of("b0_t", 20_000, 12_000, 60_000)), Examples.trawl()))
                                .observe(Observation.index("survey", Examples.series(2014, 2015, 1, cv), Census.usual())
                                        .q(Value.of(1)))
                                .simulate(3)
                                .fit(),
                        "b0_t")
                .minimaxExploitation(0.02)
                .spaceRefits(40)
                .biomassDesign(4, 2, 40)
                .riskDesign(2, 2, 5)
                .estimate();
        MiaelEstimates good = run.apply(0.001);
        double[] indices = {
            value(good.table(), "information_index", "quantity", "b2015_over_b0"),
            value(run.apply(100).table(), "information_index", "quantity", "b2015_over_b0")
        };
        System.out.println("Information indices " + Arrays.toString(indices));
        assertThat(indices[0]).isGreaterThan(0.99);
        assertThat(indices[1]).isLessThan(0.15);
        assertThat(good.estimate("cod", "b0_t")).isCloseTo(20_000, withinPercentage(0.5));
    }

    @Test
    void withNoVariationOrRiskLimitTheYieldsAreMsy() {
        Table yields = Yields.of(known(0))
                .depletionLimit(0.2)
                .acceptableRisk(1)
                .simulations(1)
                .burnInYears(400)
                .projectionYears(50)
                .estimate()
                .table();
        for (String name : List.of("mcy_t", "may_t")) {
            System.out.println(name + " over MSY "
                    + value(yields, "estimate", "quantity", name) / value(yields, "estimate", "quantity", "msy_t"));
            assertThat(value(yields, "estimate", "quantity", name))
                    .isCloseTo(value(yields, "estimate", "quantity", "msy_t"), withinPercentage(0.5));
        }
        Table byDraw = DecisionAnalysis.of(known(0)).simulations(10).estimate().referencePoints();
        assertThat(value(byDraw, "b_msy_over_b0", "draw", 1))
                .isCloseTo(value(yields, "estimate", "quantity", "b_may_over_b0"), withinPercentage(0.5));
    }

    @Test
    void yieldPerRecruitIsTheSumOverAges() {
        YieldEstimates yields = Yields.of(known(0)).simulations(1).estimate();
        double f = value(yields.fisheries(), "f_msy");
        double alive = 1;
        double expected = 0;
        for (int year = 1; year < 300; year++) {
            int age = Math.min(10, year);
            double fishing = f / (1 + Math.pow(19, (3 - age) / 1.5));
            expected += alive
                    * fishing
                    / (fishing + 0.25)
                    * -Math.expm1(-fishing - 0.25)
                    * 1e-5
                    * Math.pow(60 * -Math.expm1(-0.25 * (age + 0.8)), 3);
            alive *= Math.exp(-fishing - 0.25);
        }
        assertThat(value(yields.perRecruit(), "yield_per_recruit_kg", "rate_over_fmsy", 1))
                .isCloseTo(expected, withinPercentage(1e-8));
    }

    @Test
    void freshSimulationsGiveTheAcceptedRiskAtMcy() {
        Table yields = Yields.of(known(0.8))
                .simulations(2000)
                .startingFrom("cod", Census.before("year"), 5000)
                .estimate()
                .table();
        System.out.println("Risk at MCY " + value(yields, "estimate", "quantity", "risk_at_mcy") + " +- "
                + value(yields, "mc_se", "quantity", "risk_at_mcy"));
        // The search and the check each have this error.
        assertThat(value(yields, "estimate", "quantity", "risk_at_mcy"))
                .isCloseTo(0.1, within(3 * Math.sqrt(2) * value(yields, "mc_se", "quantity", "risk_at_mcy")));
        assertThat(value(yields, "estimate", "quantity", "mcy_t"))
                .isLessThan(value(yields, "estimate", "quantity", "may_t"));
    }

    @Test
    void aProjectionEqualsAModelThatRunsOn() {
        double[] catches = DoubleStream.concat(
                        DoubleStream.of(numbers(known(0).fisheries(), "catch_t")),
                        DoubleStream.generate(() -> 2500).limit(5))
                .toArray();
        Trajectory longer = PopulationModel.of(1991, 2020, 1, 10)
                .naturalMortality(0.25)
                .stock(Examples.stock(Value.of(10_000)))
                .fishery(Fishery.of("trawl", 1991, catches).selectivity(Ogive.logistic(3, 1.5)))
                .run();
        Table indices = DecisionAnalysis.of(known(0))
                .simulations(10)
                .policies(HarvestPolicy.constantCatch("high", Map.of("trawl", 2500)))
                .estimate()
                .table();
        double[] taken = Arrays.copyOfRange(numbers(longer.fisheries(), "taken_t"), 25, 30);
        assertThat(value(indices, "lowest_depletion"))
                .isCloseTo(StatUtils.min(numbers(longer.biomass(), "depletion")), within(1e-9));
        assertThat(value(indices, "mean_catch_t")).isCloseTo(StatUtils.mean(taken), within(1e-6));
        assertThat(value(indices, "catch_change_t")).isPositive().isCloseTo((taken[0] - taken[4]) / 4, within(1e-6));
        assertThat(value(indices, "stock_risk") + value(indices, "fishery_risk"))
                .isEqualTo(2);
    }

    @Test
    void policiesShareTheirRandomNumbersAndARuleCutsTheRate() {
        double now = value(known(0.6).biomass(), "depletion", "year", 2015);
        HarvestPolicy rule =
                HarvestPolicy.constantRate("rule", Map.of("trawl", 0.4)).reducedBelow("cod", now + 0.1, now - 0.3);
        Table catches = DecisionAnalysis.of(known(0.6))
                .simulations(300)
                .policies(rule, HarvestPolicy.constantRate("rate", Map.of("trawl", 0.3)))
                .catchOverCm(1)
                .estimate()
                .catches();
        assertThat(value(catches, "catch_t", "policy", "rule", "year", 2016))
                .isCloseTo(value(catches, "catch_t", "policy", "rate", "year", 2016), withinPercentage(1e-8));
        assertThat(value(catches, "share_over_by_number", "policy", "rule", "year", 2018))
                .isCloseTo(1, within(1e-12));
        assertRefused(
                () -> DecisionAnalysis.of(known(0))
                        .simulations(10)
                        .policies(HarvestPolicy.constantCatch("x", Map.of("seine", 1)))
                        .estimate(),
                "no fishery 'seine'");
    }
}
