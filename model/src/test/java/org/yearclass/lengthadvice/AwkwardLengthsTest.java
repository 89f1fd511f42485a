package org.yearclass.lengthadvice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.lengthadvice.Catches.LIFE;
import static org.yearclass.lengthadvice.Catches.kinds;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.yearclass.InputException;
import org.yearclass.data.Sex;
import org.yearclass.datasets.SteadyStock;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Lengths in other shapes give the same answer, and those that break the assumptions give no confident one. */
class AwkwardLengthsTest {
    private static final Table LENGTHS = Catches.steady(3000);

    private static LengthStatus status(Table lengths) {
        return LengthAdvice.of(lengths, LIFE).estimate();
    }

    private static Table measuredAs(DoubleUnaryOperator change) {
        Table changed = LENGTHS.copy();
        changed.forEach(row -> row.setDouble("length_cm", change.applyAsDouble(row.getDouble("length_cm"))));
        return changed;
    }

    private static double bump(double cm, double centre, double sd) {
        return Math.exp(-Math.pow((cm - centre) / sd, 2) / 2);
    }

    private static void assertNoVerdict(LengthStatus status, String kind) {
        assertThat(kinds(status, "serious")).contains(kind);
        assertThat(status.toString()).contains("do not show the state of the stock");
    }

    @Test
    void aSteadyStockGetsAVerdictOnTheRightSide() {
        LengthStatus light =
                LengthAdvice.of(SteadyStock.simulate(3000, 1, 0.3), LIFE).estimate();
        assertThat(light.toString()).contains("If the life history is right", "is not fished too hard");
        assertThat(kinds(light, "serious")).isEmpty();
        assertThat(status(LENGTHS).toString()).contains("is fished too hard");
        assertThat(LengthAdvice.of(SteadyStock.simulate(3000, 1, 2.5), LIFE)
                        .estimate()
                        .toString())
                .contains("far too hard");
    }

    @Test
    void aWideTableIsReadLikeALongOne() {
        Table wide = LENGTHS.selectColumns("length_cm", "count").copy();
        wide.column("count").setName("2021");
        assertThat(status(wide).table().printAll())
                .isEqualTo(status(LENGTHS).table().printAll());
    }

    @Test
    void classesAreMergedWholeOrRefused() {
        LengthAdvice inFours = LengthAdvice.of(measuredAs(cm -> 4 * Math.floor(cm / 4) + 1.5), LIFE);
        assertThat(value(
                        LengthAdvice.of(LENGTHS, LIFE)
                                .binWidthCm(4)
                                .spawningPotential()
                                .table(),
                        "spr"))
                .isCloseTo(value(inFours.spawningPotential().table(), "spr"), within(1e-9));
        assertRefused(inFours.binWidthCm(5)::indicators, "steps of 4 cm", "bin_width_cm");
        assertRefused(inFours.binWidthCm(1)::indicators, "steps of 4 cm");
        Table inSixes = LengthAdvice.of(measuredAs(cm -> 6 * Math.floor(cm / 6) + 3), LIFE)
                .spawningPotential()
                .fitted();
        assertThat(numbers(inSixes, "centre_cm")).startsWith(3, 9, 15);
    }

    @Test
    void oneSexIsUsedOnlyWhenAskedFor() {
        Table both = LENGTHS.copy();
        both.forEach(row -> row.setString("sex", "female"));
        Table males = Catches.weighted(LENGTHS, cm -> cm < 35 ? 1 : 0);
        males.forEach(row -> row.setString("sex", "male"));
        both.append(males);
        assertThat(kinds(status(both), "warning")).contains("sexes_pooled");
        assertThat(LengthAdvice.of(both, LIFE.sex(Sex.FEMALE)).estimate().toString())
                .isEqualTo(status(LENGTHS).toString());
    }

    @Test
    void tooLittleIsRefused() {
        assertRefused(() -> status(table("length_cm,count / 40,500")), "500 fish in 1 class");
        assertRefused(() -> status(table("length_cm / 40 / 40 / 40")), "3 fish in 1 class");
        assertRefused(() -> status(Catches.classes(60, cm -> 1 / 60.0)), "not proportions");
        assertRefused(LengthAdvice.of(SteadyStock.simulate(20, 1, 1, 1, 1), LIFE)::estimate, "pool_years");
        assertNoVerdict(status(Catches.steady(60)), "few_fish");
    }

    @Test
    void aYearWithTooFewFishIsLeftOutByName() {
        Table stray = LENGTHS.first(2).copy();
        stray.forEach(row -> row.setInt("year", 1999));
        LengthStatus status = status(LENGTHS.copy().append(stray));
        assertThat(numbers(status.indicators().table(), "year")).containsExactly(2021);
        assertThat(status.warnings()).anyMatch(text -> text.startsWith("Left out") && text.contains("1999"));
    }

    @Test
    void lengthsInAnotherUnitThanLinfAreCaught() {
        assertRefused(() -> status(measuredAs(cm -> 10 * cm)), "length_unit mm");
        assertRefused(() -> status(measuredAs(cm -> cm / 10)), "linf_cm");
        assertNoVerdict(status(measuredAs(cm -> Math.rint(cm / 2.54))), "no_large_fish");
    }

