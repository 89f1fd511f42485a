package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.ownWarnings;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.strata.Stratify;
import tech.tablesaw.api.Table;

class CatchAtLengthTest {
    private static final Table LENGTHS = table("tow,sex,length_cm,count / a,M,10,2 / a,F,20,1 / b,M,10,1 / c,F,20,4");

    private static Samples survey(String tows) {
        return Samples.importing()
                .tows(table(tows))
                .lengths(LENGTHS)
                .strata(table("stratum,area / N,100 / S,10"))
                .read();
    }

    @Test
    void commercialSamplesAreRaisedToTheTowAndThenTheStratum() {
        Samples samples = Samples.importing()
                .tows(table("tow,stratum,catch_kg / a,N,1 / b,N,3 / c,S,8"))
                .lengths(LENGTHS)
                .commercial(table("stratum,catch_kg / N,30 / N,10 / S,16 / W,14"))
                .read();
        // Fish weigh 0.01 and 0.08 kg. Tow a is raised by 10, b by 300, and both by 40 / 4; c by 25 and 2.
        LengthFrequencies found = CatchAtLength.commercial(samples, Stratify.byColumn(samples, "stratum"))
                .lengthWeight(LengthWeight.ofKg(1e-5, 3))
                .estimate();
        assertThat(sum(found.table(), "number", "sex", "male")).isCloseTo(3200, within(1e-9));
        assertThat(sum(found.byStratum(), "number", "sex", "female", "stratum", "N"))
                .isCloseTo(100, within(1e-9));
        assertThat(sum(found.byTow(), "number", "tow", "c")).isCloseTo(200, within(1e-9));
        assertThat(found.warnings()).singleElement().asString().contains("20% of the commercial catch", "W");
    }

    @Test
    void aSurveyIsRaisedByAreaOverSets() {
        CatchAtLength spec =
                CatchAtLength.survey(survey("tow,stratum,catch_number / a,N,6 / b,N,1 / z,N,0 / u,N,7 / c,S,4"));
        assertThat(sum(spec.unmeasured(Unmeasured.COUNT_AS_ZERO).estimate().table(), "number"))
                .isCloseTo(100 * 7 / 4.0 + 40, within(1e-9));
        assertThat(sum(spec.estimate().table(), "number")).isCloseTo(100 * 14 / 4.0 + 40, within(1e-9));
        assertThat(ownWarnings(spec.estimate())).singleElement().asString().contains("1 tow (u)");
    }

    @Test
    void aSurveyCannotBeScaledByCatch() {
        Samples samples = survey("tow,stratum,catch_kg / a,N,6 / b,N,1 / c,S,4");
        assertRefused(() -> CatchAtLength.commercial(samples, Stratify.none(samples)), "survey(samples)");
    }

    @Test
    void aCatchWithNoEffortNamesItsTow() {
        assertRefused(
                CatchAtLength.survey(survey("tow,stratum,catch_kg,effort / a,N,5,0 / b,N,1,1 / c,S,4,1"))::estimate,
                "Tow a");
    }

    @Test
    void aLengthOnAnEdgeIsInTheClassThatStartsThere() {
        for (int mm = 200; mm < 400; mm += 11) {
            Samples samples =
                    Samples.importing().lengths(table("length_mm / " + mm)).read();
            assertThat(numbers(
                            CatchAtLength.unscaled(samples)
                                    .binWidthCm(0.1)
                                    .estimate()
                                    .table(),
                            "length_cm"))
                    .containsExactly(mm / 10.0);
        }
    }

    @Test
    void aSampleOfZerosIsNamedAndLeftOut() {
        Samples samples = Samples.importing()
                .lengths(table("year,length_cm,count / 2001,30,0 / 2002,30,5"))
                .read();
        LengthFrequencies found = CatchAtLength.unscaled(samples).estimate();
        assertThat(labels(found.periods(), "period")).containsExactly("2002");
        assertThat(found.warnings()).singleElement().asString().contains("2001");
    }

    @Test
    void periodsFollowGapsOrGivenDates() {
        CatchAtLength spec = CatchAtLength.unscaled(Samples.importing()
                .lengths(
                        table(
                                "date,length_cm / 2001-03-01,30 / 2001-03-11,30 / 2001-06-01,30 / 2001-12-30,30 / 2002-01-02,30"))
                .read());
        assertThat(labels(spec.periods(Periods.fromGaps()).estimate().periods(), "date"))
                .containsExactly("2001-03-06", "2001-06-01", "2001-12-30", "2002-01-02");
        LengthFrequencies spring = spec.periods(Periods.between(LocalDate.of(2001, 3, 1), LocalDate.of(2001, 6, 1)))
                .estimate();
        assertThat(sum(spring.table(), "number")).isEqualTo(2);
        assertThat(spring.warnings()).singleElement().asString().contains("3 fish");
    }
}
