package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.yearclass.InputException;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class AdviceSheetTest {
    private static Table history() {
        return new Rows("history")
                .integer("year")
                .number("catch_t", "biomass_t", "biomass_t_lower", "biomass_t_upper", "fishing_mortality")
                .add(2019, 900.0, 15_000.0, 12_000.0, 19_000.0, 0.31)
                .add(2020, Double.NaN, 12_345.0, 9_000.0, 16_500.0, Double.NaN)
                .toTable();
    }

    private static Table points(String lastRole) {
        return new Rows("points")
                .text("quantity", "label", "role")
                .number("estimate")
                .add("b_msy", "BMSY", "biomass_target", 14_000.0)
                .add("b_lim", "", "biomass_limit", 7_000.0)
                .add("f_msy", "FMSY", lastRole, 0.25)
                .toTable();
    }

    private static Table options() {
        return new Rows("options")
                .text("option")
                .integer("year")
                .number("catch_t")
                .flag("advised")
                .add("No catch", 2021, 0.0, false)
                .add("FMSY", 2021, 1234.0, true)
                .toTable();
    }

    @Test
    void theStatusClaimsOnlyWhatTheIntervalsAllow() {
        assertThat(AdviceSheet.of("cod", history(), points("f_target"), options()))
                .hasToString("In 2020 the spawning biomass of cod was 12,300 t (95% interval 9,000 to 16,500)."
                        + " That is below the target (BMSY) but not clearly so, and above the limit (b_lim)."
                        + " Fishing mortality in 2019 was 0.31 a year, which is above the target (FMSY)."
                        + " The option 'FMSY' gives a catch of 1,230 t in 2021.");
    }

    @Test
    void aModelsOwnRatioSettlesWhatTheBiomassAloneCannot() {
        Table history = history()
                .addColumns(
                        DoubleColumn.create("biomass_over_target", 1.07, 0.88),
                        DoubleColumn.create("biomass_over_target_lower", 1.0, 0.8),
                        DoubleColumn.create("biomass_over_target_upper", 1.2, 0.95));
        assertThat(AdviceSheet.of("cod", history, points("f_target"), options()).toString())
                .contains("below the target (BMSY), and");
    }

    @Test
    void aSeriousWarningComesFirstAndSurvivesANewTitle() {
        Table doubted = new Warnings().serious("not_converged", "No minimum.").attachedTo(history());
        AdviceSheet sheet =
                AdviceSheet.of("cod", doubted, points(""), options()).titled("biomass_t", "exploitable biomass");
        assertThat(sheet.toString()).startsWith("Do not use").contains("the exploitable biomass of cod");
        assertThat(sheet.warningTable().stringColumn("kind").asList()).containsExactly("not_converged");
    }

    @Test
    void badTablesAreRefused() {
        assertThatThrownBy(() -> AdviceSheet.of("cod", history(), points("biomass_limit"), options()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Two reference points");
        assertThatThrownBy(() -> AdviceSheet.of("cod", history(), points("ftarget"), options()))
                .hasMessageContaining("'ftarget'");
        assertThatThrownBy(() -> AdviceSheet.of("cod", history().sortDescendingOn("year"), points(""), options()))
                .hasMessageContaining("rising order");
        assertThatThrownBy(() -> AdviceSheet.of("cod", history().rejectColumns("catch_t"), points(""), options()))
                .hasMessageContaining("no column 'catch_t'");
    }
}