    @Test
    void aLifeHistoryThatCannotBeRightIsCaught() {
        LifeHistory small = LifeHistory.ofLinfCm(42).mOverK(1.5).maturityCm(28, 32);
        assertNoVerdict(LengthAdvice.of(LENGTHS, small).estimate(), "fish_above_linf");
        assertNoVerdict(LengthAdvice.of(LENGTHS, LIFE.maturityCm(3.4, 4)).estimate(), "maturity_unusual");
        assertRefused(
                LengthAdvice.of(LENGTHS, LIFE.maturityCm(61, 70))::indicators, "maturity_l50_cm", "not below Linf");
        assertRefused(() -> LIFE.maturityCm(40, 34), "must be above maturity_l50_cm");
        assertRefused(() -> LifeHistory.of(table("k / 0.2")), "linf_cm");
    }

    @Test
    void whatIsMissingIsNamed() {
        LifeHistory bare = LifeHistory.ofLinfCm(60);
        assertRefused(LengthAdvice.of(LENGTHS, bare)::spawningPotential, "maturity_l50_cm");
        assertRefused(LengthAdvice.of(LENGTHS, bare)::catchCurve, "Give k");
        assertRefused(LengthAdvice.of(LENGTHS, bare.naturalMortality(0.3))::estimate, "give k", "m_over_k");
        LengthStatus status = LengthAdvice.of(LENGTHS, bare).estimate();
        assertThat(status.spawningPotential()).isEmpty();
        assertThat(kinds(status, "warning")).containsSequence("method_not_run", "method_not_run");
        assertThat(status.toString()).contains("rough screening");
    }

    @Test
    void aPulseOfRecruitsIsSerious() {
        LengthStatus pulse =
                status(Catches.weighted(LENGTHS, cm -> cm > 30 && cm < 38 ? 0.2 : 1 + 3 * bump(cm, 27, 2)));
        assertNoVerdict(pulse, "poor_fit");
        assertThat(kinds(pulse, "warning")).contains("several_modes");
    }

    @Test
    void aGapAfterTheRecruitsDoesNotEndTheCatchCurve() {
        Table gap = Catches.weighted(LENGTHS, cm -> cm < 34 ? 5 * bump(cm, 28, 2) : cm < 36 ? 0 : 1);
        assertThat(value(LengthAdvice.of(gap, LIFE).catchCurve().table(), "last_cm"))
                .isGreaterThan(45);
    }

    @Test
    void gearThatMissesLargeFishIsSuspected() {
        Table netted = Catches.weighted(Catches.steady(20_000), cm -> cm < 42 ? 1 : bump(cm, 42, 4));
        LengthAdvice advice = LengthAdvice.of(netted, LIFE);
        assertThat(kinds(advice.spawningPotential(), "warning")).contains("dome_shaped_selection");
        assertThat(kinds(advice.catchCurve(), "warning")).contains("dome_shaped_selection");
        assertNoVerdict(status(Catches.classes(60, cm -> Math.rint(300 * bump(cm, 33, 2.5)))), "extreme_fishing");
    }

    @Test
    void aRatioThatJumpsIsNotAStock() {
        assertNoVerdict(
                LengthAdvice.of(SteadyStock.simulate(2000, 1, 2, 0.3), LIFE).estimate(), "not_in_equilibrium");
    }

    @Test
    void moreLargeFishThanAnUnfishedStockHasGiveNoInterval() {
        LengthAdvice advice = LengthAdvice.of(SteadyStock.simulate(3000, 1, 0.1), LIFE.mOverK(2.5));
        assertNoVerdict(advice.estimate(), "no_fishing_seen");
        assertThat(value(advice.spawningPotential().table(), "spr")).isEqualTo(1);
        assertThat(value(advice.spawningPotential().table(), "spr_lower")).isNaN();
        assertThat(kinds(advice.catchCurve(), "serious")).contains("z_below_m");
    }

    @Test
    void aSizeLimitStillGivesAnInterval() {
        SpawningPotential spr = LengthAdvice.of(Catches.weighted(LENGTHS, cm -> cm < 34 ? 0 : 1), LIFE)
                .spawningPotential();
        assertThat(kinds(spr, "serious")).isEmpty();
        assertThat(1.0).isBetween(value(spr.table(), "f_over_m_lower"), value(spr.table(), "f_over_m_upper"));
    }

    @Test
    void anyHumpsOfFishGiveARefusalOrNumbersInRange() {
        Random random = new Random(12);
        int answered = 0;
        for (int trial = 0; trial < 150; trial++) {
            double[] shape = random.doubles(6).toArray();
            Table lengths = Catches.classes(
                    90,
                    cm -> Math.rint(300 * shape[0] * bump(cm, 70 * shape[1], 1 + 12 * shape[2])
                            + 100 * shape[3] * bump(cm, 70 * shape[4], 1 + 12 * shape[5])));
            try {
                LengthStatus status = LengthAdvice.of(lengths, LIFE.mOverK(0.4 + 3 * random.nextDouble()))
                        .binWidthCm(1 + random.nextInt(4))
                        .estimate();
                assertThat(status.toString() + status.table().printAll()).doesNotContain("NaN", "Infinity");
                Row year = status.spawningPotential().orElseThrow().table().row(0);
                assertThat(year.getDouble("spr")).isBetween(0.0, 1.0);
                if (year.getBoolean("usable")) {
                    assertThat(year.getDouble("spr"))
                            .isBetween(year.getDouble("spr_lower"), year.getDouble("spr_upper"));
                }
                answered++;
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageMatching(".*(Check|Give) .*");
            }
        }
        assertThat(answered).isGreaterThan(100);
    }
}
