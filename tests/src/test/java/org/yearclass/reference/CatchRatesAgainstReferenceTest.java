package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.reference.Reference.assertRelative;
import static org.yearclass.reference.Reference.number;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.catchrates.CatchRateFamily;
import org.yearclass.catchrates.CatchRateModel;
import org.yearclass.catchrates.StandardisedIndex;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Lingcod catch rates against R's glm, and mgcv for the estimated Tweedie power. */
class CatchRatesAgainstReferenceTest {
    /**
     * R stopped its gamma fit with a score of 5e-4 left, which moves a coefficient by up to that times its variance of
     * under 1. Run on to a score of 2e-13, R gives our value.
     */
    private static final double GAMMA_STOP = 5e-4;

    private static CatchRateModel lingcod() {
        Rows rows = new Rows("lingcod").integer("year").text("vessel").number("band", "d", "d2", "catch", "effort");
        for (Row tow : Reference.text("real/lingcod/tows.csv")) {
            double d = Math.log(number(tow, "Depth_m") / 150);
            double latitude = number(tow, "Latitude_dd");
            if (number(tow, "Depth_m") <= 400) {
                rows.add(
                        Reference.whole(tow, "Year"),
                        tow.getString("Vessel"),
                        DoubleStream.of(34.5, 37, 40, 43, 46)
                                .filter(edge -> edge <= latitude)
                                .max()
                                .orElse(32),
                        d,
                        d * d,
                        number(tow, "total_catch_wt_kg"),
                        number(tow, "Area_swept_ha"));
            }
        }
        return CatchRateModel.of(rows.toTable())
                .factors("vessel", "band")
                .covariates("d", "d2")
                .steps(false);
    }

    private static Table expected(String file, String model) {
        Table table = Reference.text("real/catch-rates/expected/" + file + ".csv");
        Table rows = table.where(table.stringColumn("model").isEqualTo(model));
        assertThat(rows.rowCount()).isPositive();
        return rows;
    }

    @ParameterizedTest
    @CsvSource({
        "delta_lognormal, DELTA_LOGNORMAL, NaN, 1e-6",
        "delta_gamma, DELTA_GAMMA, NaN, 1e-6",
        "tweedie_1.5, TWEEDIE, 1.5, 1e-6",
        "tweedie, TWEEDIE, NaN, 1e-3"
    })
    void theIndexAndItsModelsMatch(String name, CatchRateFamily family, double power, double tolerance) {
        CatchRateModel model = lingcod().family(family);
        StandardisedIndex index = (Double.isNaN(power) ? model : model.tweediePower(power)).estimate();
        assertColumns(index.table(), expected("indices", name), tolerance, "year index se relative relative_log_se");
        for (String part : index.models().stringColumn("model")) {
            String theirs = part.equals("tweedie") ? name : part;
            Table fit =
                    index.models().where(index.models().stringColumn("model").isEqualTo(part));
            assertColumns(fit, expected("models", theirs), tolerance, "coefficients deviance dispersion");
            if (List.of("presence", "tweedie").contains(theirs)) {
                assertColumns(fit, expected("models", theirs), 1e-6, "log_likelihood");
            }
            Table ours = index.coefficients()
                    .where(index.coefficients().stringColumn("model").isEqualTo(part));
            Table reference = expected("coefficients", theirs);
            assertColumns(ours, reference, tolerance, "se");
            for (Row row : reference) {
                assertThat(ours.doubleColumn("estimate").getDouble(row.getRowNumber()))
                        .as(theirs + " " + row.getString("term"))
                        .isCloseTo(number(row, "estimate"), within(part.equals("gamma") ? GAMMA_STOP : tolerance));
            }
        }
    }

    private static void assertColumns(Table ours, Table theirs, double tolerance, String columns) {
        assertThat(ours.rowCount()).isEqualTo(theirs.rowCount());
        for (Row row : theirs) {
            for (String column : columns.split(" ", -1)) {
                assertRelative(
                        ours.numberColumn(column).getDouble(row.getRowNumber()),
                        number(row, column),
                        tolerance,
                        column);
            }
        }
    }
}
