package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Spec;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.Trajectory;
import org.yearclass.population.Value;

/** A fished start and recruitment deviations, for fish that all weigh 1 kg, spawn and are selected, so that algebra gives the answers. */
class StartAndRecruitsTest {
    private static final double M = 0.2;
    private static final double F = 0.15;
    private static final double H = 0.7;
    private static final double SIGMA = 0.8;
    private static final Stock COD = Stock.of(
                    "cod", Parameter.of("b0_t", 1000, 500, 5000), Growth.weightsKg(Value.of(1)))
            .steepness(H)
            .biomass(Census.after("recruitment"));

    /** Spawners per recruit are 1 / (1 - exp(-Z)), and Beverton and Holt's curve then gives this depletion. */
    private static final double DEPLETION = (4 * H * Math.expm1(-M) / Math.expm1(-M - F) - (1 - H)) / (5 * H - 1);

    private static final double CATCH_T = 1000 * DEPLETION * F / (M + F) * -Math.expm1(-M - F);

    private static PopulationModel unfished(Stock stock) {
        return PopulationModel.of(2001, 2005, 1, 8).naturalMortality(M).stock(stock);
    }

    private static PopulationModel fished(Stock stock, Value rate) {
        return unfished(stock)
                .fishery(Fishery.of("trawl", 2001, CATCH_T, CATCH_T, CATCH_T, CATCH_T, CATCH_T)
                        .initialRate(rate));
    }

    private static Observation initialCatch() {
        return Observation.initialCatch("before", table("year,catch_t,cv / 2001," + CATCH_T + ",0.001"), "trawl");
    }

    @Test
    void aFishedStartIsTheSteadyStateAndStaysThere() {
        Trajectory run = fished(COD, Value.of(F)).run();
        assertThat(numbers(run.biomass(), "depletion")).hasSize(5).containsOnly(new double[] {DEPLETION}, within(1e-9));
        assertThat(numbers(run.biomass(), "fishing_mortality")).containsOnly(new double[] {F}, within(1e-9));
    }

    @Test
    void theInitialRateIsFoundFromTheCatchBefore() {
        Assessment assessment = Assessment.of(fished(COD, Parameter.of("initial_f", 0.05, 0.001, 0.2)))
                .observe(initialCatch());
        assertThat(assessment.estimateOnly("initial_f").fit().value("initial_f"))
                .isCloseTo(F, withinPercentage(0.01));
    }

    @Test
    void aYearClassThatIsAliveAtTheStartScalesItsOwnAge() {
        double[] usual = numbers(where(unfished(COD).run().numbers(), "year", 2001), "number");
        usual[3] *= 3;
        assertThat(numbers(
                        where(
                                unfished(COD.strengths(Map.of(1997, Value.of(3))))
                                        .run()
                                        .numbers(),
                                "year",
                                2001),
                        "number"))
                .containsExactly(usual, within(1e-6));
    }

    @Test
    void gradientsAreExactInTheInitialRateAndDeviations() {
        Assessment assessment = Assessment.of(
                        fished(COD.estimateDeviations(1997, 2002, 0.2), Parameter.of("initial_f", 0.1, 0.01, 0.2)))
                .observe(initialCatch(), Observation.catchAtAge("ages", Examples.ages(2001, 2005, 1, 6, 100), "trawl"));
        Examples.assertExactGradient(
                new ScaledObjective(new ObjectiveGraph(Spec.optionsOf(assessment))),
                new Random(1).doubles(8, 0.45, 0.55).toArray(),
                "fished start");
    }

    @Test
    void aRateThatNoStockCouldBearIsSerious() {
        assertThat(labels(
                        where(fished(COD.steepness(0.3), Value.of(2)).run().warningTable(), "severity", "serious"),
                        "kind"))
                .contains("impossible_value");
    }

    /** The recruits of 2002 are counted once, with a lognormal error, and found to be e times their usual number. */
    private static Assessment countedOnce(Stock stock, double logSd) {
        double count = 1e6 * -Math.expm1(-M) * Math.exp(1 - logSd * logSd / 2);
        return Assessment.of(unfished(stock.steepness(1)))
                .fix("b0_t", 1000)
                .observe(Observation.numbersAtAge(
                                "count",
                                table("year,age,number,cv / 2002,1," + count + ","
                                        + Math.sqrt(Math.expm1(logSd * logSd))),
                                Census.after("recruitment"))
                        .q(1));
    }

    @Test
    void theBiasAdjustmentIsTheShareOfTheVarianceThatTheDataExplain() {
        for (double logSd : new double[] {0.1, 0.8, 2}) {
            AssessmentFit fit = countedOnce(COD.estimateDeviations(2001, 2003, SIGMA), logSd)
                    .fit();
            double share = SIGMA * SIGMA / (SIGMA * SIGMA + logSd * logSd);
            double adjustment = share * SIGMA * SIGMA / 2;
            double deviation = share * (1 + adjustment);
            assertThat(fit.value("recruitment_deviation[cod, 2001]")).isCloseTo(deviation, within(1e-3));
            assertThat(Math.log(value(fit.recruitment(), "strength", "year_class", 2001)))
                    .isCloseTo(deviation - adjustment, within(1e-3));
            assertThat(value(fit.recruitment(), "strength", "year_class", 2003)).isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void aGivenAdjustmentIsKept() {
        Stock stock = COD.estimateDeviations(2001, 2003, SIGMA);
        AssessmentFit fit =
                countedOnce(stock.biasAdjustment(Map.of(2003, 0.5)), 0.1).fit();
        assertThat(value(fit.recruitment(), "strength", "year_class", 2003))
                .isCloseTo(Math.exp(-SIGMA * SIGMA / 4), within(1e-4));
        assertRefused(() -> stock.biasAdjustment(Map.of(1990, 1.0)), "1990", "no deviation");
    }

    @Test
    void inAPosteriorAnUnseenYearClassAveragesOne() {
        Assessment fitted = countedOnce(COD.estimateDeviations(2001, 2003, SIGMA), 0.8)
                .fit()
                .assessment();
        double[] biomassT = numbers(Nuts.of(fitted.withoutData()).sample().draws(), "cod.biomass_t");
        assertThat(StatUtils.mean(biomassT))
                .isCloseTo(1000, within(4 * Math.sqrt(StatUtils.variance(biomassT) / 2000)));
        assertThat(Arrays.stream(biomassT).distinct().count()).isGreaterThan(2000);
    }

    @Test
    void aYearClassIsTheYearLessTheAgeUnlessALagSaysOtherwiseWithAWarning() {
        PopulationModel fromAgeTwo = PopulationModel.of(2001, 2005, 2, 8).naturalMortality(M);
        Trajectory usual =
                fromAgeTwo.stock(COD.strengths(Map.of(2001, Value.of(5)))).run();
        assertThat(value(usual.recruitment(), "year_class", "year", 2003)).isEqualTo(2001);
        assertThat(value(usual.numbers(), "number", "year", 2004, "age", 3)
                        / value(usual.numbers(), "number", "year", 2002, "age", 3))
                .isCloseTo(5, within(1e-9));
        assertThat(usual.warnings()).isEmpty();
        assertThat(labels(fromAgeTwo.stock(COD.recruitmentLag(1)).run().warningTable(), "kind"))
                .containsExactly("year_classes_shifted");
    }
}
