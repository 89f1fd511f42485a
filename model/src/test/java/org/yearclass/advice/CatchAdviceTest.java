package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Observation;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;

/** Reference points and catch options for fish that all weigh 1 kg, spawn and are selected, so that each has a closed form. */
class CatchAdviceTest {
    private static final double M = 0.2;
    private static final double H = 0.6;
    private static final double B0_T = 1000;

    private static double spr(double f) {
        return Math.expm1(-M) / Math.expm1(-M - f);
    }

    private static double depletion(double f) {
        return (4 * H * spr(f) - (1 - H)) / (5 * H - 1);
    }

    private static double shareCaught(double f) {
        return f / (M + f) * -Math.expm1(-M - f);
    }

    private static double yieldT(double f) {
        return B0_T * depletion(f) * shareCaught(f);
    }

    private static double root(UnivariateFunction of) {
        return new BrentSolver(1e-12).solve(200, of, 0.001, 0.9);
    }

    private static final double F_MSY = root(f -> yieldT(f + 1e-6) - yieldT(f - 1e-6));

    private static Assessment steadyAt(double f, Value b0T, double catchT) {
        double[] catches = new double[3];
        Arrays.fill(catches, catchT);
        return Assessment.of(PopulationModel.of(2001, 2003, 1, 5)
                .naturalMortality(M)
                .stock(Stock.of("cod", b0T, Growth.weightsKg(Value.of(1)))
                        .steepness(H)
                        .sigmaR(0)
                        .biomass(Census.after("recruitment")))
                .fishery(Fishery.of("trawl", 2001, catches).initialRate(Value.of(f))));
    }

    private static CatchAdvice known(double f) {
        return CatchAdvice.of(steadyAt(f, Value.of(B0_T), yieldT(f)).evaluate()).longRunYields(false);
    }

    private static double point(AdviceSheet sheet, String quantity) {
        return value(sheet.referencePoints(), "estimate", "quantity", quantity);
    }

    private static double option(AdviceSheet sheet, String option, String column) {
        return value(sheet.catchOptions(), column, "option", option);
    }

    @Test
    void referencePointsMatchAlgebra() {
        AdviceSheet sheet = known(0.1).depletionTarget(0.5).estimate();
        double[] found = Arrays.stream(new String[] {"f_msy", "f_target", "f_spr_40", "f_spr_30", "f_01", "spr"})
                .mapToDouble(name -> point(sheet, name))
                .toArray();
        // Yield per recruit is F / (M + F), whose slope falls to a tenth where (M + F)² = 10 M².
        assertThat(found)
                .containsExactly(
                        new double[] {
                            F_MSY,
                            root(f -> depletion(f) - 0.5),
                            root(f -> spr(f) - 0.4),
                            root(f -> spr(f) - 0.3),
                            M * (Math.sqrt(10) - 1),
                            spr(0.1)
                        },
                        within(1e-4));
        assertThat(point(sheet, "msy_t")).isCloseTo(yieldT(F_MSY), withinPercentage(1e-4));
        assertThat(point(sheet, "b_msy_t")).isCloseTo(B0_T * depletion(F_MSY), withinPercentage(1e-3));
        assertThat(labels(sheet.warningTable(), "kind")).contains("estimates_taken_as_known");
    }

    @Test
    void withSteadyRecruitmentTheLongRunYieldsAreAtMostMsy() {
        AdviceSheet sheet = known(0.1).longRunYields(true).estimate();
        assertThat(point(sheet, "mcy_t")).isCloseTo(yieldT(F_MSY), withinPercentage(2));
        assertThat(point(sheet, "cay_t")).isCloseTo(B0_T * depletion(0.1) * shareCaught(F_MSY), withinPercentage(2));
    }

    @Test
    void theRuleFishesAtTheTargetRateAboveTheTargetAndAtLessBelowIt() {
        double target = root(f -> depletion(f) - 0.4);
        for (double level : new double[] {0.7, 0.25, 0.05}) {
            double f = new BrentSolver(1e-12).solve(200, rate -> depletion(rate) - level, 0.001, 2);
            AdviceSheet sheet = known(f).estimate();
            double rule = target * Math.max(0, Math.min(1, (level - 0.1) / 0.3));
            assertThat(option(sheet, "Harvest control rule", "catch_t"))
                    .isCloseTo(B0_T * level * shareCaught(rule), within(1e-3));
            assertThat(option(sheet, "The catch of 2003", "depletion_a_year_later"))
                    .isCloseTo(level, within(1e-6));
            assertThat(option(sheet, "The catch of 2003", "chance_below_limit")).isEqualTo(level < 0.2 ? 1 : 0);
            assertThat(option(sheet, "The catch of 2003", "chance_of_overfishing"))
                    .isEqualTo(f > F_MSY ? 1 : 0);
            // Without fishing, the survivors are joined by the same recruits.
            assertThat(option(sheet, "No fishing", "depletion_a_year_later"))
                    .isCloseTo(level * (Math.exp(-M) - Math.expm1(-M - f)), within(1e-6));
        }
    }

    @Test
    void intervalsAndRisksFollowTheDoubtInAFitAndInAPosterior() {
        // With almost no catch, one absolute survey makes the biomass lognormal about 1,000 t, with a log s.d. of 0.2.
        Assessment surveyed = steadyAt(
                        0, Parameter.of("b0_t", 900, 100, 10_000).prior(Prior.logUniform(100, 10_000)), 1e-3)
                .observe(Observation.index(
                                "survey",
                                table("year,value,cv / 2001," + 1000 * Math.exp(-0.02) + ","
                                        + Math.sqrt(Math.expm1(0.04))),
                                Census.after("recruitment"))
                        .q(1));
        double catchT = 1000 * Math.exp(-0.2) * shareCaught(F_MSY);
        AssessmentFit fit = surveyed.fit();
        for (CatchAdvice advice : new CatchAdvice[] {CatchAdvice.of(surveyed.sample(20_000)), CatchAdvice.of(fit)}) {
            AdviceSheet sheet =
                    advice.longRunYields(false).catchOptionsT(Math.rint(catchT)).estimate();
            double centreT = point(sheet, "b0_t");
            // A density that is flat in logs moves the highest point down by the variance.
            assertThat(centreT).isBetween(950.0, 1020.0);
            assertThat(Math.log(value(sheet.history(), "biomass_t_upper", "year", 2003)
                            / value(sheet.history(), "biomass_t_lower", "year", 2003)))
                    .isCloseTo(2 * 1.96 * 0.2, within(0.05));
            assertThat(option(sheet, "A catch of " + Math.round(catchT) + " t", "chance_of_overfishing"))
                    .isCloseTo(
                            new NormalDistribution(null, Math.log(centreT), 0.2)
                                    .cumulativeProbability(Math.log(Math.rint(catchT) / shareCaught(F_MSY))),
                            within(0.03));
        }
    }

    @Test
    void impossibleRequestsAreRefused() {
        assertRefused(() -> known(0.1).depletionLimit(0.5).estimate(), "below the target");
        assertRefused(() -> known(0.1).depletionTarget(40), "depletion target");
        assertRefused(() -> known(0.1).stock("hake"), "hake", "cod");
        assertRefused(() -> known(0).estimate(), "taken a catch");
    }
}
