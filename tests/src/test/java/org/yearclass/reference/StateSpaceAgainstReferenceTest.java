package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.data.DataFile;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.ProductionFit;
import org.yearclass.statespace.ProductionModel;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.StateSpaceFit;
import org.yearclass.statespace.StateSpaceModel;
import org.yearclass.statespace.StateSpaceRefits;
import org.yearclass.statespace.StockAtAge;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The state-space model against SAM, and production models against R and SPiCT. It prints the largest differences. */
class StateSpaceAgainstReferenceTest {
    private static final String COD = "real/sam/north-sea-cod";
    private static final String NO_SURVEY_KEYS = "-1 -1 -1 -1 -1 -1\n".repeat(2);

    private static StateSpaceModel model(String stock) {
        return StateSpaceModel.of(StockAtAge.read(Reference.path(stock).toString()));
    }

    private static StateSpaceFit fit(String stock, String configuration) {
        return model(stock)
                .configuration(Reference.path(stock + "/expected/" + configuration + "/configuration.csv")
                        .toString())
                .fit();
    }

    private static String key(Row row, String keys) {
        return Stream.of(keys.split(" ", -1))
                .map(name -> String.valueOf(row.getObject(name)))
                .collect(Collectors.joining("|"));
    }

    /** Every row of a reference file against ours with the same keys. */
    private record Comparison(Table ours, String file, String keys, Predicate<Row> counts) {
        Comparison(Table ours, String file, String keys) {
            this(ours, file, keys, row -> true);
        }

        Comparison relative(String columns, double tolerance) {
            return compare(columns, tolerance, true);
        }

        Comparison absolute(String columns, double tolerance) {
            return compare(columns, tolerance, false);
        }

        private Comparison compare(String columns, double tolerance, boolean relative) {
            Map<String, Integer> places =
                    ours.stream().collect(Collectors.toMap(row -> key(row, keys), Row::getRowNumber));
            for (String column : columns.split(" ", -1)) {
                double largest = Reference.text(file).stream()
                        .filter(row ->
                                counts.test(row) && !row.getString(column).isEmpty())
                        .mapToDouble(row -> {
                            double expected = Reference.number(row, column);
                            double found = ours.numberColumn(column).getDouble(places.get(key(row, keys)));
                            return Math.abs(found - expected) / (relative && expected != 0 ? Math.abs(expected) : 1);
                        })
                        .max()
                        .orElseThrow();
                System.out.printf("%s, %s: %.1e%n", file, column, largest);
                assertThat(largest).as(file + ", " + column).isLessThan(tolerance);
            }
            return this;
        }
    }

    @Test
    void codAndHerringAreSams() {
        for (String stock : List.of(COD, "real/sam/north-sea-herring")) {
            for (String configuration : List.of("default", "published")) {
                StateSpaceFit fit = fit(stock, configuration);
                String folder = stock + "/expected/" + configuration + "/";
                new Comparison(
                                fit.statistics(),
                                folder + "fit.csv",
                                "quantity",
                                row -> !row.getString(0).matches("cpu.*|max.*"))
                        .absolute("value", 1e-4);
                new Comparison(fit.summary(), folder + "summary.csv", "quantity year")
                        .relative("estimate low high", 1e-3)
                        .relative("log_se", 1e-2);
                new Comparison(fit.parameters(), folder + "fixed_effects.csv", "parameter key")
                        .absolute("estimate", 1e-3)
                        .relative("se", 1e-2);
                new Comparison(fit.states(), folder + "states.csv", "year age")
                        .absolute("log_n log_f", 1e-3)
                        .relative("log_n_se log_f_se", 1e-2);
                new Comparison(fit.perRecruit().table(), folder + "reference_points.csv", "point")
                        .relative("fbar yield_per_recruit ssb_per_recruit", 1e-3);
                assertThat(fit.warningTable().stringColumn("severity").asList()).containsOnly("note");
            }
            assertThat(model(stock).fit().objective())
                    .isCloseTo(fit(stock, "default").objective(), within(1e-8));
        }
    }

    @Test
    void codsRetrospectiveAndResidualsAreSams() {
        StateSpaceFit fit = fit(COD, "published");
        String folder = COD + "/expected/published/";
        StateSpaceRefits peels = fit.retrospective(5);
        Table runs = peels.runs();
        runs.column("number").setName("peel");
        new Comparison(runs, folder + "retrospective.csv", "peel year")
                .absolute("neg_log_likelihood", 1e-4)
                .relative("recruitment ssb fbar", 1e-3);
        new Comparison(peels.table(), folder + "mohn.csv", "quantity").absolute("mohn_rho", 1e-4);
        new Comparison(
                        fit.residuals().table(),
                        folder + "osa_residuals.csv",
                        "year fleet age",
                        row -> Reference.whole(row, "year") >= 1983)
                .absolute("residual predicted_mean", 1e-3);
    }

