package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.ownWarnings;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;
import static org.yearclass.Fixtures.withThreads;

import java.time.Month;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import org.yearclass.internal.math.Replicates;
import org.yearclass.strata.Stratify;
import org.yearclass.strata.TreeStrata;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class DirectAgeingTest {
    private static final String TOWS =
            "tow,trip,date,stratum,catch_kg / a,1,2001-03-01,N,10 / b,1,2001-03-02,N,18 / c,1,2001-03-03,N,4 / d,1,2001-03-04,S,9";
    private static final String LENGTHS =
            "tow,sex,length_cm,count / a,M,10,2 / a,F,20,1 / b,M,10,1 / b,F,20,1 / c,F,20,1 / d,M,20,1 / d,F,10,1";
    private static final String AGES =
            "tow,fish,reading,sex,age / a,1,1,M,1 / a,2,1,M,1 / a,2,2,M,2 / a,3,1,F,3 / b,1,1,M,2 / d,1,1,M,3 / d,2,1,F,1";
    private static final SimulatedFishery FISHERY =
            ObserverSimulator.hokiLike().readingErrors(0, 0).simulate();
    private static final TreeStrata TREE =
            Stratify.byTree(FISHERY.samples()).minimumTowsToSplit(75).fit();
    private static final DirectAgeing SIMULATED = CatchAtAge.direct(FISHERY.samples(), TREE)
            .lengthWeight(FISHERY.lengthWeight())
            .birthday("08-01");

    private static DirectAgeing byHand(String tows, String ages) {
        Samples samples = Samples.importing()
                .tows(table(tows))
                .lengths(table(LENGTHS))
                .ages(table(ages))
                .commercial(table("stratum,catch_kg / N,200 / N,70 / S,45"))
                .read();
        return CatchAtAge.direct(samples, Stratify.byColumn(samples, "stratum"))
                .lengthWeight(LengthWeight.ofKg(1e-5, 3));
    }

    /*
     * Fish weigh 0.01 and 0.08 kg, so the samples weigh 0.10, 0.09, 0.08 and 0.09 kg.
     * t (male, female): a 200, 100; b 200, 200; c 0, 50; d 100, 100.
     * T: N 270 x 6 / 0.27 = 6000, of which 400/750 are male; S 45 x 2 / 0.09 = 1000, half male.
     * Males of N: a has P = 3/4, 1/4 and b has 0, 1, with equal t, so 3/8 and 5/8 of 3200.
     * Females of N: only a has an aged one, so all 2800 are age 3.
     */
    @Test
    void aHandWorkedCaseFollowsSection24() {
        DirectAges ages = byHand(TOWS, AGES).estimate();
        assertThat(numbers(ages.table(), "number"))
                .containsExactly(new double[] {1200, 2000, 500, 500, 0, 2800}, within(1e-9));
        assertThat(value(ages.table(), "proportion", "sex", "male", "year_class", 1999))
                .isCloseTo(2 / 7.0, within(1e-15));
        assertThat(numbers(ages.strata(), "number")).containsExactly(new double[] {6000, 1000}, within(1e-9));
        assertThat(ownWarnings(ages)).isEmpty();
    }

    @Test
    void aStratumWithoutOtolithsSharesItsNeighboursAges() {
        DirectAges ages = byHand(TOWS, AGES.substring(0, AGES.indexOf(" / d"))).estimate();
        assertThat(numbers(ages.table(), "number"))
                .containsExactly(new double[] {3700 * 3 / 8.0, 3700 * 5 / 8.0, 0, 0, 0, 3300}, within(1e-9));
        assertThat(ownWarnings(ages)).singleElement().asString().contains("S male, S female", "merged");
    }

    @Test
    void inATreeItSharesWithItsSiblingAlone() {
        Table deepest = where(TREE.tows(), "stratum", TREE.names().size());
        Samples samples = FISHERY.samples()
                .withAgesWhere(FISHERY.samples().ages().stringColumn("tow").isNotIn(labels(deepest, "tow")));
        Function<Samples, Double> old = data -> sum(
                CatchAtAge.direct(data, TREE)
                        .lengthWeight(FISHERY.lengthWeight())
                        .estimate()
                        .withPlusGroup(5)
                        .table(),
                "proportion",
                "age",
                5);
        // The whole fishery has far fewer old fish than the deepest strata.
        assertThat(old.apply(samples))
                .isCloseTo(old.apply(FISHERY.samples()), within(0.02))
                .isNotEqualTo(old.apply(FISHERY.samples()));
    }

    @Test
    void oneTripResamplesTowsAndSaysSo() {
        DirectAges ages = byHand(TOWS, AGES).bootstrap(200).estimate();
        assertThat(value(ages.precision(), "mean_weighted_cv")).isPositive();
        assertThat(String.join(" ", ages.warnings()))
                .contains(
                        "With one trip",
                        "With one tow or set, stratum S",
                        "of 200 replicates a stratum had no aged fish");
    }

    @Test
    void otolithsOfUnknownTowsAreCountedOrRefused() {
        DirectAges ages = byHand(TOWS, AGES + " / z,1,1,M,1").estimate();
        assertThat(numbers(ages.table(), "number"))
                .containsExactly(numbers(byHand(TOWS, AGES).estimate().table(), "number"));
        assertThat(ownWarnings(ages)).containsExactly("Left out, as in no known tow: 1 aged fish.");
        assertRefused(byHand(TOWS, "tow,sex,age / z,M,1")::estimate, "No aged fish has a tow");
    }

    @Test
    void agesWithoutAnyLengthsAreRaisedToTheirTowsButMakeNoKey() {
        Samples samples = Samples.importing()
                .tows(table("tow,catch_number / a,30 / b,10"))
                .ages(table("tow,age / a,1 / a,2 / a,2 / b,1"))
                .read();
        DirectAges ages = CatchAtAge.direct(samples, Stratify.none(samples)).estimate();
        assertThat(numbers(ages.table(), "number")).containsExactly(new double[] {20, 20}, within(1e-12));
        assertThat(String.join(" ", ages.warnings()))
                .contains("stand in for the length sample of 2 tows", "no commercial tows");
        Samples measured = Samples.of(samples.tows(), table("tow,length_cm / a,30"), samples.ages());
        assertRefused(
                CatchAtAge.byKey(CatchAtLength.unscaled(measured))::estimate, "needs the lengths of the aged fish");
    }

    @Test
    void aYearClassStaysTogetherAcrossItsBirthday() {
        // The report's example: age 3 before 1 August 2002 is year class 1998.
        Samples samples = Samples.importing()
                .tows(table("tow,date,catch_number / a,2001-11-01,1 / b,2002-07-31,1 / c,2002-08-01,1"))
                .ages(table("tow,age / a,3 / b,3 / c,4"))
                .read()
                .withFishingYearStart(Month.OCTOBER);
        assertThat(numbers(samples.yearClasses("08-01"), "year_class")).containsOnly(1998);
        assertThat(value(
                        CatchAtAge.direct(samples, Stratify.none(samples))
                                .birthday("08-01")
                                .estimate()
                                .table(),
                        "year_class",
                        "age",
                        3,
                        "year",
                        2002))
                .isEqualTo(1998);
    }

    @Test
    void theSimulatedCatchIsRecoveredWithinItsIntervals() {
        Table found = SIMULATED.bootstrap(300).estimate().table();
        for (Row truth : FISHERY.trueCatchAtAge()) {
            if (truth.getDouble("proportion") > 0.03) {
                Table row = where(found, "sex", truth.getString("sex"), "year_class", truth.getInt("year_class"));
                assertThat(truth.getDouble("proportion")).isBetween(value(row, "lower"), value(row, "upper"));
            }
        }
    }

    @Test
    void resamplingFishAloneGivesTheBinomialSpreadOfTheSexRatio() {
        Samples samples = Samples.of(
                table("tow,catch_kg / a,50"),
                table("tow,sex,length_cm,count / a,M,30,90 / a,F,40,40 / a,U,20,20"),
                table("tow,sex,age / a,M,1 / a,F,1 / a,U,1"));
        DirectAges ages = CatchAtAge.direct(samples, Stratify.none(samples))
                .resampling(BootstrapLevel.FISH)
                .bootstrap(20_000)
                .estimate();
        assertThat(numbers(ages.table(), "cv"))
                .containsExactly(
                        DoubleStream.of(90, 40, 20)
                                .map(n -> Math.sqrt((1 - n / 150) / n))
                                .toArray(),
                        within(0.004));
        assertThat(value(ages.precision(), "effective_n")).isCloseTo(150, withinPercentage(4));
        assertThat(value(ages.correlations(), "correlation", "sex", "male", "other_sex", "female"))
                .isCloseTo(-Math.sqrt(90.0 * 40 / (60 * 110)), within(0.02));
    }

    @Test
    void aPlusGroupChosenAfterwardsHasTheSpreadOfItsReplicates() throws Exception {
        DirectAges ages = withThreads(3, serialised(SIMULATED.bootstrap(50))::estimate);
        assertThat(numbers(withThreads(1, SIMULATED.bootstrap(50)::estimate).table(), "cv"))
                .containsExactly(numbers(serialised(ages).table(), "cv"));
        double[] old = new double[50];
        ages.replicates()
                .forEach(row ->
                        old[row.getInt("replicate") - 1] += row.getInt("age") >= 6 ? row.getDouble("proportion") : 0);
        Table plus = where(ages.pooled().withPlusGroup(6).table(), "plus_group", true);
        assertThat(value(plus, "cv") * value(plus, "proportion"))
                .isCloseTo(Math.sqrt(StatUtils.variance(old)), within(1e-12));
    }

    @Test
    void fourTimesTheTripsHalveTheCv() {
        // With one stratum, as small strata add a variance that falls faster than 1/n.
        DirectAgeing method = CatchAtAge.direct(FISHERY.samples(), Stratify.none(FISHERY.samples()))
                .bootstrap(400);
        double[] cv =
                numbers(SamplingPlanner.of(method).trips(19, 76).estimate().table(), "mean_weighted_cv");
        assertThat(cv[0]).isEqualTo(value(method.estimate().precision(), "mean_weighted_cv"));
        assertThat(cv[1] / cv[0]).isCloseTo(0.5, within(0.05));
    }

    @Test
    void theEffectiveSizeInvertsTheMeanWeightedCv() {
        assertThat(Replicates.effectiveSize(new double[] {0.5, 0.3, 0.2}, 0.1358258))
                .isCloseTo(100, within(1e-4));
    }
}
