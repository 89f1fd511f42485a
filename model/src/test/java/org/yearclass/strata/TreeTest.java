package org.yearclass.strata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.withThreads;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

class TreeTest {
    /** Tows with ten fish each: 10 cm longer below 500 m, and 5 cm longer still there with gear b or d. */
    private static Samples planted(long seed, double effect) {
        Random random = new Random(seed);
        Rows tows = new Rows("tows").text("tow", "gear").number("depth_m", "longitude");
        Rows lengths = new Rows("lengths").text("tow").number("length_cm");
        for (int tow = 0; tow < 200; tow++) {
            double depth = 302 + 4 * random.nextInt(100);
            int gear = random.nextInt(4);
            tows.add(tow, "abcd".charAt(gear), depth, 170 + 8 * random.nextDouble());
            double mean = 50 + effect * (depth > 500 ? 10 + 5 * (gear % 2) : 0) + random.nextGaussian();
            for (int fish = 0; fish < 10; fish++) {
                lengths.add(tow, mean + 2 * random.nextGaussian());
            }
        }
        return Samples.of(tows.toTable(), lengths.toTable());
    }

    private static TreeStratification spec(long seed, double effect) {
        return Stratify.byTree(planted(seed, effect)).on("depth_m", "longitude", "gear");
    }

    @ParameterizedTest
    @EnumSource(StoppingRule.class)
    void plantedStrataAndVariancesAreRecovered(StoppingRule rule) {
        TreeStrata tree = spec(1, 1).stoppingRule(rule).fit();
        assertThat(labels(tree.nodes(), "variable")).containsExactly("depth_m", "", "gear", "", "");
        assertThat(value(tree.nodes(), "cut", "node", 1)).isCloseTo(500, within(4.1));
        assertThat(labels(tree.table(), "rule")[2]).endsWith("gear is b, d");
        assertThat(tree.varianceComponents().orElseThrow().withinTows()).isCloseTo(4, within(0.4));
        assertThat(tree.varianceComponents().orElseThrow().betweenTows()).isCloseTo(1, within(0.4));
    }

    @Test
    void noiseGivesOneStratumAndSaysSo() {
        for (long seed = 1; seed <= 5; seed++) {
            TreeStrata tree = spec(seed, 0).fit();
            assertThat(tree.names()).hasSize(1);
            assertThat(tree.warnings()).anyMatch(warning -> warning.contains("one stratum"));
        }
    }

    @Test
    void balancedRemlEqualsTheAnalysisOfVariance() {
        // Mean squares: within (2 + 2 + 2) / 3 = 2, between 2 x (16 + 0 + 16) / 2 = 32; so (32 - 2) / 2 = 15.
        VarianceComponents found = VarianceComponents.of(
                Samples.of(table("tow / a / b / c"), table("tow,length_cm / a,9 / a,11 / b,13 / b,15 / c,17 / c,19")));
        assertThat(found.withinTows()).isCloseTo(2, within(1e-5));
        assertThat(found.betweenTows()).isCloseTo(15, within(1e-4));
    }

    @Test
    void editsGiveNewStrataAndKeepEveryTow() {
        TreeStrata tree = spec(1, 1).fit();
        TreeStrata edited = tree.withoutSplit(3).withCut(1, 600).withSplit(2, "gear", List.of("a"));
        assertThat(labels(edited.table(), "rule"))
                .containsExactly("depth_m < 600; gear is a", "depth_m < 600; gear is b, c, d", "depth_m ≥ 600");
        assertThat(sum(edited.table(), "tows")).isEqualTo(200);
        assertThat(tree.names()).hasSize(3);
        assertRefused(() -> tree.withoutSplit(2), "leaf");
        assertRefused(() -> tree.withCut(1, 9000), "no tows");
    }

    @Test
    void anyTowTableIsAllocatedAndGuessesAreFlagged() {
        Table allocated = spec(1, 1).fit().allocate(table("Depth (m),gear / 400,new / 600,a / 600,d / 600,new / ,a"));
        assertThat(labels(allocated, "stratum")).startsWith("1", "2", "3");
        assertThat(labels(allocated, "stratum_assumed")).containsExactly("false", "false", "false", "true", "true");
    }

    @Test
    void longitudesEitherSideOfTheDateLineAreNeighbours() {
        Rows tows = new Rows("tows").text("tow").number("longitude");
        Rows lengths = new Rows("lengths").text("tow").number("length_cm");
        for (int tow = 0; tow < 60; tow++) {
            tows.add(tow, List.of(177.5, 179.5, -179.5).get(tow % 3));
            lengths.add(tow, (tow % 3 == 0 ? 40 : 60) + tow / 30.0);
        }
        TreeStrata tree =
                Stratify.byTree(Samples.of(tows.toTable(), lengths.toTable())).fit();
        assertThat(labels(tree.table(), "rule")).containsExactly("west of 178.5°E", "east of 178.5°E");
        assertThat(labels(tree.allocate(table("longitude / -170 / 190 / 170")), "stratum"))
                .containsExactly("2", "2", "1");
    }

    @Test
    void aSpecificationSurvivesSerialisationAndThreads() throws Exception {
        TreeStratification spec = spec(2, 0.2);
        String expected = withThreads(1, spec::fit).crossValidation().table().printAll();
        assertThat(serialised(withThreads(3, serialised(spec)::fit))
                        .crossValidation()
                        .table()
                        .printAll())
                .isEqualTo(expected);
    }
}
