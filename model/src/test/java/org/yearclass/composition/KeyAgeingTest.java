package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import org.junit.jupiter.api.Test;
import org.yearclass.data.Samples;
import tech.tablesaw.api.Table;

class KeyAgeingTest {
    private static KeyAgeing key(String lengths, String ages) {
        return CatchAtAge.byKey(CatchAtLength.unscaled(Samples.importing()
                        .lengths(table(lengths))
                        .ages(table(ages))
                        .read())
                .binWidthCm(10));
    }

    @Test
    void aGapIsFilledFromItsNeighboursAndReported() {
        KeyAges ages = key("length_cm,count / 20,10 / 30,10 / 40,10", "length_cm,age / 20,1 / 40,3 / 40,3")
                .estimate();
        assertThat(numbers(ages.table(), "number")).containsExactly(15, 0, 15);
        assertThat(ages.warnings()).singleElement().asString().contains("Filled", "30 cm");
        assertThat(numbers(ages.meanLengthAtAge(), "length_cm"))
                .containsExactly(new double[] {350 / 15.0, 550 / 15.0}, within(1e-12));
    }

    @Test
    void theEndsFollowTheChosenRule() {
        KeyAgeing spec = key("length_cm,count / 10,1 / 20,2 / 30,4 / 40,8 / 50,16", "length_cm,age / 20,2 / 40,3");
        assertThat(numbers(spec.estimate().table(), "number")).containsExactly(5, 26);
        assertThat(numbers(spec.gaps(KeyGaps.LEAVE_OUT).estimate().table(), "number"))
                .containsExactly(2, 8);
        KeyAges appendix = spec.gaps(KeyGaps.FILL_BETWEEN).shorterFishAreAge(1).estimate();
        assertThat(numbers(appendix.table(), "number")).containsExactly(1, 4, 10);
        assertThat(appendix.warnings())
                .anyMatch(warning -> warning.startsWith("Left out") && warning.contains("50 cm"));
    }

    @Test
    void eachSexHasItsKeyAndUnsexedFishTakeBoth() {
        Table ages = key("sex,length_cm,count / M,20,10 / F,20,30 / U,20,4", "sex,length_cm,age / M,20,9 / F,20,10+")
                .estimate()
                .table();
        assertThat(numbers(ages, "number")).containsExactly(10, 0, 0, 30, 2, 2);
        assertThat(labels(where(ages, "sex", "male"), "plus_group")).containsExactly("false", "true");
    }

    @Test
    void subareasAddAsNumbersAndNoKeyCrossesYears() {
        Samples samples = Samples.of(
                table("tow,year,stratum / a,2001,1 / b,2001,2 / c,2002,1"),
                table("tow,length_cm,count / a,20,90 / b,20,10 / c,20,5"),
                table("tow,length_cm,age / a,20,1 / b,20,2"));
        KeyAgeing spec = CatchAtAge.byKey(CatchAtLength.unscaled(samples));
        assertThat(numbers(spec.estimate().table(), "number")).containsExactly(50, 50);
        KeyAges split =
                spec.subareas(Subareas.of("south", "1").and("north", "2")).estimate();
        assertThat(numbers(split.table(), "number")).containsExactly(90, 10);
        assertThat(split.warnings()).containsExactly("Left out, for lack of aged fish: period 2002.");
    }

    @Test
    void theBootstrapAgreesWithTheFormulaForIndependentFish() {
        KeyAges ages = key(
                        "length_cm,count / 20,600 / 30,400",
                        "length_cm,age,count / 20,1,80 / 20,2,20 / 30,1,30 / 30,2,70")
                .bootstrap(4000)
                .estimate();
        Table first = where(ages.table(), "age", 1);
        assertThat(value(first, "cv") * value(first, "proportion"))
                .isCloseTo(value(ages.byKey(), "se", "age", 1), withinPercentage(5));
        // Mean length at age 1 is 20 + 10 s, with s = 120 / 600; by the delta method, sd s = s (1 - s) sqrt(0.2/80 +
        // 0.7/30).
        assertThat(value(ages.meanLengthAtAge(), "cv", "age", 1))
                .isCloseTo(1.6 * Math.sqrt(0.2 / 80 + 0.7 / 30) / 22, withinPercentage(6));
        assertThat(value(ages.meanLengthAtAge(), "bias", "age", 1)).isCloseTo(0, within(0.001));
    }
}
