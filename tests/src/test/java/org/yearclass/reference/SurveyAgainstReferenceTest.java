package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.AgeComposition;
import org.yearclass.survey.CatchRates;
import org.yearclass.survey.MortalityEstimator;
import org.yearclass.survey.TotalMortality;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class SurveyAgainstReferenceTest {
    private static final Map<String, MortalityEstimator> METHODS = Map.of(
            "chapmanRobson_original",
            MortalityEstimator.CHAPMAN_ROBSON,
            "catchCurve",
            MortalityEstimator.REGRESSION,
            "catchCurve_weighted",
            MortalityEstimator.WEIGHTED_REGRESSION);

    @Test
    void lingcodMeansEqualTheSurveyPackage() {
        Table expected = Reference.text("real/lingcod/expected/stratified_mean.csv");
        Table ours = CatchRates.of(Reference.lingcod())
                .density("cpue_kg_km2")
                .estimate()
                .table();
        assertThat(ours.rowCount()).isEqualTo(expected.rowCount());
        double worst = 0;
        for (Row row : expected) {
            for (String column : List.of("mean", "se", "cv", "biomass_t")) {
                worst = Math.max(
                        worst,
                        Math.abs(ours.doubleColumn(column).getDouble(row.getRowNumber())
                                        / Reference.number(row, column.equals("mean") ? "mean_kg_km2" : column)
                                - 1));
            }
        }
        System.out.println("Survey means differ by at most " + worst);
        assertThat(worst).isLessThan(1e-9);
    }

    private static AgeComposition ages(String data) {
        Table source = Reference.text(
                switch (data) {
                    case "aged_all_years" -> "real/lingcod/expected/age_counts_all_years.csv";
                    case "alk_2014" -> "real/lingcod/expected/alk_2014/age_distribution.csv";
                    default -> "real/keys-and-catch-curves/" + data + ".csv";
                });
        DoubleColumn numbers = (data.equals("alk_2014") ? source.stringColumn("number") : source.stringColumn(1))
                .parseDouble()
                .setName("number");
        return AgeComposition.of(
                        Table.create(data, source.stringColumn(0).parseInt().setName("age"), numbers))
                .withEffectiveSize(numbers.sum());
    }

    @Test
    void mortalityEqualsFsa() {
        int compared = 0;
        double worst = 0;
        for (String folder : List.of("lingcod", "keys-and-catch-curves")) {
            for (Row row : Reference.text("real/" + folder + "/expected/mortality.csv")) {
                if (METHODS.containsKey(row.getString("method"))) {
                    Row ours = TotalMortality.of(ages(row.getString("data")))
                            .estimator(METHODS.get(row.getString("method")))
                            .recruitmentAge(Reference.whole(row, "first_age"))
                            .lastAge(Reference.whole(row, "last_age"))
                            .simulations(0)
                            .estimate()
                            .table()
                            .row(0);
                    worst = Math.max(
                            worst,
                            Math.max(
                                    Math.abs(ours.getDouble("z") - Reference.number(row, "Z")),
                                    Math.abs(ours.getDouble("sampling_se") - Reference.number(row, "Z_se"))));
                    compared++;
                }
            }
        }
        System.out.println("Z and its error differ by at most " + worst);
        assertThat(compared).isEqualTo(15);
        assertThat(worst).isLessThan(1e-8);
    }
}
