package org.yearclass.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.ownWarnings;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.withThreads;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.datasets.PottingSimulator;
import org.yearclass.exchange.Casal2Writer;
import org.yearclass.exchange.StockSynthesisWriter;

class CatchRatesTest {
    private static final String POTS =
            "tow,set,stratum,catch_kg / 1,a,A,1 / 2,a,A,3 / 3,b,A,5 / 4,b,A,7 / 5,c,B,10 / 6,c,B,10 / 7,d,B,20 / 8,d,B,24";
    private static final String STRATA = "stratum,area,potential_sites / A,30,2 / B,10,4";

    private static Samples survey(String pots, String strata) {
        return Samples.importing().tows(table(pots)).strata(table(strata)).read();
    }

    @Test
    void followsEquationsOneToSix() {
        SurveyIndex index =
                CatchRates.of(survey(POTS, STRATA)).bootstrap(40_000).estimate();
        assertThat(value(index.table(), "mean")).isEqualTo(0.75 * 4 + 0.25 * 16);
        assertThat(value(index.table(), "se")).isCloseTo(Math.hypot(0.75 * 2, 0.25 * 6), within(1e-12));
        assertThat(7 * value(index.cvs(), "pot_based"))
                .isCloseTo(Math.sqrt(0.5625 * 20 / 12 + 0.0625 * 152 / 12), within(1e-12));
        // The mean of 2 sets of 2 pots has the variance (between / 2) x the finite correction + (within / 4).
        assertThat(7 * value(index.cvs(), "bootstrap"))
                .isCloseTo(Math.sqrt(0.5625 * (2 + 0.25) + 0.0625 * (18 + 0.5)), withinPercentage(1.5));
        assertThat(7 * value(index.cvs(), "finite_bootstrap"))
                .isCloseTo(Math.sqrt(0.5625 * 0.25 + 0.0625 * (18 * 2 / 3.0 + 0.5)), withinPercentage(1.5));
        assertThat(index.units()).isEqualTo("kg per pot");
        assertThat(index.warnings()).isEmpty();
    }

    @Test
    void setsCountEquallyWhateverTheirPots() {
        SurveyIndex index = CatchRates.of(survey(POTS + " / 9,a,A,2 / 10,a,A,2 / 11,b,A,", STRATA))
                .estimate();
        assertThat(value(index.table(), "mean")).isEqualTo(7);
        assertThat(ownWarnings(index)).singleElement().asString().contains("lack of catch_kg", "(11)");
    }

    @ParameterizedTest
    @EnumSource(IndexVariance.class)
    void aLoneSetBorrowsItsVarianceAndAnEmptyStratumIsNamed(IndexVariance method) {
        SurveyIndex index = CatchRates.of(survey(POTS + " / 9,e,C,8", STRATA + " / C,10,3 / D,50,3"))
                .variance(method)
                .estimate();
        assertThat(value(index.byStratum(), "se", "stratum", "C"))
                .isCloseTo(8 * Math.sqrt((8 / 16.0 + 72 / 256.0) / 2), within(1e-12));
        assertThat(value(index.table(), "area_share")).isEqualTo(0.5);
        assertThat(String.join(" ", index.warnings())).contains("only one set, stratum C", "left out: stratum D");
        assertThat(value(
                        CatchRates.of(survey("tow,stratum,catch_kg / 1,A,4 / 2,B,6", STRATA))
                                .variance(method)
                                .estimate()
                                .table(),
                        "se"))
                .isNaN();
    }

    @Test
    void sweptAreasGiveBiomassAndExports() {
        SurveyIndex index = CatchRates.of(survey(
                        "tow,year,stratum,catch_kg,swept_area_km2 / 1,2001,A,10,0.1 / 2,2001,A,60,0.2",
                        "stratum,area / A,500"))
                .estimate();
        assertThat(value(index.forAssessment("trawl"), "value", "year", 2001)).isCloseTo(100, within(1e-9));
        assertThat(StockSynthesisWriter.fleet(2, 7).text(index)).endsWith("2001 7 2 100 0.4723807\n");
        assertThat(Casal2Writer.survey("trawl", "summer", "s", "s")
                        .categories("male", "female")
                        .catchability("q")
                        .text(index))
                .contains("categories male+female\n", "table obs\n2001 100 0.5\nend_table");
    }

    @Test
    void recruitedCatchIsSplitByWeightAndUnmeasuredPotsFollowTheirSet() {
        Samples samples = Samples.importing()
                .tows(table("tow,set,stratum,catch_kg / 1,a,A,9 / 2,a,A,18 / 3,b,A,0"))
                .strata(table("stratum,area / A,1"))
                .lengths(table("tow,length_cm / 1,15 / 1,30"))
                .read();
        SurveyIndex index = CatchRates.of(samples)
                .atLeastCm(30, LengthWeight.ofGrams(0.01, 3))
                .estimate();
        assertThat(numbers(index.bySet(), "mean")).containsExactly(new double[] {12, 0}, within(1e-12));
        assertThat(String.join(" ", index.warnings())).contains("none of the catch was measured");
        assertRefused(() -> CatchRates.of(samples).atLeastCm(30).estimate(), "length-weight");
    }

    @Test
    void refusesWhatItCannotAverage() {
        assertRefused(() -> CatchRates.of(survey(POTS, STRATA)).value("cpue").estimate(), "no column 'cpue'");
        assertRefused(
                () -> CatchRates.of(survey(POTS, "stratum,area / A,30 / B,10"))
                        .variance(IndexVariance.FINITE_BOOTSTRAP)
                        .estimate(),
                "potential_sites");
        assertRefused(
                () -> CatchRates.of(survey("tow,stratum,catch_kg,effort / x7,A,5,0", STRATA))
                        .estimate(),
                "x7");
    }

    @Test
    void threadsChangeNothing() {
        CatchRates rates = CatchRates.of(
                        PottingSimulator.blueCodLike().simulate().samples())
                .bootstrap(50);
        assertThat(withThreads(1, () -> numbers(rates.estimate().cvs(), "finite_bootstrap")))
                .containsExactly(withThreads(3, () -> numbers(rates.estimate().cvs(), "finite_bootstrap")));
    }
}
