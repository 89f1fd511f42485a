package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.data.Boundary;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class OtolithChecksTest {
    private static Samples ages(Table ages) {
        return Samples.importing().ages(ages).read();
    }

    @Test
    void aScoreIsTheShareOfTheCalibrationFurtherOut() {
        Rows calibration = new Rows("calibration").number("radius_1", "radius_2");
        IntStream.rangeClosed(1, 40).forEach(i -> calibration.add(i, 50 + i + 2 * (i % 2)));
        Table readings = table(
                "fish,reading,age,radius_1,radius_2 / a,1,3,30.2, / a,2,4,20.4, / b,1,3,15,65.9 / b,2,4,15,75 / c,1,3,,");
        ConsistencyScores scores = ConsistencyScores.of(ages(readings), calibration.toTable());
        // 20 of 1 to 40 lie over 9.7 from 20.5. Radii of 15 and 75 are each usual, but not together.
        assertThat(numbers(scores.table(), "score")).startsWith(0.5, 1).endsWith(0, Double.NaN);
        assertThat(numbers(scores.table(), "weight")).containsExactly(0.5, 0.5, 1, 0, 1);
        assertThat(scores.samples().ages().rowCount()).isEqualTo(4);
    }

    @Test
    void agreementFollowsItsFormulas() {
        ReaderAgreement agreement =
                ReaderAgreement.of(ages(table("fish,reading,age / a,2,6 / a,1,4 / b,1,4 / b,2,4 / c,1,9")));
        assertThat(value(agreement.table(), "agreement")).isEqualTo(0.5);
        assertThat(value(agreement.table(), "average_error")).isCloseTo(0.2 / 2, within(1e-12));
        assertThat(value(agreement.table(), "cv")).isCloseTo(Math.sqrt(2) / 5 / 2, within(1e-12));
        assertThat(value(agreement.ageBias(), "upper", "first_age", 4)).isCloseTo(5 + 12.7062, within(1e-4));
    }

    @Test
    void theErrorMatrixRecoversASimulatedCv() {
        Random random = new Random(1);
        Rows readings = new Rows("ages").integer("fish", "reading", "age");
        for (int fish = 0; fish < 1500; fish++) {
            int age = 2 + random.nextInt(12);
            for (int reading = 1; reading <= 2; reading++) {
                readings.add(fish, reading, Math.round(age * (1 + 0.1 * random.nextGaussian())));
            }
        }
        ReaderAgreement agreement = ReaderAgreement.of(ages(readings.toTable()));
        assertThat(value(agreement.table(), "error_cv")).isCloseTo(0.1, within(0.007));
        assertThat(sum(agreement.ageingError(), "probability", "true_age", 10)).isCloseTo(1, within(1e-12));
        assertThat(value(agreement.ageingError(), "probability", "true_age", 10, "observed_age", 10))
                .isCloseTo(0.383, within(0.03));
    }

    @Test
    void theRankSumAllowsForTies() {
        // Mid-ranks 1.5, 1.5, 3, 4. The six pairs sum to 3, 4.5, 5.5, 4.5, 5.5, 7: mean 5, variance 1.5.
        Samples samples = Samples.of(
                table("tow / a"),
                table("tow,length_cm,count / a,10,2 / a,20,1 / a,30,1"),
                table("tow,length_cm,age / a,20,1 / a,30,2"));
        assertThat(OtolithSelection.of(samples).z()).isCloseTo(2 / Math.sqrt(1.5), within(1e-12));
    }

    @Test
    void theTestFindsASimulatedLikingForLargeFish() {
        ObserverSimulator fishery = ObserverSimulator.hokiLike().trips(20, 10);
        assertThat(OtolithSelection.of(fishery.simulate().samples()).pValue()).isGreaterThan(0.05);
        assertThat(OtolithSelection.of(fishery.otolithSizeBias(0.02).simulate().samples())
                        .warnings())
                .singleElement()
                .asString()
                .contains("larger");
    }

    @Test
    void aLengthWeightFitGivesMeanWeights() {
        Random random = new Random(1);
        Rows fish = new Rows("fish").text("sex").number("length_cm", "weight_kg");
        for (int i = 0; i < 6000; i++) {
            double cm = 20 + random.nextInt(60);
            fish.add(
                    i % 2 == 0 ? "M" : "F",
                    cm,
                    (i % 2 + 1) * 1e-5 * Math.pow(cm, 3.1) * Math.exp(0.3 * random.nextGaussian() - 0.045));
        }
        LengthWeight found = LengthWeightFit.of(
                        Samples.importing().fish(fish.toTable()).read())
                .lengthWeight();
        assertThat(found.weightKg(Sex.FEMALE, 50)).isCloseTo(2e-5 * Math.pow(50, 3.1), withinPercentage(1.5));
    }

    @Test
    void aBoundaryMayCrossTheDateLine() {
        Table tows = table(
                "tow,lat,lon,catch_kg / a,-43,179.5,1 / b,-43,-179.5,1 / c,-43,-170,1 / d,-47,179,1 / e,,,1 / f,-45.9,-176,1");
        Samples samples = Samples.importing()
                .tows(tows)
                .commercial(tows)
                .lengths(table("tow,length_cm / a,30 / c,40"))
                .read();
        Samples inBox = samples.within(Boundary.box(-46, -42, 172, -175));
        assertThat(labels(inBox.commercial(), "tow")).containsExactly("a", "b", "f");
        assertThat(numbers(inBox.lengths(), "length_cm")).containsExactly(30);
        assertThat(inBox.warnings()).anyMatch(warning -> warning.contains("for lack of a position: 1 tow"));
        Table triangle = Table.create(
                DoubleColumn.create("latitude", -42, -42, -46), DoubleColumn.create("longitude", -175, 172, 179));
        assertThat(labels(samples.within(Boundary.polygon(triangle)).tows(), "tow"))
                .containsExactly("a", "b");
    }
}
