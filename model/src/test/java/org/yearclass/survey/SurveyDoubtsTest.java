package org.yearclass.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.InputException;
import org.yearclass.Result;
import org.yearclass.composition.AgeComposition;
import org.yearclass.data.Samples;
import org.yearclass.exchange.StockSynthesisWriter;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Row;

/** Cases in which a plain survey estimate is wrong, and must be corrected or doubted. */
class SurveyDoubtsTest {
    private static AgeComposition ages(int first, double... numbers) {
        Rows rows = new Rows("ages").integer("age").number("number");
        IntStream.range(0, numbers.length).forEach(i -> rows.add(first + i, numbers[i]));
        return AgeComposition.of(rows.toTable());
    }

    private static String severityOf(String kind, Result result) {
        return result.warningTable().stream()
                .filter(row -> row.getString("kind").equals(kind))
                .map(row -> row.getString("severity"))
                .findFirst()
                .orElse("none");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.6, 1.5})
    void aLastAgeDoesNotBiasTheDefault(double z) {
        TotalMortality method = TotalMortality.of(ages(
                                0,
                                IntStream.range(0, 30)
                                        .mapToDouble(age -> Math.exp(-z * age))
                                        .toArray())
                        .withEffectiveSize(100_000))
                .recruitmentAge(2)
                .lastAge(12)
                .simulations(300);
        Row found = method.estimate().table().row(0);
        assertThat(found.getDouble("z")).isCloseTo(z, within(1e-10));
        assertThat(z).isStrictlyBetween(found.getDouble("lower"), found.getDouble("upper"));
        // With sampling error alone, the simulated interval is the one that the information gives.
        Row sampling =
                method.uncertainty(0, 0, 0).simulations(2000).estimate().table().row(0);
        assertThat((sampling.getDouble("upper") - sampling.getDouble("lower")) / sampling.getDouble("sampling_se"))
                .isCloseTo(3.92, within(0.3));
        MortalityEstimates published =
                method.estimator(MortalityEstimator.MEAN_AGE).estimate();
        assertThat(published.table().row(0).getDouble("z")).isGreaterThan(z);
        assertThat(severityOf("last_age_ignored", published)).isEqualTo(z < 0.5 ? "warning" : "none");
    }

    @ParameterizedTest
    @EnumSource
    void noEstimatorFindsMortalityInNumbersThatRise(MortalityEstimator estimator) {
        MortalityEstimates found = TotalMortality.of(ages(1, 5, 10, 20, 40))
                .recruitmentAge(1)
                .estimator(estimator)
                .estimate();
        assertThat(found.table().row(0).isMissing("z")).isTrue();
        assertThat(severityOf("not_determined", found)).isEqualTo("warning");
    }

    /** T = 20 and n = 15, so survival is 20 / 34. */
    @Test
    void aRecruitmentAgeThatIsNotListedHasNoFish() {
        MortalityEstimates found = TotalMortality.of(ages(6, 10, 5))
                .recruitmentAge(5)
                .estimator(MortalityEstimator.CHAPMAN_ROBSON)
                .estimate();
        assertThat(found.table().row(0).getDouble("z")).isCloseTo(Math.log(34 / 20.0), within(1e-12));
        assertThat(severityOf("ages_assumed_empty", found)).isEqualTo("warning");
    }

    private static SurveyIndex index(double firstCatchKg, boolean bothStrataEachYear) {
        Rows tows = new Rows("tows").text("tow", "stratum").integer("year").number("catch_kg");
        for (int tow = 0; tow < (bothStrataEachYear ? 20 : 15); tow++) {
            tows.add("T" + tow, tow % 10 < 5 ? "A" : "B", 2012 + tow / 10, tow == 0 ? firstCatchKg : 10 + tow % 7);
        }
        Rows strata = new Rows("strata")
                .text("stratum")
                .number("area_km2")
                .add("A", 100)
                .add("B", 300);
        return CatchRates.of(Samples.importing()
                        .tows(tows.toTable())
                        .strata(strata.toTable())
                        .read())
                .estimate();
    }

    @Test
    void aWildCatchOrAMissedStratumIsDoubtedAllTheWayToTheExport() {
        assertThat(severityOf("one_event_dominates", index(12, true))).isEqualTo("none");
        assertThat(severityOf("one_event_dominates", index(99_999, true))).isEqualTo("serious");
        assertThatThrownBy(() -> index(1e300, true)).isInstanceOf(InputException.class);
        SurveyIndex partial = index(12, false);
        assertThat(severityOf("years_not_comparable", partial)).isEqualTo("serious");
        assertThat(partial.forAssessment("trawl").doubleColumn("area_share").asDoubleArray())
                .containsExactly(1, 0.25);
        String doubt = partial.warningTable().stringColumn("message").get(0).substring(0, 30);
        assertThat(StockSynthesisWriter.fleet(1, 7).text(partial)).contains(doubt);
    }
}
