package org.yearclass.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.statespace.Cells.cell;
import static org.yearclass.statespace.Cells.column;
import static org.yearclass.statespace.Cells.messages;
import static org.yearclass.statespace.Cells.where;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.InputException;
import org.yearclass.datasets.SimulatedProduction;
import org.yearclass.internal.Rows;
import org.yearclass.population.Prior;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Production models against their own equations, written plainly, and against simulated truth. */
class ProductionModelTest {
    private static double production(double biomass, double shape) {
        return shape == 1
                ? 0.4 * biomass * Math.log(1000 / biomass)
                : 0.4 / (shape - 1) * biomass * (1 - Math.pow(biomass / 1000, shape - 1));
    }

    private static Table nearlyExact(double shape) {
        Random random = new Random(1);
        Rows rows = new Rows("data").integer("year").number("catch_t", "cpue");
        double biomass = 1000;
        for (int y = 0; y < 30; y++) {
            double caught = biomass * (y < 15 ? 0.04 * y : 0.1) * 2 / (1 + shape);
            rows.add(1990 + y, caught, 0.01 * biomass * Math.exp(0.001 * random.nextGaussian()));
            biomass += production(biomass, shape) - caught;
        }
        return rows.toTable();
    }

    @Test
    void eachShapeIsFoundWithItsMsy() {
        for (double shape : new double[] {2, 1, 3}) {
            ProductionFit fit = ProductionModel.of(nearlyExact(shape))
                    .processError(false)
                    .shape(List.of(ProductionShape.FOX, ProductionShape.SCHAEFER, ProductionShape.FREE)
                            .get((int) shape - 1))
                    .fit();
            double msy = IntStream.range(1, 1000)
                    .mapToDouble(b -> production(b, shape))
                    .max()
                    .orElseThrow();
            assertThat(fit.value("r")).isCloseTo(0.4, within(0.005));
            assertThat(fit.value("k")).isCloseTo(1000, within(10.0));
            assertThat(fit.value("q")).isCloseTo(0.01, within(1e-4));
            assertThat(fit.value("msy") / msy).isCloseTo(1, within(0.005));
            assertThat(fit.curve().doubleColumn("production_t").max() / msy).isCloseTo(1, within(0.005));
            assertThat(production(fit.value("b_msy"), shape) / fit.value("b_msy"))
                    .isCloseTo(fit.value("f_msy"), within(0.005));

            double next = fit.value("next_b_over_k") * fit.value("k");
            Table options = fit.advice().catchOptions();
            assertThat(cell(options, "option", "F at MSY", "catch_t"))
                    .isCloseTo(fit.value("f_msy") * next, within(1e-6));
            assertThat(cell(options, "option", "F at MSY", "next_biomass_t"))
                    .isCloseTo(next + production(next, shape) - fit.value("f_msy") * next, within(1.0));
        }
    }

    @Test
    @Tag("long")
    void withProcessErrorTheTrueMsyIsFoundWithHonestErrors() {
        double[] scores = IntStream.rangeClosed(1, 16)
                .mapToObj(seed -> ProductionModel.of(SimulatedProduction.table(seed))
                        .shape(ProductionShape.SCHAEFER)
                        .fit())
                .peek(fit -> assertThat(fit.converged()).isTrue())
                .mapToDouble(fit -> Math.log(fit.value("msy") / 10_000)
                        * fit.value("msy")
                        / cell(fit.estimates(), "quantity", "msy", "se"))
                .toArray();
        // Three standard errors of the mean and of the s.d. of 16 standard normals.
        assertThat(StatUtils.mean(scores)).isCloseTo(0, within(0.75));
        assertThat(Math.sqrt(StatUtils.variance(scores))).isCloseTo(1, within(0.55));
    }

    @Test
    void aCatchOptionIsTakenByItsF() {
        ProductionFit fit = ProductionModel.of(SimulatedProduction.table(1))
                .shape(ProductionShape.SCHAEFER)
                .catchOptionsT(15_000, 1e7)
                .fit();
        double f = cell(fit.advice().catchOptions(), "option", "Catch of 15000 t", "fishing_mortality");
        double biomass = fit.value("next_b_over_k") * fit.value("k");
        double caught = 0;
        for (int step = 0; step < 10_000; step++) {
            caught += f * biomass / 10_000;
            biomass += biomass * (fit.value("r") * (1 - biomass / fit.value("k")) - f) / 10_000;
        }
        assertThat(caught).isCloseTo(15_000, within(15.0));
        assertThat(cell(fit.advice().catchOptions(), "option", "Catch of 15000 t", "next_biomass_t") / biomass)
                .isCloseTo(1, within(1e-3));
        assertThat(messages(fit.advice(), "warning", "catch_not_taken")).hasSize(1);
        assertThat(fit.estimates().stringColumn("quantity").asList()).contains("q[cpue]", "sigma[survey]");
    }

