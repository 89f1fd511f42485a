package org.yearclass.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Periods;
import org.yearclass.data.Sex;
import org.yearclass.datasets.SimulatedLengths;
import org.yearclass.datasets.TwoStockLengthSimulator;
import org.yearclass.strata.Stratify;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class TwoStockModelTest {
    private static final SimulatedLengths DATA =
            TwoStockLengthSimulator.hokiLike().simulate();
    private static final LengthFit FIT = DATA.model().stepwise().fit();

    @Test
    void theSearchFindsTheSimulatedEffectsAndLengths() {
        assertThat(labels(where(FIT.stepwiseTrials(), "chosen", true), "effect"))
                .contains("cohort 1997", "year 1998", "year 1991");
        for (String stock : List.of("eastern", "western")) {
            for (int age = 1; age <= 6; age++) {
                for (int yearClass : new int[] {1991, 1994, 1997}) {
                    assertThat(FIT.growth()
                                    .inStock(stock)
                                    .ofYearClass(yearClass)
                                    .lengthCm(Sex.FEMALE, age))
                            .isCloseTo(DATA.trueLengthCm(stock, Sex.FEMALE, yearClass, age), withinPercentage(2));
                }
            }
        }
        assertThat(DATA.model()
                        .effects(GrowthEffect.cohort(1997))
                        .starts(2)
                        .fit()
                        .objective())
                .isGreaterThan(FIT.objective());
    }

    @Test
    void nothingIsFoundWhereNothingWasSimulated() {
        LengthFit fit = TwoStockLengthSimulator.hokiLike()
                .withoutEffects()
                .simulate()
                .model()
                .starts(4)
                .stepwise()
                .fit();
        assertThat(labels(where(fit.stepwiseTrials(), "chosen", true), "effect"))
                .containsExactly("none");
    }

    @Test
    @Tag("long")
    void annualProportionsApproachTheTruthWithMoreFish() {
        SimulatedLengths large =
                TwoStockLengthSimulator.hokiLike().fishPerTow(2000).simulate();
        LengthFit fit = large.model()
                .likelihood(LengthLikelihood.MULTINOMIAL)
                .maximumSampleSize(1e6)
                .starts(2)
                .effects(
                        GrowthEffect.cohort(1997),
                        GrowthEffect.year(1991),
                        GrowthEffect.year(1998),
                        GrowthEffect.year(1999))
                .fit();
        for (String area : List.of("chatham_rise", "sub_antarctic")) {
            Table ours =
                    fit.catchAtAge(area, large.lengthWeight()).withPlusGroup(6).table();
            Table truth = large.trueCatchAtAge(area).withPlusGroup(6).table();
            assertThat(numbers(ours, "year_class")).containsExactly(numbers(truth, "year_class"));
            assertThat(numbers(ours, "proportion")).containsExactly(numbers(truth, "proportion"), within(0.02));
        }
    }

    @Test
    void theNumbersOfAYearWeighItsCatch() {
        Table periods = where(FIT.proportions(), "source", "sub_antarctic");
        Table frequencies = CatchAtLength.commercial(
                        DATA.samples("sub_antarctic"), Stratify.none(DATA.samples("sub_antarctic")))
                .lengthWeight(DATA.lengthWeight())
                .periods(Periods.byColumns("date"))
                .estimate()
                .table();
        double cohort = 0;
        for (Row period : DATA.samples("sub_antarctic").inYear(1995).commercial()) {
            String name = period.getDate("date").toString();
            double kg = 0;
            double fish = 0;
            for (Row row : where(periods, "sample", name)) {
                double share = row.getDouble("proportion")
                        * sum(frequencies, "proportion", "period", name, "sex", row.getString("sex"));
                kg += share * DATA.lengthWeight().weightKg(Sex.MALE, row.getDouble("mean_length_cm"));
                fish += row.getInt("year_class") == 1991 && row.getString("sex").equals("male") ? share : 0;
            }
            cohort += fish * period.getDouble("catch_kg") / kg;
        }
        assertThat(value(
                        FIT.catchAtAge("sub_antarctic", DATA.lengthWeight()).table(),
                        "number",
                        "year",
                        1995,
                        "sex",
                        "male",
                        "year_class",
                        1991))
                .isPositive()
                .isCloseTo(cohort, withinPercentage(1e-8));
    }

    @Test
    void yearEffectsOnTheIncrementNeverShrinkAFish() {
        LengthModel model = DATA.model().starts(1).effects(GrowthEffect.year(1996));
        Function<LengthModel, Double> growthAtSeven = m -> {
            GrowthCurves curves = m.fit().growth().inStock("eastern").ofYearClass(1989);
            return curves.lengthCm(Sex.MALE, 8) - curves.lengthCm(Sex.MALE, 7);
        };
        assertThat(growthAtSeven.apply(model.fix("year_linf_cm", -8))).isNegative();
        assertThat(growthAtSeven.apply(
                        model.yearEffectsOn(YearEffectOn.INCREMENT).fix("year_growth", 0.1)))
                .isPositive();
    }

    @Test
    void theMixingShareIsRecovered() {
        Table east = DATA.meanLengths("chatham_rise");
        for (Row row : east) {
            double age = row.getInt("age") + (row.getDate("date").minusMonths(6).getDayOfYear() - 1) / 365.0;
            row.setDouble(
                    "length_cm",
                    DATA.trueLengthCm(
                            "eastern", Sex.valueOf(row.getString("sex").toUpperCase(Locale.ROOT)), 2050, age));
        }
        SimulatedLengths plain =
                TwoStockLengthSimulator.hokiLike().withoutEffects().simulate();
        Function<String, GrowthData> lengths = area -> GrowthData.lengths(
                        area,
                        CatchAtLength.unscaled(plain.samples(area))
                                .periods(Periods.byColumns("date"))
                                .estimate())
                .biasUpToAge(2);
        LengthFit fit = LengthModel.of(
                        lengths.apply("chatham_rise").mixingEstimated("eastern", "western"),
                        lengths.apply("sub_antarctic").stock("western"),
                        GrowthData.meanLengths("east", east).stock("eastern"),
                        GrowthData.meanLengths("west", plain.meanLengths("sub_antarctic"))
                                .stock("western"))
                .ages(1, 10)
                .birthday("07-01")
                .lengthAtAge(1, 28)
                .startAt("share", 0.2)
                .starts(1)
                .fit();
        assertThat(value(fit.parameters(), "estimate", "parameter", "share")).isCloseTo(0.5, within(0.05));
    }

    @Test
    void aFitDoesNotDifferFromItselfAndBadRequestsAreRefused() {
        Table both = FIT.against(FIT);
        assertThat(numbers(both, "other_proportion")).hasSize(2020).containsExactly(numbers(both, "proportion"));
        assertRefused(FIT::catchAtAge, "chatham_rise", "sub_antarctic");
        assertRefused(DATA.model().stepwise().criterion(EffectCriterion.AIC)::fit, "needs a likelihood");
        assertRefused(() -> FIT.againstReadAges(4), "aged fish");
    }
}
