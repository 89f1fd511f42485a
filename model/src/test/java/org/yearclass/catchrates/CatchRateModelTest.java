package org.yearclass.catchrates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.InputException;
import org.yearclass.datasets.SimulatedLogbook;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class CatchRateModelTest {
    private static CatchRateModel model(Table logbook) {
        return CatchRateModel.of(logbook)
                .factors("vessel", "area")
                .polynomial("depth_m", 2)
                .steps(false);
    }

    private static double[] column(Table table, String name) {
        return table.numberColumn(name).asDoubleArray();
    }

    private static List<String> kinds(StandardisedIndex index) {
        return index.warningTable().stringColumn("kind").asList();
    }

    private static Table with(String column, ToDoubleFunction<Row> value) {
        Table logbook = SimulatedLogbook.simulate(2000, 1);
        DoubleColumn values = DoubleColumn.create(column, logbook.stream().mapToDouble(value));
        return logbook.containsColumn(column) ? logbook.replaceColumn(column, values) : logbook.addColumns(values);
    }

    @ParameterizedTest
    @EnumSource(names = {"DELTA_GAMMA", "TWEEDIE"})
    void intervalsHoldTheTruthThatThePlainMeanHides(CatchRateFamily family) {
        double[] truth = column(SimulatedLogbook.truth(), "relative");
        int covered = 0;
        for (int seed = 1; seed <= 15; seed++) {
            Table index = model(SimulatedLogbook.simulate(3000, seed))
                    .family(family)
                    .estimate()
                    .table();
            for (int y = 0; y < truth.length; y++) {
                covered += column(index, "lower")[y] < truth[y] && truth[y] < column(index, "upper")[y] ? 1 : 0;
            }
            assertThat(column(index, "unstandardised")[0]).isLessThan(0.8 * truth[0]);
        }
        assertThat(covered / 300.0).isBetween(0.89, 0.995);
    }

    /** Exponential schools make the logbook exactly Tweedie, with a power of 1.5. */
    @Test
    void theRightFamilyFindsItsPowerAndHasNormalResiduals() {
        StandardisedIndex index = model(SimulatedLogbook.simulate(25_000, 2))
                .family(CatchRateFamily.TWEEDIE)
                .estimate();
        assertThat(column(index.models(), "power")[0]).isCloseTo(1.5, within(0.015));
        assertThat(index.residuals().rowCount()).isEqualTo(20_000);
        assertThat(index.residuals().doubleColumn("residual").mean()).isCloseTo(0, within(0.03));
        assertThat(index.residuals().doubleColumn("residual").standardDeviation())
                .isCloseTo(1, within(0.03));
        assertThat(kinds(index))
                .containsExactly("data_reading_assumed", "data_reading_assumed", "residuals_sampled", "errors_too_low");
    }

    @ParameterizedTest
    @EnumSource(names = {"DELTA_GAMMA", "TWEEDIE"})
    void withOnlyTheYearTheIndexIsThePlainMean(CatchRateFamily family) {
        StandardisedIndex index = CatchRateModel.of(SimulatedLogbook.simulate(1000, 3))
                .family(family)
                .estimate();
        assertThat(column(index.table(), "index")).containsExactly(column(index.table(), "mean_rate"), within(1e-7));
        assertThat(kinds(index)).contains("not_standardised");
    }

    @ParameterizedTest
    @EnumSource
    void unitsAndTheOrderOfRowsChangeNothing(CatchRateFamily family) {
        Table plain = model(SimulatedLogbook.simulate(2000, 1))
                .family(family)
                .estimate()
                .table();
        Table tonnes = with("catch_kg", row -> row.getDouble("catch_kg") / 1000).sortOn("depth_m");
        tonnes.replaceColumn(
                tonnes.doubleColumn("depth_m").multiply(3.28).add(1e4).setName("depth_m"));
        Table other = model(tonnes).family(family).estimate().table();
        for (String name : List.of("relative", "relative_log_se")) {
            assertThat(column(other, name)).containsExactly(column(plain, name), within(1e-5));
        }
    }

    /** For least squares, the plain geometric mean is exactly the year's effect times every term's influence. */
    @Test
    void influencesExplainTheWholeChangeFromTheFirstStep() {
        Table all = SimulatedLogbook.simulate(2000, 4);
        StandardisedIndex index = model(all.where(all.doubleColumn("catch_kg").isPositive()))
                .family(CatchRateFamily.LOGNORMAL)
                .steps(true)
                .estimate();
        double[] steps = column(index.steps(), "relative");
        double[] influence = column(index.influence(), "influence");
        double[] left = new double[20];
        for (int y = 0; y < left.length; y++) {
            left[y] = steps[y] / steps[60 + y] / (influence[y] * influence[20 + y] * influence[40 + y]);
            assertThat(left[y]).isCloseTo(left[0], withinPercentage(1e-7));
        }
        assertThat(influence[19]).isGreaterThan(1.2 * influence[0]);
    }

    @Test
    void yearsAndVesselsWithNoCatchOrNoZeroAreHandled() {
        StandardisedIndex index = model(with(
                        "catch_kg",
                        row -> row.getInt("year") == 2010
                                        || row.getString("vessel").equals("V12")
                                ? 0
                                : row.getDouble("catch_kg") + (row.getInt("year") == 2006 ? 1 : 0)))
                .estimate();
        assertThat(column(index.table(), "index")[4]).isZero();
        assertThat(kinds(index)).contains("nothing_caught").doesNotContain("not_converged");
        Table series = index.forAssessment("trawl");
        assertThat(series.intColumn("year").asList()).hasSize(19).doesNotContain(2010);
        assertThat(series.doubleColumn("cv").asList()).allMatch(cv -> cv > 0.05 && cv < 0.4);
    }

    @Test
    void doubtsAreNamed() {
        Table logbook = SimulatedLogbook.simulate(2000, 1);
        assertThat(model(logbook)
                        .family(CatchRateFamily.GAMMA)
                        .estimate()
                        .warningTable()
                        .row(0)
                        .getString("kind"))
                .isEqualTo("zeros_left_out");
        assertThat(kinds(model(with("catch_kg", row -> row.getRowNumber() == 7 ? 999_999 : row.getDouble("catch_kg")))
                        .estimate()))
                .contains("one_event_dominates");
        Table drifting = with(
                "catch_kg",
                row -> row.getDouble("catch_kg")
                        * Math.exp(row.getString("area").equals("A") ? 0.25 * (row.getInt("year") - 2015) : 0));
        assertThat(model(drifting).estimate().warnings()).anyMatch(message -> message.contains("levels of 'area'"));
        assertThat(kinds(model(with("catch_kg", row -> Math.pow(row.getDouble("catch_kg"), 0.05)))
                        .family(CatchRateFamily.TWEEDIE)
                        .estimate()))
                .contains("family_misfit");
        assertThat(model(with("hours", row -> row.getRowNumber() < 3 ? Double.NaN : 2))
                        .estimate()
                        .warnings())
                .anyMatch(message -> message.contains("3 events with no value of 'hours'"));
    }

    @Test
    void aRepeatedTermChangesNothingButOneThatIsTheYearIsRefused() {
        Table doubled = with("fathoms", row -> row.getDouble("depth_m") / 1.83);
        StandardisedIndex index = model(doubled).covariates("fathoms").estimate();
        assertThat(kinds(index)).contains("term_repeats_others");
        assertThat(column(index.table(), "se"))
                .containsExactly(column(model(doubled).estimate().table(), "se"), within(1e-7));
        assertThatThrownBy(() -> model(with("gear", row -> row.getInt("year") < 2015 ? 1 : 2))
                        .factors("gear")
                        .estimate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'gear' cannot be told from that of the year");
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        Table logbook = SimulatedLogbook.simulate(2000, 1);
        assertThatThrownBy(() -> model(with("catch_kg", row -> row.getRowNumber() == 4 ? -9 : 1))
                        .estimate())
                .hasMessageContaining("event 5, column 'catch_kg': '-9' is below zero");
        assertThatThrownBy(() -> model(with("catch_number", row -> 1)).estimate())
                .hasMessageContaining("catch_kg, catch_number");
        assertThatThrownBy(() -> CatchRateModel.of(logbook).covariates("area").estimate())
                .hasMessageContaining("make it a factor");
        assertThatThrownBy(() -> model(logbook).factors("Year").estimate()).hasMessageContaining("twice");
        assertThatThrownBy(() -> model(logbook).factors("skipper")).hasMessageContaining("no column 'skipper'");
        assertThatThrownBy(() -> model(logbook.first(100)).estimate()).hasMessageContaining("two years");
        assertThatThrownBy(() -> model(with("catch_kg", row -> 0)).estimate()).hasMessageContaining("No event");
        assertThatThrownBy(() ->
                        model(with("catch_kg", row -> row.getDouble("hours"))).estimate())
                .hasMessageContaining("no scatter");
    }
}