    /**
     * From sam.fit of stockassessment 0.12.0 on defcon with: stockRecruitmentModelCode 2, obsCorStruct ID, AR and US, and
     * keyCorObs[2, 1:4] of 0, 1, 1, 1.
     */
    @Test
    void correlatedSurveysAndARecruitmentCurveAreSams() {
        StateSpaceModel model = model(COD)
                .recruitment(RecruitmentCurve.BEVERTON_HOLT)
                .errorCorrelation("IBTS_Q3_gam", AgeCorrelation.UNSTRUCTURED);
        Table keys = model.configuration();
        keys.intColumn("ar_distance").set(6, 0).set(7, 1).set(8, 1).set(9, 1);
        assertThat(model.configuration(keys).fit().objective()).isCloseTo(256.204241, within(1e-4));
    }

    /**
     * From sam.fit of stockassessment 0.12.0 on defcon with one keyXtraSd for the catches of 1993 to 2005, and then
     * with stockRecruitmentModelCode 61 and rec_pars started at 14 and 12. From its own starts SAM finds no bend, and
     * stops at the worse 263.165422.
     */
    @Test
    void extraSdsAndAHockeyStickAreSams(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("$keyXtraSd\n");
        for (int cell = 0; cell < 13 * 6; cell++) {
            text.append("1 " + (1993 + cell / 6) + " " + (1 + cell % 6) + " 0\n");
        }
        assertThat(codWith(text.toString(), folder).objective()).isCloseTo(279.235203, within(1e-4));
        assertThat(codWith("$stockRecruitmentModelCode\n61\n", folder).objective())
                .isCloseTo(262.337967, within(1e-4));
    }

    @Test
    void settingsThatHaveNoEffectAreNamed(@TempDir Path folder) throws IOException {
        StateSpaceFit fit = codWith(
                "$fixVarToWeight\n1\n$constRecBreaks\n1997\n$keyScaledYears\n1993\n$keyVarF\n0 0 0 0 0 1\n"
                        + NO_SURVEY_KEYS + "$keyCorObs\n0 0 0 0 0\n" + NO_SURVEY_KEYS,
                folder);
        assertThat(fit.objective()).isCloseTo(fit(COD, "default").objective(), within(1e-8));
        assertThat(String.join(" ", fit.warnings()))
                .contains("fixVarToWeight", "constRecBreaks", "keyScaledYears", "keyVarF", "keyCorObs");
    }

    private static StateSpaceFit codWith(String settings, Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("model.cfg"), "$keyLogFsta\n0 1 2 3 4 4\n" + NO_SURVEY_KEYS + settings);
        return model(COD).configuration(file.toString()).fit();
    }

    private static ProductionModel production(String stock) {
        return ProductionModel.of(DataFile.readPlain(Reference.path("real/production/" + stock + "/catch_and_index.csv")
                        .toString())
                .table());
    }

    @Test
    void schaeferFitsAreThoseOfR() {
        for (String stock : List.of("albacore", "hake")) {
            ProductionFit fit = production(stock).processError(false).fit();
            new Comparison(fit.estimates(), "real/production/" + stock + "/expected/schaefer.csv", "quantity")
                    .relative("estimate", 1e-5)
                    .relative("se", 1e-2);
            assertThat(fit.warningTable().stringColumn("severity").asList()).containsOnly("note");
        }
    }

    @Test
    void fitsWithProcessErrorAreNearSpicts() {
        for (String stock : List.of("albacore", "hake")) {
            ProductionFit fit = production(stock).fit();
            Table spict = Reference.text("real/production/" + stock + "/expected/spict.csv");
            for (List<String> pair : List.of(
                    List.of("MSYs", "msy"),
                    List.of("B_.*/Bmsy", "next_b_over_b_msy"),
                    List.of("F_.*/Fmsy", "last_f_over_f_msy"))) {
                Row row = spict.where(spict.stringColumn("quantity").matchesRegex(pair.get(0)))
                        .row(0);
                double ours = fit.value(pair.get(1));
                System.out.printf("%s, %s: %.4g against %s%n", stock, pair.get(1), ours, row.getString("estimate"));
                assertThat(ours).isBetween(Reference.number(row, "low"), Reference.number(row, "high"));
                if (pair.get(1).equals("msy")) {
                    Reference.assertRelative(ours, Reference.number(row, "estimate"), 0.1, stock);
                }
            }
        }
    }
}
