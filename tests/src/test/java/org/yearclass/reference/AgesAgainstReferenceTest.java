package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.reference.Reference.number;
import static org.yearclass.reference.Reference.whole;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.DirectAges;
import org.yearclass.composition.KeyAges;
import org.yearclass.composition.KeyGaps;
import org.yearclass.composition.Unmeasured;
import org.yearclass.data.Samples;
import org.yearclass.growth.VonBertalanffyFit;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class AgesAgainstReferenceTest {
    private static final String TEXTBOOK = "real/keys-and-catch-curves/";

    static KeyAges key(Samples samples, double width) {
        return CatchAtAge.byKey(CatchAtLength.unscaled(samples).binWidthCm(width))
                .bySex(false)
                .gaps(KeyGaps.LEAVE_OUT)
                .estimate();
    }

    /** The sets are in cm, mm and inches, and the reference's answers are in the same units. */
    private static KeyAges textbookKey(String name, String lengthHeader, double width) {
        return key(
                Samples.importing()
                        .fish(Reference.path(TEXTBOOK + name + ".csv").toString())
                        .column(lengthHeader, "length_cm")
                        .read(),
                width);
    }

    private static double at(Table table, int age, String column) {
        return table.doubleColumn(column).getDouble(table.intColumn("age").indexOf(age));
    }

    private static void assertEqualsFsa(KeyAges ours, String folder) {
        Table expected = Reference.text(folder + "/age_distribution.csv");
        assertThat(ours.meanLengthAtAge().rowCount()).isEqualTo(expected.rowCount());
        double worst = 0;
        for (Row row : expected) {
            int age = whole(row, "age");
            // FSA rounds each cell's mean length to seven decimals, so lengths are compared relative to their size.
            double scale = number(row, "mean_length");
            worst = Math.max(worst, Math.abs(at(ours.table(), age, "proportion") - number(row, "prop")));
            worst = Math.max(worst, Math.abs(at(ours.table(), age, "number") - number(row, "number")));
            worst = Math.max(worst, Math.abs(at(ours.byKey(), age, "se") - number(row, "se")));
            worst = Math.max(worst, Math.abs(at(ours.meanLengthAtAge(), age, "length_cm") / scale - 1));
            if (number(row, "number") > 1 + 1e-9) {
                worst = Math.max(
                        worst, Math.abs(at(ours.meanLengthAtAge(), age, "sd_cm") - number(row, "sd_length")) / scale);
            }
        }
        System.out.println(folder + ": largest difference from FSA " + worst);
        assertThat(worst).isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"SnapperHG2,len,1", "RockBassLO2,tl,10", "SpotVA2,tl,1", "WR79,len,5"})
    void textbookKeysEqualFsas(String name, String lengthHeader, double width) {
        assertEqualsFsa(textbookKey(name, lengthHeader, width), TEXTBOOK + "expected/" + name);
    }

    @ParameterizedTest
    @ValueSource(ints = {2010, 2014})
    void lingcodKeysEqualFsas(int year) {
        assertEqualsFsa(key(Reference.lingcod().inYear(year), 2), "real/lingcod/expected/alk_" + year);
    }

    @Test
    void theSnapperKeyGivesQuinnAndDerisosTable() {
        Table ours = textbookKey("SnapperHG2", "len", 1).byKey();
        Table published = Reference.text(TEXTBOOK + "expected/SnapperHG2/published_quinn_deriso_table_8_4.csv");
        assertThat(ours.rowCount()).isEqualTo(published.rowCount());
        for (Row row : published) {
            assertThat(at(ours, whole(row, "age"), "proportion")).isCloseTo(number(row, "prop"), within(5e-5));
            assertThat(at(ours, whole(row, "age"), "se")).isCloseTo(number(row, "se"), within(5e-5));
        }
    }

    @Test
    void directAgesEqualNwfscSurveysAndTheBootstrapItsStandardErrors() {
        DirectAges ages = CatchAtAge.directSurvey(Reference.lingcod())
                .agedFishOnly()
                .unmeasured(Unmeasured.COUNT_AS_ZERO)
                .bootstrap(4000)
                .estimate();
        Table bySex = ages.table();
        Table pooled = ages.pooled().table();
        double worstNumber = 0;
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (Row row : Reference.text("real/lingcod/expected/direct_age_frequency.csv")) {
            Table ofYear = bySex.where(bySex.intColumn("year").isEqualTo(whole(row, "Year")));
            for (var sex : Map.of("F", "female", "M", "male", "U", "unsexed").entrySet()) {
                double ours = at(
                        ofYear.where(ofYear.stringColumn("sex").isEqualTo(sex.getValue())),
                        whole(row, "age"),
                        "number");
                worstNumber = Math.max(worstNumber, Math.abs(ours - number(row, sex.getKey())) / number(row, "total"));
            }
            Table all = pooled.where(pooled.intColumn("year").isEqualTo(whole(row, "Year")));
            if (number(row, "prop") > 0.05) {
                ratios.add(at(all, whole(row, "age"), "cv")
                        * at(all, whole(row, "age"), "proportion")
                        / number(row, "prop_se"));
            }
        }
        double[] sorted = ratios.build().sorted().toArray();
        System.out.println("Direct ages: largest relative difference " + worstNumber
                + "; bootstrap over linearised s.e. " + sorted[0] + " to " + sorted[sorted.length - 1] + " in "
                + sorted.length + ", median " + sorted[sorted.length / 2] + ", within 10%: "
                + DoubleStream.of(sorted)
                        .filter(ratio -> Math.abs(ratio - 1) < 0.1)
                        .count());
        assertThat(List.of(sorted[0], sorted[sorted.length - 1])).allMatch(ratio -> Math.abs(ratio - 1) < 0.15);
        assertThat(sorted[sorted.length / 2]).isCloseTo(1, within(0.05));
        assertThat(worstNumber).isLessThan(1e-8);
    }

    @Test
    void growthFromAgesEqualsNls() {
        Table ours = VonBertalanffyFit.of(Reference.lingcod(), "01-01").table();
        for (Row expected : Reference.text("real/lingcod/expected/von_bertalanffy_from_ages.csv")) {
            Row row = ours.row(ours.stringColumn("sex")
                    .indexOf(Map.of("all", "pooled", "F", "female", "M", "male").get(expected.getString("Sex"))));
            // The reference divides by 365 days in leap years too.
            Map.of("fish", "n", "linf_cm", "Linf", "k", "K", "t0", "t0", "k_se", "K_se", "sd_cm", "sigma")
                    .forEach((column, theirs) ->
                            Reference.assertRelative(row.getDouble(column), number(expected, theirs), 3e-3, column));
        }
    }
}
