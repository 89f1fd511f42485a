package org.yearclass.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.statespace.Cells.cell;
import static org.yearclass.statespace.Cells.column;
import static org.yearclass.statespace.Cells.messages;
import static org.yearclass.statespace.Cells.where;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.InputException;
import org.yearclass.datasets.SimulatedAgeStock;
import org.yearclass.internal.Options;
import org.yearclass.internal.laplace.Laplace;
import org.yearclass.internal.laplace.LaplaceTest;
import org.yearclass.internal.laplace.NormalTerms;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.ages.AgeProblem;
import org.yearclass.statespace.internal.ages.AgeValues;
import org.yearclass.statespace.internal.ages.Dynamics;
import org.yearclass.statespace.internal.ages.FleetKeys;
import org.yearclass.statespace.internal.ages.Observations;
import org.yearclass.statespace.internal.ages.Starts;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The age model against simulated truth and algebra. */
class StateSpaceModelTest {
    private static final StockAtAge STOCK = SimulatedAgeStock.of(20, 1).data();

    private static StockAtAge withSurveys(ToDoubleFunction<Row> value) {
        Table surveys = STOCK.surveys();
        surveys.forEach(row -> row.setDouble("value", value.applyAsDouble(row)));
        return StockAtAge.of("changed", STOCK.byAge(), surveys);
    }

    @Test
    @Tag("long")
    void simulatedStocksAreFoundWithHonestErrors() {
        List<Double> scores = new ArrayList<>();
        List<Double> logSds = new ArrayList<>();
        for (int seed = 1; seed <= 20; seed++) {
            SimulatedAgeStock stock = SimulatedAgeStock.of(30, seed);
            StateSpaceFit fit = StateSpaceModel.of(stock.data()).fbarAges(3, 5).fit();
            assertThat(fit.converged()).isTrue();
            for (String quantity : List.of("ssb", "fbar", "recruitment")) {
                Table rows = where(fit.summary(), "quantity", quantity);
                for (int y : new int[] {5, 15, 29}) {
                    scores.add(Math.log(column(rows, "estimate")[y] / column(stock.truth(), quantity)[y])
                            / column(rows, "log_se")[y]);
                }
            }
            logSds.add(cell(fit.parameters(), "label", "log_sd_obs[1]", "estimate"));
        }
        double[] z = scores.stream().mapToDouble(score -> score).toArray();
        assertThat(StatUtils.mean(z)).isCloseTo(0, within(0.25));
        assertThat(Math.sqrt(StatUtils.variance(z))).isCloseTo(1, within(0.2));
        assertThat(logSds.stream().mapToDouble(Math::exp).average().orElseThrow())
                .isCloseTo(0.25, within(0.015));
    }

    @Test
    void unitsChangeOnlyTheScale() {
        Table byAge = STOCK.byAge();
        byAge.forEach(row -> row.setDouble("catch_thousands", 1e6 * row.getDouble("catch_thousands")));
        StateSpaceFit usual = StateSpaceModel.of(STOCK).fit();
        StateSpaceFit scaled = StateSpaceModel.of(StockAtAge.of(
                        "scaled",
                        byAge,
                        withSurveys(row -> 1e-5 * row.getDouble("value")).surveys()))
                .fit();
        assertThat(scaled.objective()).isCloseTo(usual.objective(), within(1e-7));
        assertThat(cell(scaled.summary(), "quantity", "ssb", "estimate")
                        / cell(usual.summary(), "quantity", "ssb", "estimate"))
                .isCloseTo(1e6, within(10.0));
    }

    private static StockAtAge withGapsAndABiomassIndex(long seed) {
        Random random = new Random(seed);
        Table surveys = withSurveys(row -> random.nextInt(8) == 0 ? -1 : row.getDouble("value"))
                .surveys();
        Table biomass = where(STOCK.surveys(), "fleet", "spring survey");
        biomass = biomass.where(biomass.intColumn("age").isEqualTo(4));
        biomass.forEach(row -> {
            row.setString("fleet", "eggs");
            row.setMissing("age");
        });
        Table byAge = STOCK.byAge();
        byAge.forEach(row -> row.setDouble("f_before_spawning", 0.3));
        return StockAtAge.of("gaps", byAge, surveys.append(biomass));
    }

