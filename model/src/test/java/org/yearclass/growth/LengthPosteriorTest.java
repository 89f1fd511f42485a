package org.yearclass.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;
import static org.yearclass.Fixtures.withThreads;
import static org.yearclass.growth.SimulatedStock.CLEAR_MODES;
import static org.yearclass.growth.SimulatedStock.dates;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.Result;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Samples;
import org.yearclass.growth.SimulatedStock.Catch;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

class LengthPosteriorTest {
    private static final SimulatedStock NO_MODES = new SimulatedStock(60, 0.15, 0.13, 0.5, 22, 0.2);
    private static final Catch SERIES = CLEAR_MODES.fish(dates(6, 5), 400, 0);
    private static final LengthPosterior ANCHORED = LengthModel.of(SERIES.frequencies())
            .lengthAtAge(1.5, CLEAR_MODES.lengthCm(1.5))
            .sample();
    private static final LengthModel ONE_SAMPLE =
            LengthModel.of(CLEAR_MODES.fish(dates(1, 1), 400, 0).frequencies()).drawsPerChain(100);

    private static String[] kinds(Result result, String severity) {
        return labels(where(result.warningTable(), "severity", severity), "kind");
    }

    /** Over the ages that the result shows. */
    private static double misaged(LengthPosterior posterior, Catch truth) {
        Table table = posterior.proportions();
        String[] samples = labels(table, "sample");
        double gaps = 0;
        int date = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            date += row > 0 && !samples[row].equals(samples[row - 1]) ? 1 : 0;
            double[] shares = truth.shares()[date];
            int age = table.intColumn("age").getInt(row);
            int end = table.booleanColumn("plus_group").get(row) ? shares.length : age + 1;
            gaps += Math.abs(table.doubleColumn("proportion").getDouble(row)
                    - IntStream.range(age, end).mapToDouble(a -> shares[a]).sum());
        }
        return gaps / 2 / truth.shares().length;
    }

    private static void assertCovers(LengthPosterior posterior, String parameter, double truth) {
        assertThat(truth)
                .as(parameter)
                .isBetween(
                        value(posterior.parameters(), "lower", "parameter", parameter),
                        value(posterior.parameters(), "upper", "parameter", parameter));
    }

    @Test
    void clearModesAndOneKnownLengthGiveTheTruth() {
        assertThat(misaged(ANCHORED, SERIES)).isLessThan(0.08);
        assertThat(ANCHORED.agesDetermined()).isTrue();
        assertThat(kinds(ANCHORED, "serious")).isEmpty();
        assertCovers(ANCHORED, "linf_cm", 60);
        assertCovers(ANCHORED, "k", 0.35);
        assertCovers(ANCHORED, "t0", 0.2);
        assertCovers(ANCHORED, "total_mortality", 0.7);
        assertThat(value(ANCHORED.meanLengthAtAge(), "length_cm", "age", 3))
                .isCloseTo(CLEAR_MODES.lengthCm(3), withinPercentage(5));
    }

    private static double setting(Table settings, String setting) {
        return Double.parseDouble(labels(where(settings, "setting", setting), "value")[0]);
    }

    @Test
    void theTablesAgreeWithOneAnother() throws Exception {
        String first = "2001-03-01";
        assertThat(sum(ANCHORED.proportions(), "proportion", "sample", first)).isCloseTo(1, within(1e-9));
        assertThat(sum(ANCHORED.residuals(), "predicted", "sample", first)).isCloseTo(1, within(1e-9));
        assertThat(sum(ANCHORED.cohorts(), "predicted", "sample", first)).isCloseTo(1, within(0.005));
        assertThat(sum(ANCHORED.modes(), "probability", "sample", first, "age", 1))
                .isGreaterThan(0.95);
        // 2001 has two samples of 400 fish.
        assertThat(sum(ANCHORED.catchAtAge().table(), "proportion", "year", 2001, "age", 2))
                .isCloseTo(sum(ANCHORED.proportions(), "proportion", "year_class", 1999, "age", 2) / 2, within(1e-9));
        assertThat(ANCHORED.growthDraws().doubleColumn("k").median())
                .isCloseTo(
                        where(ANCHORED.draws(), "parameter", "k", "distribution", "posterior")
                                .doubleColumn("value")
                                .median(),
                        within(1e-12));
        Table track = where(ANCHORED.tracks(), "curve", 1, "year_class", 2000);
        int row = track.rowCount() / 2;
        double age = (track.dateColumn("date").get(row).toEpochDay()
                        - LocalDate.of(2000, 1, 1).toEpochDay())
                / 365.25;
        assertThat(numbers(track, "length_cm")[row]).isCloseTo(CLEAR_MODES.lengthCm(age), withinPercentage(10));
        assertThat(serialised(ANCHORED).proportions().print())
                .isEqualTo(ANCHORED.proportions().print());
    }

    @Test
    void lengthsWithNoModesSaySoAndThePlannedOtolithsSettleThem() {
        LengthPosterior alone = LengthModel.of(
                        NO_MODES.fish(dates(1, 1), 2000, 0).frequencies())
                .sample();
        assertThat(alone.agesDetermined()).isFalse();
        assertThat(labels(alone.warningTable(), "kind")[0]).isEqualTo("ages_not_determined");
        assertThat(kinds(alone, "warning")).contains("one_sample");
        double planned = sum(alone.otolithPlan(), "otoliths");
        assertThat(planned).isBetween(25.0, 200.0);
        assertThat(alone.warnings().get(0)).contains(Math.round(planned) + " otoliths");

        // Six classes of 5 cm hold nearly all the fish.
        Catch aged = NO_MODES.fish(dates(1, 1), 2000, (int) planned / 4);
        LengthPosterior after = LengthModel.of(aged.frequencies()).sample();
        assertThat(after.agesDetermined()).isTrue();
        assertThat(after.misaged()).isLessThan(0.15);
    }

    @Test
    void otolithsChosenByLengthDoNotBiasTheAges() {
        Catch aged = NO_MODES.fish(dates(1, 1), 5000, 40);
        LengthPosterior posterior = LengthModel.of(aged.frequencies()).sample();
        double meanOfOtoliths = aged.samples().ages().numberColumn("age").mean();
        double trueMean = IntStream.range(0, 30)
                .mapToDouble(age -> age * aged.shares()[0][age])
                .sum();
        assertThat(meanOfOtoliths - trueMean).isGreaterThan(1);
        assertThat(misaged(posterior, aged)).isLessThan(0.1);
        assertThat(numbers(posterior.againstReadAges(7), "total_variation")[0]).isLessThan(0.1);
        assertThat(setting(
                        LengthModel.of(aged.frequencies())
                                .useAges(false)
                                .drawsPerChain(100)
                                .sample()
                                .settings(),
                        "aged fish used"))
                .isZero();
    }

    @Test
    @Tag("long")
    void twoCohortsAYearAreFoundAndOneIsNotDoubled() {
        SimulatedStock twice = new SimulatedStock(40, 0.9, 0.05, 1.5, 5, 0.1, 0.6);
        LengthPosterior posterior = LengthModel.of(
                        twice.fish(dates(6, 2), 300, 0).frequencies())
                .drawsPerChain(100)
                .sample();
        assertThat(setting(posterior.settings(), "cohorts a year")).isEqualTo(2);
        assertCovers(posterior, "k", 0.9);
        assertCovers(posterior, "cohort_lag", 0.5);
        LengthPosterior once = LengthModel.of(
                        CLEAR_MODES.fish(dates(6, 2), 300, 0).frequencies())
                .drawsPerChain(100)
                .sample();
        assertThat(setting(once.settings(), "log Bayes factor for two cohorts a year"))
                .isNegative();
    }

    @Test
    void meanLengthsAtAgeSayWhichModeIsWhich() {
        // The same modes, called a year older than they were simulated.
        Rows means = new Rows("means").text("date").integer("age").number("length_cm");
        IntStream.rangeClosed(1, 3).forEach(age -> means.add("2001-03-01", age + 1, CLEAR_MODES.lengthCm(age + 0.16)));
        LengthPosterior posterior = LengthModel.of(
                        GrowthData.lengths(
                                "lengths", CLEAR_MODES.fish(dates(1, 1), 400, 0).frequencies()),
                        GrowthData.meanLengths("means", means.toTable()))
                .sample();
        assertThat(sum(posterior.modes(), "probability", "age", 2)).isGreaterThan(0.9);
    }

    @Test
    void priorsInTheUsersTermsReachTheResult() {
        Table known =
                ONE_SAMPLE.linfCm(62, 0.01).longevity(10).ages(1, 4).sample().parameters();
        assertThat(numbers(where(known, "parameter", "linf_cm"), "estimate")[0]).isCloseTo(62, withinPercentage(2));
        // 1.6 x 5.4 / longevity.
        assertThat(numbers(where(known, "parameter", "total_mortality"), "prior_median")[0])
                .isCloseTo(0.864, withinPercentage(5));
    }

    @Test
    @Tag("long")
    void priorsThatTheDataContradictAreSerious() {
        assertThat(kinds(ONE_SAMPLE.linfCm(30).sample(), "serious")).contains("linf_below_largest_fish");
        assertThat(kinds(ONE_SAMPLE.lengthAtAge(1, 150).sample(), "serious")).contains("prior_contradicted");
        assertThat(kinds(
                        LengthModel.of(SERIES.frequencies())
                                .longevity(150)
                                .drawsPerChain(100)
                                .sample(),
                        "serious"))
                .contains("prior_contradicted");
    }

    @Test
    void lengthsThatCannotShowCohortsAreRefused() {
        LengthFrequencies alike = CatchAtLength.unscaled(Samples.importing()
                        .lengths(table("date,length_cm,count / 2001-03-01,30,200 / 2001-09-01,30,200"))
                        .read())
                .estimate();
        assertRefused(() -> LengthModel.of(alike).sample(), "only 1 length class");
        assertRefused(() -> ONE_SAMPLE.fix("k", 0.3).sample(), "priors", "fit()");
        assertRefused(() -> ONE_SAMPLE.firstAge(5).plusAge(3).sample(), "plus age");
    }

    @Test
    void oneSeedGivesTheSameNumbersOnAnyThreads() {
        assertThat(numbers(withThreads(1, ONE_SAMPLE::sample).proportions(), "se"))
                .containsExactly(numbers(withThreads(3, ONE_SAMPLE::sample).proportions(), "se"));
    }

    @Test
    void readAgesAreWeightedByTheLengthFrequency() {
        // Nine fish in ten are near 20 cm, but as many were aged near 40 cm.
        Samples samples = Samples.importing()
                .tows(table("tow,date / a,2001-07-01"))
                .lengths(table("tow,length_cm,count / a,19,200 / a,20,500 / a,21,200 / a,39,20 / a,40,60 / a,41,20"))
                .ages(table("tow,length_cm,age,count / a,20,1,10 / a,40,2,10"))
                .read();
        LengthFit fit = LengthModel.of(CatchAtLength.unscaled(samples).estimate())
                .ages(1, 2)
                .lengthAtAge(1.5, 20)
                .fit();
        double fitted = sum(fit.proportions(), "proportion", "age", 1);
        assertThat(numbers(fit.againstReadAges(2), "total_variation")[0])
                .isCloseTo(Math.abs(fitted - 0.9), within(1e-9));
        assertThat(numbers(fit.againstReadAges(2), "share_without_ages")[0]).isCloseTo(0.44, within(1e-9));
    }

    @Test
    void otolithMeanLengthsAreWeightedByTheLengthFrequencyAndPeriodsHaveMedianDates() {
        // As many fish were aged at 19 as at 21 cm, but the catch has three times as many at 21.
        Samples samples = Samples.importing()
                .tows(table("tow,date / a,2001-07-01 / b,2001-07-03 / c,2001-07-30"))
                .lengths(table("tow,length_cm,count / a,19,100 / c,20,500 / a,21,300 / b,39,20 / b,40,60 / b,41,20"))
                .ages(table("tow,length_cm,age,count / a,19,1,10 / a,21,1,10 / b,40,2,10"))
                .read();
        LengthFrequencies lengths = CatchAtLength.unscaled(samples).estimate();
        assertThat(lengths.periods().dateColumn("median_date").get(0)).isEqualTo("2001-07-03");
        LengthFit fit = LengthModel.of(lengths).ages(1, 2).lengthAtAge(1.5, 20).fit();
        assertThat(numbers(fit.otolithMeanLengths(), "observed_cm")).containsExactly(new double[] {20.5}, within(1e-9));
        assertThat(numbers(fit.otolithMeanLengths(), "fitted_cm"))
                .containsExactly(sum(fit.proportions(), "mean_length_cm", "age", 1));
    }
}