    /** Normal likelihoods combine by their precisions. */
    @Test
    void aPriorPullsAsFarAsItsPrecisionSays() {
        ProductionModel model = ProductionModel.of(SimulatedProduction.table(2)).processError(false);
        ProductionFit free = model.fit();
        double logSe = cell(free.estimates(), "quantity", "r", "se") / free.value("r");
        double cv = Math.sqrt(Math.expm1(logSe * logSe));
        assertThat(model.prior("r", Prior.lognormalWithMedian(free.value("r"), cv))
                        .fit()
                        .value("r"))
                .isCloseTo(free.value("r"), within(1e-5));
        assertThat(Math.log(model.prior("r", Prior.lognormalWithMedian(1.05 * free.value("r"), cv))
                                .fit()
                                .value("r")
                        / free.value("r")))
                .isCloseTo(Math.log(1.05) / 2, within(0.003));
        assertThat(messages(model.prior("r", Prior.uniform(0.01, 0.05)).fit(), "serious", "on_a_bound"))
                .anyMatch(one -> one.contains("sets r"));
        assertThatThrownBy(() -> model.prior("steepness", Prior.normal(1, 1)).fit())
                .hasMessageContainingAll("'steepness'", "msy");
    }

    @Test
    void anIndexWithNoContrastIsSerious() {
        Table flat = nearlyExact(2);
        Random random = new Random(2);
        flat.forEach(row -> row.setDouble("cpue", 5 * Math.exp(0.05 * random.nextGaussian())));
        for (boolean process : new boolean[] {true, false}) {
            ProductionFit fit = ProductionModel.of(flat).processError(process).fit();
            assertThat(messages(fit, "serious", "no_contrast"))
                    .singleElement()
                    .asString()
                    .contains("cpue", "r from k", "prior");
            assertThat(fit.advice().toString()).startsWith("Do not use this advice");
        }
    }

    @Test
    void gapsAndClosuresAreAllowedWithProcessError() {
        Table data = SimulatedProduction.table(3);
        double whole = ProductionModel.of(data).fit().value("msy");
        data.doubleColumn("catch_t").set(0, 0).setMissing(20).setMissing(34);
        ProductionFit fit = ProductionModel.of(data).fit();
        assertThat(fit.value("msy") / whole).isCloseTo(1, within(0.1));
        assertThat(messages(fit, "warning", "data_missing"))
                .singleElement()
                .asString()
                .contains("2010");
        assertThat(where(fit.indices(), "index", "cpue").rowCount()).isEqualTo(35);
        assertThat(column(fit.advice().history(), "fishing_mortality")[0]).isZero();
        assertThatThrownBy(() -> ProductionModel.of(data).processError(false).fit())
                .hasMessageContaining("catch of 2010 is missing");
    }

    @Test
    void columnsAreReadForWhatTheyAre() {
        Table data = nearlyExact(2).dropRows(0);
        double usual = ProductionModel.of(data).processError(false).fit().value("msy");
        Table withEffort = data.selectColumns("year", "catch_t")
                .addColumns(data.doubleColumn("catch_t")
                        .divide(data.doubleColumn("cpue"))
                        .setName("Effort (days)"));
        Table cluttered = data.sortDescendingOn("year")
                .addColumns(
                        DoubleColumn.create("cpue_cv", 29).fillWith(0.2),
                        StringColumn.create("area", 29).setMissingTo("north"));
        for (Table other : List.of(withEffort, cluttered)) {
            assertThat(ProductionModel.of(other).processError(false).fit().value("msy") / usual)
                    .isCloseTo(1, within(1e-5));
        }
        assertThat(messages(ProductionModel.of(cluttered).processError(false).fit(), "warning", "data_left_out"))
                .hasSize(2);
        assertThatThrownBy(() -> ProductionModel.of(data.copy().append(data.first(1))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("row 30", "1991");
        assertThatThrownBy(() -> ProductionModel.of(data.selectColumns("year", "cpue")))
                .hasMessageContaining("no column 'catch'");
        assertThatThrownBy(() -> ProductionModel.of(data.selectColumns("year", "catch_t")))
                .hasMessageContaining("no index");
    }
}
