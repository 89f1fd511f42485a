package org.yearclass.lengthadvice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;
import static org.yearclass.Fixtures.withThreads;
import static org.yearclass.lengthadvice.Catches.LIFE;
import static org.yearclass.lengthadvice.Catches.kinds;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.Result;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.Sex;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SteadyStock;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthModel;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** Doubt about the life history, and about the sample, reaches the answers. */
class DoubtTest {
    private static final Table LENGTHS = Catches.steady(3000);

    private static Table spr(LifeHistory life) {
        return LengthAdvice.of(LENGTHS, life).spawningPotential().table();
    }

    private static double width(Table table, String column) {
        return value(table, column + "_upper") - value(table, column + "_lower");
    }

    @Test
    void twoEquallyLikelyValuesOfLinfAddHalfTheirGapToTheError() {
        Table draws = new Rows("draws").number("linf_cm").add(57.0).add(63.0).toTable();
        Table both = spr(LifeHistory.of(draws).mOverK(1.5).maturityCm(34, 40));
        double high = value(spr(LifeHistory.ofLinfCm(57).mOverK(1.5).maturityCm(34, 40)), "spr");
        double low = value(spr(LifeHistory.ofLinfCm(63).mOverK(1.5).maturityCm(34, 40)), "spr");
        assertThat(value(both, "spr")).isCloseTo(value(spr(LIFE), "spr"), within(1e-6));
        assertThat(value(both, "spr_se"))
                .isCloseTo(Math.hypot(value(both, "spr_sampling_se"), (high - low) / 2), withinPercentage(1));
        assertThat(value(both, "spr_lower")).isLessThan(low);
        assertThat(value(both, "spr_upper")).isGreaterThan(high);
    }

    @Test
    void doubtAboutKScalesZAndDoubtAboutMReachesOnlyF() {
        Table exact = LengthAdvice.of(LENGTHS, LIFE).catchCurve().table();
        Table ofK = LengthAdvice.of(LENGTHS, LIFE.doubt(0, 0.2, 0)).catchCurve().table();
        Table ofM = LengthAdvice.of(LENGTHS, LIFE.doubt(0, 0, 0.2)).catchCurve().table();
        double se = value(exact, "z_se");
        assertThat(value(ofK, "z_se")).isCloseTo(Math.hypot(se, 0.2 * value(exact, "z")), withinPercentage(5));
        assertThat(value(ofM, "z_se")).isCloseTo(se, within(1e-9));
        assertThat(width(ofM, "z")).isCloseTo(width(exact, "z"), withinPercentage(5));
        assertThat(value(ofM, "f_se")).isCloseTo(Math.hypot(se, 0.2 * 0.3), withinPercentage(5));
        assertThat(width(ofM, "f")).isGreaterThan(2 * width(exact, "f"));
    }

    @Test
    void doubtAboutGrowthReachesIndicatorsAndFormulas() {
        LifeHistory vague = LIFE.doubt(0.1, 0.5, 0);
        Table large =
                where(LengthAdvice.of(LENGTHS, vague).indicators().againstReferences(), "indicator", "lmax5_over_linf");
        assertThat(value(large, "se") / value(large, "value")).isCloseTo(0.1, withinPercentage(10));
        double logSd = Math.sqrt(0.73 * 0.73 * Math.log(1.25) + 0.33 * 0.33 * Math.log(1.01));
        assertThat(value(vague.empiricalMortality().table(), "log_se", "method", "then_growth"))
                .isCloseTo(Math.hypot(0.86, logSd), withinPercentage(1));
    }

    @Test
    void mortalityThatIsNotGivenBringsItsOwnDoubt() {
        LifeHistory unknown = LifeHistory.ofLinfCm(60).k(0.2).maturityCm(34, 40);
        LengthStatus assumed = LengthAdvice.of(LENGTHS, unknown).estimate();
        assertThat(kinds(assumed, "warning")).contains("m_over_k_assumed");
        assertThat(assumed.toString()).contains("may or may not");
        // 5.4 / 18 is the true M.
        Table byLongevity = spr(unknown.longevity(18));
        assertThat(value(byLongevity, "spr")).isCloseTo(value(spr(LIFE), "spr"), within(1e-6));
        assertThat(width(byLongevity, "spr"))
                .isBetween(
                        3 * width(spr(LIFE), "spr"),
                        width(assumed.spawningPotential().orElseThrow().table(), "spr"));
    }