    @Test
    void weightsInTheWrongUnitAreDoubted() {
        Table byAge = STOCK.byAge();
        byAge.forEach(row -> row.setDouble("catch_weight_kg", 1e4 * row.getDouble("catch_weight_kg")));
        assertThat(StateSpaceModel.of(StockAtAge.of("heavy", byAge, STOCK.surveys()))
                        .fit()
                        .warnings())
                .anyMatch(warning -> warning.contains("20 million t"));
        assertThat(StateSpaceModel.of(STOCK).fit().warnings()).noneMatch(warning -> warning.contains("20 million t"));
    }

    @Test
    void theGradientIsExactWithEveryOption() {
        for (int i = 0; i < FleetKeys.Measure.values().length; i++) {
            int variant = i;
            AgeModelSpec spec = Options.changed(new AgeModelSpec(withGapsAndABiomassIndex(i).data), o -> {
                o.recruitment = List.of(RecruitmentCurve.values()).get(variant % 4);
                o.setFCorrelation(List.of(AgeCorrelation.values()).get(variant % 3));
                o.setCorrelation(variant % 2, AgeCorrelation.AR1);
                o.setCorrelation(2, AgeCorrelation.UNSTRUCTURED);
                o.scaleCatches(2010, 2011);
                o.changeFleet(
                        3,
                        keys -> keys.measure =
                                List.of(FleetKeys.Measure.values()).get(variant));
                o.changeFleet(1, keys -> {
                    keys.plusGroup = variant % 2 == 0;
                    keys.qPower = new int[] {0, -1, -1, -1, -1, -1, -1};
                    keys.varianceLink = new int[] {-1, -1, 0, 0, -1, -1, -1};
                });
            });
            LaplaceTest.assertExactGradient(new Laplace(new AgeProblem(spec, Starts.of(spec)).density), 1e-5);
        }
    }

    private static double density(AgeModelSpec spec, Map<String, Double> parameters, List<Observations.Cell> cells) {
        AgeValues starts = Starts.of(spec);
        Map<String, Double> values = new HashMap<>(starts.parameters());
        values.putAll(parameters);
        Dynamics model = new Dynamics(
                spec,
                new AgeValues(values, starts.firstYear(), starts.logN(), starts.logF()),
                2024,
                Dynamics.Unknowns.NONE);
        NormalTerms terms = new NormalTerms(model.graph);
        cells.addAll(new Observations(model).addTo(terms, 2024));
        return terms.total().value();
    }

    /** The factors 0.75 and 0 make a first row of (1), a second of (0.75, 1) and unit rows after: a correlation of 0.6. */
    @Test
    void correlatedErrorsWithGapsHaveTheMultivariateNormalDensity() {
        AgeModelSpec plain = new AgeModelSpec(withGapsAndABiomassIndex(9).data);
        for (AgeCorrelation kind : List.of(AgeCorrelation.AR1, AgeCorrelation.UNSTRUCTURED)) {
            Map<String, Double> parameters = Map.of("log_ar_distance[0]", Math.log(0.5), "correlation_factor[0]", 0.75);
            List<Observations.Cell> cells = new ArrayList<>();
            double change = density(Options.changed(plain, o -> o.setCorrelation(1, kind)), parameters, cells)
                    - density(plain, parameters, new ArrayList<>());
            double expected = 0;
            for (int year = 2005; year <= 2024; year++) {
                int own = year;
                List<Observations.Cell> seen = cells.stream()
                        .filter(cell -> cell.year() == own && cell.fleet() == 1)
                        .toList();
                double[] errors = seen.stream()
                        .mapToDouble(cell -> (cell.logValue() - cell.predicted().value())
                                / Math.exp(cell.logSd().value()))
                        .toArray();
                double[][] correlation = seen.stream()
                        .map(a -> seen.stream()
                                .mapToDouble(b -> correlation(kind, a.age(), b.age()))
                                .toArray())
                        .toArray(double[][]::new);
                expected -= Math.log(
                        new MultivariateNormalDistribution(new double[errors.length], correlation).density(errors));
                expected -= Arrays.stream(errors)
                        .map(e -> e * e / 2 + NormalTerms.LOG_ROOT_TWO_PI)
                        .sum();
            }
            assertThat(change).as(kind.name()).isCloseTo(expected, within(1e-8));
        }
    }

