package org.yearclass.lengthadvice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;
import static org.yearclass.lengthadvice.Catches.LIFE;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.data.LengthWeight;
import org.yearclass.datasets.SteadyStock;
import tech.tablesaw.api.Table;

/** Each method against algebra, sums over age, and a stock that is simulated fish by fish. */
class KnownAnswersTest {
    /** A recruit's eggs, by small steps of age, over a fine spread of Linf. */
    private static double eggs(double fOverM) {
        double eggs = 0;
        for (double score = -4; score <= 4; score += 0.25) {
            double alive = Math.exp(-score * score / 2);
            for (double age = 0.01; age < 50; age += 0.02) {
                double usual = 60 * (1 - Math.exp(-0.2 * age));
                double length = usual * (1 + 0.1 * score);
                alive *= Math.exp(-0.02 * 0.3 * (1 + fOverM / (1 + Math.pow(19, (26 - length) / 6))));
                eggs += alive * Math.pow(length, 3) / (1 + Math.pow(19, (34 - usual) / 6));
            }
        }
        return eggs;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1, 2.5})
    void theSimulatedStockIsRecovered(double fOverM) {
        LengthAdvice advice = LengthAdvice.of(SteadyStock.simulate(40_000, 2, fOverM), LIFE);
        Table fit = advice.spawningPotential().table();
        double truth = eggs(fOverM) / eggs(0);
        assertThat(value(fit, "f_over_m")).isCloseTo(fOverM, withinPercentage(10));
        assertThat(value(fit, "sl50_cm")).isCloseTo(26, within(0.5));
        assertThat(value(fit, "sl95_cm")).isCloseTo(32, within(1.0));
        assertThat(value(fit, "spr_midpoint")).isCloseTo(truth, withinPercentage(10));
        assertThat(value(advice.catchCurve().table(), "z_adjusted"))
                .isCloseTo(0.3 * (1 + fOverM), withinPercentage(10));
    }

    @Test
    void wideClassesRaiseTheRatioButNotItsMidpointForm() {
        SpawningPotential wide =
                LengthAdvice.of(Catches.steady(40_000), LIFE).binWidthCm(4).spawningPotential();
        double truth = eggs(1) / eggs(0);
        assertThat(value(wide.table(), "spr")).isGreaterThan(1.15 * truth);
        assertThat(value(wide.table(), "spr_midpoint")).isCloseTo(truth, withinPercentage(10));
        assertThat(Catches.kinds(wide, "warning")).contains("wide_classes");
    }

    /** With one growth curve, the fish in a class are the survivors at its start less those at its end, over Z. */
    private static LengthCatchCurve exactCurve(double z) {
        DoubleUnaryOperator alive = cm -> Math.pow(1 - cm / 60, z / 0.2);
        DoubleUnaryOperator age = cm -> -Math.log(1 - cm / 60) / 0.2;
        DoubleUnaryOperator selected =
                cm -> 1 / (1 + Math.pow(19, (age.applyAsDouble(12) - age.applyAsDouble(cm)) / 0.3));
        Table lengths = Catches.classes(
                58,
                cm -> 1e6
                        * (alive.applyAsDouble(cm - 0.5) - alive.applyAsDouble(cm + 0.5))
                        * (cm < 6 ? 0 : cm > 17 ? 1 : selected.applyAsDouble(cm)));
        return LengthAdvice.of(lengths, LIFE.lengthWeight(LengthWeight.ofKg(1e-5, 3)))
                .catchCurveCm(17.5, 45.5)
                .catchCurve();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.35, 0.6, 1.2})
    void anExactDeclineGivesItsMortalityAndSelection(double z) {
        Table curve = exactCurve(z).table();
        assertThat(value(curve, "z")).isCloseTo(z, withinPercentage(0.1));
        assertThat(value(curve, "f")).isCloseTo(z - 0.3, within(0.002));
        assertThat(value(curve, "sl50_cm")).isCloseTo(12, within(0.2));
    }

    @Test
    void yieldPerRecruitIsTheSumOverAge() {
        LengthCatchCurve curve = exactCurve(0.6);
        double capture = -Math.log(1 - value(curve.table(), "sl50_cm") / 60) / 0.2;
        double recruitment = -Math.log(1 - 6 / 60.0) / 0.2;
        DoubleUnaryOperator yield = f -> IntStream.range(0, 20_000)
                .mapToDouble(step -> capture + (step + 0.5) * 0.005)
                .map(age -> 0.005
                        * f
                        * Math.exp(-0.3 * (age - recruitment) - f * (age - capture))
                        * 1e-5
                        * Math.pow(60 * (1 - Math.exp(-0.2 * age)), 3))
                .sum();
        assertThat(value(curve.perRecruit(), "yield_kg", "f", 0.5))
                .isCloseTo(yield.applyAsDouble(0.5), withinPercentage(0.01));
        DoubleUnaryOperator slope = f -> (yield.applyAsDouble(f + 1e-5) - yield.applyAsDouble(f - 1e-5)) / 2e-5;
        double first = slope.applyAsDouble(0);
        assertThat(slope.applyAsDouble(value(curve.table(), "f_max")) / first).isCloseTo(0, within(1e-4));
        assertThat(slope.applyAsDouble(value(curve.table(), "f_01")) / first).isCloseTo(0.1, within(1e-4));
        double half = value(curve.table(), "f_half_biomass");
        assertThat(yield.applyAsDouble(half) / half / first).isCloseTo(0.5, within(1e-4));
    }

    @Test
    void indicatorsWorkedByHand() {
        Table lengths = table("length_cm,count / 15,10 / 25,20 / 35,40 / 45,18 / 55,10 / 65,2");
        LengthIndicators indicators = LengthAdvice.of(lengths, LIFE).indicators();
        Table row = indicators.table();
        assertThat(value(row, "lc_cm")).isEqualTo(25);
        assertThat(value(row, "l25_cm")).isEqualTo(25);
        assertThat(value(row, "lmean_cm")).isCloseTo(3390 / 90.0, within(1e-9));
        assertThat(value(row, "lmax5_cm")).isCloseTo((2 * 65 + 3 * 55) / 5.0, within(1e-9));
        assertThat(value(row, "lopt_cm")).isCloseTo(40, within(1e-9));
        assertThat(value(row, "lfem_cm")).isCloseTo(33.75, within(1e-9));
        assertThat(value(row, "lmaxy_cm")).isEqualTo(35);
        assertThat(value(row, "pmega")).isCloseTo(0.3, within(1e-9));
        Table references = indicators.againstReferences();
        assertThat(labels(where(references, "met", true), "indicator"))
                .containsExactly("lmax5_over_linf", "lmean_over_lopt", "lmean_over_lfem");
        assertThat(value(references, "se", "indicator", "pmega"))
                .isCloseTo(Math.sqrt(0.3 * 0.7 / 100), withinPercentage(15));
    }

    /** The first two are what FSA's manual prints for metaM(c("HamelCope", "HoenigNLS"), tmax = 20). */
    @Test
    void naturalMortalityFollowsThePublishedFormulas() {
        NaturalMortality mortality = LIFE.longevity(20).temperatureC(11).empiricalMortality();
        assertThat(numbers(mortality.table(), "m"))
                .containsExactly(
                        new double[] {
                            0.27,
                            0.3150387,
                            Math.exp(Math.log(4.118) + 0.73 * Math.log(0.2) - 0.33 * Math.log(60)),
                            Math.pow(
                                    10,
                                    -0.0066
                                            - 0.279 * Math.log10(60)
                                            + 0.6543 * Math.log10(0.2)
                                            + 0.4634 * Math.log10(11)),
                            Math.exp(0.55 - 1.61 * Math.log(34) + 1.44 * Math.log(60) + Math.log(0.2))
                        },
                        within(1e-7));
        assertThat(value(mortality.table(), "upper", "method", "hamel_cope"))
                .isCloseTo(0.27 * Math.exp(1.96 * 0.31), within(1e-4));
        assertThat(Catches.kinds(LIFE.empiricalMortality(), "warning")).contains("mortality_from_growth");
        assertRefused(LifeHistory.ofLinfCm(60)::empiricalMortality, "longevity or k");
    }
}