    @Test
    void countsThatWereRaisedDoNotNarrowTheInterval() {
        Table raised = LengthAdvice.of(Catches.weighted(LENGTHS, cm -> 1000), LIFE)
                .spawningPotential()
                .table();
        assertThat(width(raised, "spr")).isCloseTo(width(spr(LIFE), "spr"), withinPercentage(25));
        assertThat(raised.getString(0, "warnings")).contains("poor_fit");
    }

    @Test
    void towsOfLikeFishWidenTheInterval() {
        Table inTows = LENGTHS.copy();
        inTows.addColumns(inTows.doubleColumn("length_cm")
                .map(cm -> Math.floor(cm / 3))
                .asStringColumn()
                .setName("tow"));
        Table clustered = LengthAdvice.of(inTows, LIFE).spawningPotential().table();
        assertThat(value(clustered, "spr")).isCloseTo(value(spr(LIFE), "spr"), within(1e-6));
        assertThat(width(clustered, "spr")).isGreaterThan(5 * width(spr(LIFE), "spr"));
    }

    @Test
    void aLengthFitGivesItsFemalesGrowthItsErrorsAndItsWarnings() {
        LengthFrequencies lengths = CatchAtLength.unscaled(
                        ObserverSimulator.hokiLike().trips(30, 10).simulate().samples())
                .periods(Periods.quarters())
                .estimate();
        LengthFit fit = LengthModel.of(lengths)
                .ages(1, 7)
                .starts(2)
                .birthday("08-01")
                .lengthAtAge(1, 28)
                .fit();
        LifeHistory life = LifeHistory.of(fit).naturalMortality(0.25).maturityCm(60, 70);
        LengthStatus status = LengthAdvice.of(lengths, life).estimate();
        double linf = value(fit.parameters(), "estimate", "parameter", "linf_cm", "sex", "female");
        assertThat(value(status.indicators().table(), "linf_cm")).isCloseTo(linf, withinPercentage(0.01));
        Table spr = status.spawningPotential().orElseThrow().table();
        assertThat(value(spr, "spr_se")).isGreaterThan(1.2 * value(spr, "spr_sampling_se"));
        assertThat(kinds(status, "note")).contains("one_sex_used").doesNotContain("growth_correlation_unknown");
        for (Result result : List.of(status, status.indicators(), life.empiricalMortality())) {
            assertThat(kinds(result, "warning")).contains("growth_from_best_fit");
            assertThat(result.warnings()).containsAll(fit.warnings());
        }
        assertRefused(life.sex(Sex.POOLED)::empiricalMortality, "Choose one with sex()");
    }

    @Test
    void aPosteriorThatCannotTellTheAgesGivesNoVerdict() {
        LengthFrequencies oneHump = CatchAtLength.unscaled(SteadyStock.simulate(400, 1, 1))
                .binWidthCm(3)
                .estimate();
        LengthPosterior posterior =
                LengthModel.of(oneHump).ages(1, 6).drawsPerChain(100).sample();
        LengthStatus status = LengthAdvice.of(
                        oneHump, LifeHistory.of(posterior).mOverK(1.5).maturityCm(30, 36))
                .estimate();
        assertThat(value(status.indicators().table(), "linf_cm"))
                .isCloseTo(posterior.growthDraws().doubleColumn("linf_cm").median(), withinPercentage(0.1));
        assertThat(kinds(status, "serious")).contains("ages_not_determined");
        assertThat(kinds(status.indicators(), "serious")).contains("ages_not_determined");
        assertThat(status.toString()).contains("do not show the state of the stock");
    }

    @Test
    void growthThatIsHardlyKnownIsSeriousInEveryResult() {
        LifeHistory life = LIFE.doubt(0.3, 0, 0);
        LengthStatus status = LengthAdvice.of(LENGTHS, life).estimate();
        for (Result result :
                List.of(status, status.catchCurve().orElseThrow(), status.indicators(), life.empiricalMortality())) {
            assertThat(kinds(result, "serious")).contains("growth_not_determined");
        }
        assertThat(status.toString()).contains("do not show the state of the stock");
    }

    @Test
    void theAnswerIsTheSameOnAnyThreadsAndAfterSerialising() throws Exception {
        LengthAdvice advice = LengthAdvice.of(LENGTHS, LIFE.doubt(0.05, 0.1, 0.1));
        LengthAdvice copy = serialised(advice);
        LengthStatus one = withThreads(1, advice::estimate);
        LengthStatus three = serialised(withThreads(3, copy::estimate));
        assertThat(three.spawningPotential().orElseThrow().table().printAll())
                .isEqualTo(one.spawningPotential().orElseThrow().table().printAll());
        assertThat(three.indicators().againstReferences().printAll())
                .isEqualTo(one.indicators().againstReferences().printAll());
    }
}