    private static double correlation(AgeCorrelation kind, int age, int other) {
        if (kind == AgeCorrelation.AR1 || age == other) {
            return Math.pow(0.5, 0.5 * Math.abs(age - other));
        }
        return age + other == 3 ? 0.6 : 0;
    }

    @Test
    void halvedCatchesAreFoundByTheirScale() {
        Table byAge = STOCK.byAge();
        byAge.forEach(row -> row.setDouble(
                "catch_thousands", row.getDouble("catch_thousands") / (row.getInt("year") == 2015 ? 2 : 1)));
        ToDoubleFunction<StockAtAge> scale = stock -> cell(
                StateSpaceModel.of(stock).scaledCatchYears(2015, 2015).fit().parameters(),
                "label",
                "log_catch_scale[0]",
                "estimate");
        assertThat(scale.applyAsDouble(StockAtAge.of("halved", byAge, STOCK.surveys())) - scale.applyAsDouble(STOCK))
                .isCloseTo(Math.log(2), within(1e-4));
    }

    @Test
    void aVarianceAtZeroIsSeriousAndFixingItMendsIt() {
        // This survey is a fit's own predictions, so it has no error.
        Table exact = where(StateSpaceModel.of(STOCK).fit().observations(), "fleet", "autumn survey");
        StateSpaceModel model =
                StateSpaceModel.of(withSurveys(row -> row.getString("fleet").startsWith("autumn")
                        ? column(exact, "predicted")[4 * (row.getInt("year") - 2005) + row.getInt("age") - 1]
                        : row.getDouble("value")));
        StateSpaceFit fit = model.fit();
        assertThat(messages(fit, "serious", "variance_at_zero"))
                .anyMatch(one -> one.contains("log_sd_obs[2] (autumn survey") && one.contains("fix"));
        assertThat(fit.advice().toString()).startsWith("Do not use this advice");
        StateSpaceFit mended = model.fix("log_sd_obs[2]", -1).fit();
        assertThat(mended.warningTable().stringColumn("severity").asList()).doesNotContain("serious");
        assertThat(where(mended.parameters(), "status", "fixed").rowCount()).isEqualTo(1);
    }

    @Test
    void aSurveyThatNeverChangesIsSerious() {
        StockAtAge flat = withSurveys(row -> row.getString("fleet").startsWith("autumn") ? 5 : row.getDouble("value"));
        assertThat(messages(StateSpaceModel.of(flat).fit(), "serious", "no_contrast"))
                .singleElement()
                .asString()
                .contains("autumn survey", "log_sd_obs[2]");
    }

    @Test
    void settingsThatCannotWorkAreRefused() {
        StateSpaceModel model = StateSpaceModel.of(STOCK);
        assertThatThrownBy(() -> model.fix("log_sd_x[0]", 1).fit())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("log_sd_n[1]");
        assertThatThrownBy(() -> model.fbarAges(3, 9)).hasMessageContaining("from 3 to 7");
        assertThatThrownBy(() -> model.scaledCatchYears(2005, 2023)).hasMessageContaining("every year");
        assertThatThrownBy(() -> model.without("spring survey").without("autumn survey"))
                .hasMessageContaining("at least one survey");
        assertThatThrownBy(() -> model.errorCorrelation("winter", AgeCorrelation.AR1))
                .hasMessageContaining("spring survey");
        assertThatThrownBy(() -> model.fCorrelation(AgeCorrelation.UNSTRUCTURED))
                .hasMessageContaining("unstructured");
    }

    @Test
    void everyRecruitmentCurveFits() {
        double[] ssb = Arrays.stream(RecruitmentCurve.values())
                .map(curve -> StateSpaceModel.of(STOCK).recruitment(curve).fit())
                .peek(fit -> assertThat(fit.converged()).isTrue())
                .mapToDouble(fit -> column(where(fit.summary(), "quantity", "ssb"), "estimate")[10])
                .toArray();
        IntStream.range(1, ssb.length).forEach(i -> assertThat(ssb[i] / ssb[0]).isCloseTo(1, within(0.05)));
    }
}
