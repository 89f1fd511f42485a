package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.Hoki1998;
import org.yearclass.datasets.HokiDataSet;
import org.yearclass.studies.Hoki2016;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class PopulationAgainstReferenceTest {
    /** The largest relative difference, with rows matched on the key columns. Rows with equal keys are taken in order. */
    private static double worst(
            Table ours,
            String ourColumn,
            Table theirs,
            String theirColumn,
            ToDoubleFunction<Row> unit,
            String... keys) {
        Function<Row, List<String>> key = row -> Stream.of(keys)
                .map(column ->
                        row.isMissing(column) ? "" : row.getObject(column).toString())
                .toList();
        Map<List<String>, Deque<Double>> values = new HashMap<>();
        ours.forEach(row -> values.computeIfAbsent(key.apply(row), unused -> new ArrayDeque<>())
                .add(row.getDouble(ourColumn) * unit.applyAsDouble(row)));
        assertThat(theirs.rowCount()).isPositive();
        double worst = 0;
        for (Row row : theirs) {
            double expected = Reference.number(row, theirColumn);
            worst = Math.max(
                    worst, Math.abs(values.get(key.apply(row)).pop() - expected) / Math.max(Math.abs(expected), 1e-12));
        }
        System.out.println(ourColumn + " against " + theirs.name() + ": " + worst);
        return worst;
    }

    @ParameterizedTest
    @EnumSource(HokiDataSet.class)
    void the1998ModelEqualsItsPeer(HokiDataSet dataSet) {
        Function<String, Table> peer = name -> Reference.text(
                "peers/two-stock/expected/" + dataSet.name().toLowerCase(Locale.ROOT) + "/" + name + ".csv");
        for (String point : List.of("start_", "fit_")) {
            AssessmentFit ours = Hoki.twoStock1998(dataSet)
                    .startAt(peer.apply(point + "parameters"))
                    .evaluate();
            assertThat(worst(
                            ours.biomass(),
                            "biomass_t",
                            peer.apply(point + "spawning_biomass"),
                            "biomass_t",
                            row -> 1,
                            "stock",
                            "year"))
                    .isLessThan(1e-6);
            assertThat(worst(
                            ours.observations(),
                            "predicted_before_q",
                            peer.apply(point + "observations"),
                            "predicted_before_q",
                            row -> row.getString("kind").equals("numbers") ? 1e-6 : 1,
                            "series",
                            "year",
                            "sex",
                            "age"))
                    .isLessThan(1e-6);
            Map<String, Double> terms = new TreeMap<>();
            ours.objectiveTerms()
                    .forEach(row -> terms.merge(
                            row.getString("kind").equals("data") ? "squares" : row.getString("term"),
                            row.getDouble("value"),
                            Double::sum));
            assertThat(worst(
                            Table.create(
                                    StringColumn.create("term", terms.keySet()),
                                    DoubleColumn.create("value", terms.values())),
                            "value",
                            peer.apply(point + "objective"),
                            "value",
                            row -> 1,
                            "term"))
                    .isLessThan(1e-6);
        }
        AssessmentFit fit = Hoki.twoStock1998(dataSet).fit();
        double theirs = Reference.number(peer.apply("fit_objective").row(4), "value");
        System.out.println(fit + " against " + theirs);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.objective()).isLessThan(theirs + 0.002);
    }

    @Test
    void thePublishedEstimatesAndRevisedAgesGiveThePublishedB0s() {
        Table ages = Table.read()
                .csv(Reference.path("real/hoki-2016/spawning_catch_at_age_1988_1997.csv")
                        .toFile());
        Table published = Hoki.table(1998, "reported-estimates");
        for (Row row : published.where(published.stringColumn("quantity").isEqualTo("b0_t"))) {
            AssessmentFit fit = Hoki1998.of(
                            HokiDataSet.valueOf(row.getString("data_set").toUpperCase(Locale.ROOT)))
                    .spawningAges(ages)
                    .withPublishedEstimates()
                    .standardErrors(false)
                    .fit();
            assertThat(fit.value("b0_t[" + row.getString("stock") + "]") / row.getNumber("estimate"))
                    .isBetween(0.8, 1.2);
        }
    }

    @Test
    void the2016ModelEqualsCasal2() {
        Hoki2016 hoki = new Hoki2016(Reference.path("real/hoki-2016"));
        Function<String, Table> casal2 = name -> Reference.text("real/hoki-2016/expected/" + name + ".csv");
        AssessmentFit ours = hoki.assessment().evaluate();
        assertThat(worst(ours.biomass(), "biomass_t", casal2.apply("ssb"), "ssb_t", row -> 1, "stock", "year"))
                .isLessThan(1e-5);
        assertThat(worst(
                        ours.recruitment(),
                        "recruits",
                        casal2.apply("recruitment"),
                        "recruits",
                        row -> 1,
                        "stock",
                        "year",
                        "year_class"))
                .isLessThan(1e-5);
        assertThat(worst(ours.fisheries(), "rate", casal2.apply("exploitation"), "U", row -> 1, "fishery", "year"))
                .isLessThan(1e-5);
        assertThat(worst(
                        ours.observations(),
                        "predicted",
                        casal2.apply("fitted_indices"),
                        "fitted",
                        row -> 1,
                        "series",
                        "year"))
                .isLessThan(1e-5);
        for (String name : List.of("fitted_age_compositions", "fitted_proportions_migrating")) {
            assertThat(worst(
                            ours.observations(),
                            "predicted",
                            casal2.apply(name),
                            "fitted",
                            row -> 1,
                            "series",
                            "year",
                            "sex",
                            "age"))
                    .isLessThan(1e-5);
        }
        assertThat(ours.objective()).isCloseTo(2860.3777, within(1e-4));
        assertThat(hoki.fromAlternative().evaluate().objective()).isCloseTo(3559.6713, within(1e-4));
        AssessmentFit fit = hoki.fromAlternative().fit();
        assertThat(fit.converged()).isTrue();
        assertThat(fit.objective()).isLessThanOrEqualTo(2860.38);
    }
}
