package org.yearclass.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class ScreeningTest {
    private static Table resource(String name) {
        return Table.read().csv(ScreeningTest.class.getResourceAsStream(name), name);
    }

    @Test
    void equalsLmAndStepInALoop() {
        Table ours = CovariateScreening.of(resource("screening-sets.csv"))
                .output("catch", Transform.LOG)
                .output("male", Transform.LOGIT)
                .predictor("site")
                .predictor("depth")
                .chosenFrom("environment", "depth", "cloud", "temperature", "wind", "colour")
                .estimate()
                .table();
        assertThat(ours.rowCount()).isEqualTo(6);
        for (Row answer : resource("screening-answers.csv")) {
            assertThat(value(
                            ours,
                            "pve",
                            "predictors",
                            answer.getString("predictors"),
                            "output",
                            answer.getString("output")))
                    .isCloseTo(answer.getDouble("pve"), within(1e-9));
        }
    }

    private static Table noise(long seed) {
        Random random = new Random(seed);
        Rows rows =
                new Rows("sets").integer("year").text("stratum", "site", "kind").number("catch_rate", "a", "b", "c");
        for (int set = 0; set < 72; set++) {
            int site = set % 36;
            rows.add(
                    2000 + set / 36,
                    site < 6 ? "x" : site < 16 ? "y" : "z",
                    site,
                    random.nextInt(4),
                    Math.exp(random.nextGaussian()),
                    random.nextGaussian(),
                    random.nextGaussian(),
                    random.nextGaussian());
        }
        return rows.toTable();
    }

    @Test
    void noiseExplainsLessThanNothingAndGivesEvenPValues() {
        double[] pve = new double[3];
        int significant = 0;
        for (int seed = 0; seed < 200; seed++) {
            Table sets = noise(seed);
            Dense.addScaled(
                    pve,
                    1 / 200.0,
                    numbers(
                            CovariateScreening.of(sets)
                                    .predictor("site")
                                    .predictor("a")
                                    .chosenFrom("all", "a", "b", "c", "kind")
                                    .estimate()
                                    .table(),
                            "pve"),
                    0,
                    3);
            significant += value(
                                    SiteRanking.of(sets)
                                            .output("catch_rate")
                                            .randomisations(99)
                                            .seed(seed)
                                            .estimate()
                                            .table(),
                                    "p_value")
                            <= 0.1
                    ? 1
                    : 0;
        }
        System.out.println("Mean PVE of noise: " + Arrays.toString(pve));
        assertThat(StatUtils.max(pve)).isNegative();
        assertThat(significant).isBetween(9, 32);
    }

    @Test
    void identicalRankingsAreAsRareAsTheirPermutation() {
        SiteRanks ranks = SiteRanks.of(Table.read()
                .csv("year,stratum,site,catch_rate\n1,A,a,1\n1,A,b,2\n1,A,c,3\n2,A,a,5\n2,A,b,7\n2,A,c,90", "sets"));
        assertThat(value(ranks.table(), "correlation")).isCloseTo(1, within(1e-12));
        assertThat(value(ranks.table(), "p_value")).isCloseTo(1 / 6.0, within(0.015));
    }

    @Test
    void aSiteSeenOnceAndALevelSeenOnceAreHandled() {
        Table sets = noise(1);
        sets.stringColumn("site").set(0, "only");
        sets.stringColumn("kind").set(0, "only");
        Table result = CovariateScreening.of(sets)
                .predictor("site")
                .chosenFrom("kinds", "kind")
                .estimate()
                .table();
        assertThat(numbers(result, "left_out")).containsExactly(2, 0);
        assertRefused(() -> CovariateScreening.of(sets).directions("a"), "direction in a");
    }

    @Test
    void setsAreSummarisedAsInTheReport() {
        Samples samples = Samples.importing()
                .strata(table("stratum,area / A,1"))
                .tows(table(
                        "tow,set,stratum,catch_kg,depth_m,sea / 1,a,A,2,10,calm / 2,a,A,4,10,calm / 3,b,A,1,30,rough"))
                .lengths(table("tow,sex,length_cm,count / 1,M,40,30 / 2,F,30,10 / 3,M,40,11"))
                .ages(table("tow,sex,length_cm,age / 1,M,40,6 / 1,M,40,8 / 2,F,30,4"))
                .read();
        Table sets = SurveySets.of(samples).withMeanAges().estimate().table();
        assertThat(Stream.of("catch_rate", "proportion_male", "mean_length_cm", "mean_age", "relative_depth")
                        .map(column -> value(sets, column, "set", "a")))
                .containsExactly(3.0, 0.75, 35.0, 5.5, 0.5);
        assertThat(value(sets, "proportion_male", "sea", "rough")).isNaN();
    }
}
