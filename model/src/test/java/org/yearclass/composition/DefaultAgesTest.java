package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** With no settings, ages are unbiased and their errors are those of the design. */
class DefaultAgesTest {
    private static final int SURVEYS = 300;
    private static final int PLUS_AGE = 5;

    private static List<String> kinds(AgeComposition ages) {
        return ages.warningTable().stringColumn("kind").asList();
    }

    @ParameterizedTest
    @CsvSource({"12, 2, 0", "3, 8, 0", "12, 2, 1", "3, 8, 1"})
    @Tag("long")
    void overManySurveysTheErrorsAreTheTrueOnes(int strata, int towsInEach, int quota) {
        SummaryStatistics[] estimates = new SummaryStatistics[PLUS_AGE];
        Arrays.setAll(estimates, unused -> new SummaryStatistics());
        double[] variances = new double[PLUS_AGE];
        for (int seed = 1; seed <= SURVEYS; seed++) {
            AgeComposition ages = CatchAtAge.of(SimulatedTrawls.survey(seed, strata, towsInEach, quota))
                    .bootstrap(30)
                    .seed(seed)
                    .estimate();
            assertThat(ages).isInstanceOf(quota == 0 ? DirectAges.class : KeyAges.class);
            Table table = ages.withAges(1, PLUS_AGE).table();
            for (int row = 0; row < PLUS_AGE; row++) {
                double share = table.doubleColumn("proportion").getDouble(row);
                estimates[row].addValue(share);
                variances[row] += share == 0
                        ? 0
                        : Math.pow(share * table.doubleColumn("cv").getDouble(row), 2) / SURVEYS;
            }
        }
        double claimed = 0;
        double actual = 0;
        for (int row = 0; row < PLUS_AGE; row++) {
            if (row < PLUS_AGE - 1) {
                assertThat(estimates[row].getMean()).isCloseTo(SimulatedTrawls.shareAt(row + 1), within(0.01));
            }
            claimed += Math.sqrt(variances[row]);
            actual += estimates[row].getStandardDeviation();
        }
        System.out.printf(
                "%d strata of %d tows, quota %d: errors %.3f of the true%n",
                strata, towsInEach, quota, claimed / actual);
        assertThat(claimed / actual).isCloseTo(1, within(0.1));
    }

    @Test
    void theDirectMethodOnOtolithsChosenByLengthIsWrongAndSaysSo() {
        DirectAges ages =
                CatchAtAge.directSurvey(SimulatedTrawls.survey(1, 3, 8, 1)).estimate();
        assertThat(ages.table().doubleColumn("proportion").getDouble(0)).isLessThan(0.7 * SimulatedTrawls.shareAt(1));
        assertThat(ages.warningTable().row(0).getString("severity")).isEqualTo("serious");
        assertThat(kinds(ages)).contains("otoliths_not_random");
    }

    @Test
    void thePublishedLevelsGiveWiderErrors() {
        Samples samples = SimulatedTrawls.survey(1, 3, 8, 0);
        DirectAgeing direct = CatchAtAge.directSurvey(samples).bootstrap(500);
        assertThat(effectiveSize(direct.resampling(BootstrapLevel.values()).estimate()))
                .isLessThan(0.75 * effectiveSize(direct.estimate()));
        assertThatThrownBy(() -> CatchAtLength.survey(samples).resampling(BootstrapLevel.TRIPS))
                .hasMessageContaining("only by default");
    }

    private static double effectiveSize(AgeComposition ages) {
        return ages.precision().doubleColumn("effective_n").getDouble(0);
    }

    /** A stratum's two fish give its share at an age a variance of 1/4 if just one is of that age, and else 0. */
    @Test
    void twoTowsAStratumGiveTheTextbookVariance() {
        Rows tows = new Rows("tows").text("tow", "stratum").integer("year").number("catch_number");
        Rows fish = new Rows("fish").text("tow").number("length_cm", "age");
        Rows strata = new Rows("strata").text("stratum").number("area_km2");
        int[] ages = {2, 3, 4, 2, 3, 5, 2, 4};
        for (int i = 0; i < ages.length; i++) {
            tows.add("T" + i, "S" + i / 2, 2020, 1);
            fish.add("T" + i, 20 + 5 * ages[i], ages[i]);
        }
        List.of("S0", "S1", "S2", "S3").forEach(name -> strata.add(name, 100));
        Samples samples = Samples.importing()
                .tows(tows.toTable())
                .fish(fish.toTable())
                .strata(strata.toTable())
                .read();
        assertThat(CatchAtAge.directSurvey(samples)
                        .bootstrap(4000)
                        .estimate()
                        .table()
                        .doubleColumn("cv")
                        .getDouble(0))
                .isCloseTo(Math.sqrt(3 / 4.0 / 16) / (3 / 8.0), within(0.02));
    }

    @Test
    void youngFishAreLeftOutOrLoudlyGrouped() {
        AgeComposition ages = AgeComposition.of(new Rows("ages")
                .integer("age")
                .number("number")
                .add(0, 40)
                .add(1, 15)
                .add(2, 45)
                .toTable());
        assertThat(ages.fromAge(1)
                        .withAges(1, 2)
                        .table()
                        .doubleColumn("proportion")
                        .asDoubleArray())
                .containsExactly(0.25, 0.75);
        assertThat(ages.withAges(1, 2).warningTable().row(0).getString("severity"))
                .isEqualTo("serious");
        assertThatThrownBy(() -> ages.fromAge(3)).hasMessageContaining("no fish is aged 3");
    }

    @ParameterizedTest
    @CsvSource({"450, 1, false", "9999, 100, true"})
    void oneWildLengthDoesNotWidenTheClassesInSilence(double wildCm, double widthCm, boolean warned) {
        Rows lengths = new Rows("lengths").number("length_cm", "count").add(wildCm, 1);
        IntStream.range(20, 60).forEach(cm -> lengths.add(cm, 5));
        LengthFrequencies found = CatchAtLength.unscaled(
                        Samples.importing().lengths(lengths.toTable()).read())
                .estimate();
        assertThat(found.binWidthCm()).isEqualTo(widthCm);
        assertThat(found.warningTable().stringColumn("kind").contains("classes_widened"))
                .isEqualTo(warned);
    }
}
