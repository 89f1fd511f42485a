package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.data.Samples;
import org.yearclass.exchange.Casal2Writer;
import org.yearclass.exchange.StockSynthesisWriter;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

class ExportTest {
    private static AgeComposition year(int year, double... maleThenFemale) {
        Rows rows = new Rows("ages").integer("year", "age").text("sex").number("number");
        IntStream.range(0, maleThenFemale.length)
                .forEach(i -> rows.add(
                        year, 1 + i % 2, List.of("male", "female", "unsexed").get(i / 2), maleThenFemale[i]));
        return AgeComposition.of(rows.toTable());
    }

    private static final AgeComposition AGES =
            year(2002, 1, 1, 3, 3, 2, 0).and(year(2001, 1, 2, 3, 4)).withEffectiveSize(50);

    @Test
    void casal2TakesEachCategoryInTurn() {
        assertThat(Casal2Writer.fishery("west", "winter", "fishing", "trawl").text(AGES))
                .isEqualTo("""
                # Unsexed fish (up to 20% of a year's) are shared between the sexes.
                @observation west
                type process_removals_by_age
                time_step winter
                mortality_process fishing
                method_of_removal trawl
                categories male female
                years 2001 2002
                min_age 1
                max_age 2
                ageing_error west_no_ageing_error
                plus_group true
                likelihood multinomial
                table obs
                2001 0.1 0.2 0.3 0.4
                2002 0.15 0.1 0.45 0.3
                end_table
                table error_values
                2001 50
                2002 50
                end_table

                @ageing_error west_no_ageing_error
                type none
                """);
        assertThat(Casal2Writer.survey("rise", "summer", "one").text(AGES.pooled()))
                .contains("type proportions_at_age", "categories stock", "2001 0.4 0.6\n");
    }

    @Test
    void stockSynthesisTakesFemalesFirst() {
        assertThat(StockSynthesisWriter.fleet(2, 7).text(AGES)).contains("\n2001 7 2 3 0 1 -1 -1 50 0.3 0.4 0.1 0.2\n");
        assertThat(StockSynthesisWriter.fleet(2, 7).bySex(true).text(AGES.pooled()))
                .contains("\n2001 7 2 0 0 1 -1 -1 50 0.4 0.6 0 0\n");
        Samples samples = Samples.importing()
                .lengths(table("year,sex,length_cm,count / 2001,M,30,10 / 2001,F,31,70 / 2001,U,30,20"))
                .read();
        assertThat(StockSynthesisWriter.fleet(1, 1)
                        .text(CatchAtLength.unscaled(samples)
                                .binWidthCm(1)
                                .bootstrap(50)
                                .estimate()))
                .containsPattern("\n2001 1 1 3 0 [\\d.]+ 0.1 0.7 0.2 0\n");
    }

    @Test
    void anExportRefusesWhatItWouldHaveToInvent() {
        assertRefused(() -> StockSynthesisWriter.fleet(1, 1).text(year(2001, 1, 2, 3, 4)), "effective sample size");
        assertRefused(() -> Casal2Writer.survey("a\n@model", "b", "c"), "cannot be a label");
        assertRefused(() -> AGES.and(AGES), "different");
    }

    @Test
    void theAssessmentTableReadsBackAsTheSameComposition() {
        Table table = AGES.forAssessment("west");
        assertThat(numbers(table, "effective_n")).containsOnly(50);
        assertThat(numbers(AgeComposition.of(table).table(), "proportion"))
                .containsExactly(numbers(AGES.table(), "proportion"), within(1e-15));
    }

    @Test
    void youngerFishAreLeftOutForCasal2AndKeptForStockSynthesis() {
        Rows rows = new Rows("ages").integer("year", "age").number("number");
        IntStream.range(0, 4)
                .forEach(age -> rows.add(2020, age, List.of(50, 30, 15, 5).get(age)));
        AgeComposition ages =
                AgeComposition.of(rows.toTable()).withEffectiveSize(100).withAges(1, 3);
        assertThat(Casal2Writer.fishery("a", "b", "c", "d")
                        .ageingError("readers")
                        .text(ages))
                .contains("\n2020 0.6 0.3 0.1\n", "\nmin_age 1\n", "\nageing_error readers\n", "are left out")
                .doesNotContain("@ageing_error", "counted as that age");
        assertThat(StockSynthesisWriter.fleet(1, 1).text(ages)).contains(" 0.8 0.15 0.05\n");
    }

    @Test
    void lengthsGoIntoTheModelsBins() {
        Samples samples = Samples.importing()
                .lengths(table("year,length_cm,count / 2001,18,20 / 2001,20,10 / 2001,23,30 / 2001,24,16 / 2001,40,24"))
                .read();
        LengthFrequencies lengths =
                CatchAtLength.unscaled(samples).binWidthCm(1).bootstrap(20).estimate();
        assertThat(StockSynthesisWriter.fleet(1, 1).lengthBinsCm(20, 24, 30).text(lengths))
                .contains("# Length bins: 20 24 30\n", "in the first bin")
                .endsWith(" 0.6 0.16 0.24\n");
        assertThat(Casal2Writer.survey("a", "b", "c")
                        .lengthBinsCm(20, 24, 30, 50)
                        .text(lengths))
                .contains(
                        "type proportions_at_length\n",
                        "length_bins 20 24 30 50\nplus_group true\n",
                        "\n2001 0.5 0.2 0.3 0\n",
                        "left out");
        assertRefused(
                () -> StockSynthesisWriter.fleet(1, 1).lengthBinsCm(20.5, 24).text(lengths), "20.5", "binWidthCm");
        assertRefused(
                () -> Casal2Writer.survey("a", "b", "c").lengthBinsCm(200, 240).text(lengths), "in cm");
        assertRefused(() -> StockSynthesisWriter.fleet(1, 1).lengthBinsCm(24, 20), "from the shortest");
    }
}
