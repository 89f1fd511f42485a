package org.yearclass.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Subareas;
import org.yearclass.data.Samples;
import tech.tablesaw.api.Table;

class KeysTest {
    private static final Samples SURVEY = Samples.importing()
            .strata(table("stratum,area / A,3 / B,1"))
            .tows(table("tow,stratum,catch_number / 1,A,10 / 2,B,10"))
            .lengths(table("tow,sex,length_cm,count / 1,M,30,10 / 2,M,30,6 / 2,M,40,4"))
            .ages(table("tow,sex,length_cm,age / 1,M,30,4 / 1,M,30,5 / 1,M,30,6 / 2,M,30,7 / 2,M,30,9 / 2,M,40,9"))
            .read();
    private static final Subareas HALVES = Subareas.byColumn("stratum");

    @Test
    void aDifferenceHasTheTwoSampleTInterval() {
        KeyComparison keys = KeyComparison.betweenSubareas(SURVEY, HALVES);
        assertThat(keys.difference()).isEqualTo("B less A");
        assertThat(value(keys.table(), "upper")).isCloseTo(3 + 3.182446 * Math.sqrt(4 / 3.0 * 5 / 6), within(1e-5));
        assertThat(value(keys.overall(), "p_value"))
                .isCloseTo(
                        new org.apache.commons.math3.stat.inference.TTest()
                                .homoscedasticTTest(new double[] {4, 5, 6}, new double[] {7, 9}),
                        within(1e-12));
        assertThat(keys.warnings()).singleElement().asString().contains("1 aged fish");
        assertRefused(() -> KeyComparison.betweenSexes(SURVEY), "both male and female");
    }

    @Test
    void splitKeysAddNumbersNotProportions() {
        Table z = KeySplit.of(CatchAtAge.byKey(CatchAtLength.survey(SURVEY)), HALVES, 4, 4)
                .table();
        double single = (36 * 6.2 + 4 * 9) / 40 - 4;
        double split = (30 * 5 + 6 * 8 + 4 * 9) / 40.0 - 4;
        assertThat(value(z, "z_single")).isCloseTo(Math.log1p(1 / single), within(1e-12));
        assertThat(value(z, "z_split")).isCloseTo(Math.log1p(1 / split), within(1e-12));
    }

    @Test
    void otolithsFollowThePopulation() {
        OtolithAllocation plan =
                OtolithAllocation.of(SURVEY, CatchAtLength.survey(SURVEY).estimate(), 101);
        assertThat(numbers(plan.table(), "otoliths")).containsExactly(76, 25);
        assertThat(numbers(plan.byLength(), "otoliths")).containsExactly(76, 15, 10);
        assertThat(numbers(plan.table(), "aged_share")).containsExactly(0.5, 0.5);
    }
}
