package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiStock;
import tech.tablesaw.api.Table;

/** The figures of Tables 8 and 11 of 1994 are lost, so these are the findings that its text draws from them. */
class Variants1994Test {
    private static double of(Table table, String variant, String column) {
        return table.doubleColumn(column)
                .getDouble(table.stringColumn("variant").indexOf(variant));
    }

    @Test
    void theWesternRunsGiveThePublishedFindings() {
        Sensitivity variants = Hoki.allVariants1994(HokiStock.WESTERN, 30_000, 1);
        Table biomass =
                variants.table().where(variants.table().stringColumn("quantity").isEqualTo("biomass_t"));
        List<String> single = List.of("catch rates only", "acoustic index only", "trawl index only");
        assertThat(single.stream().min(Comparator.comparingDouble(run -> of(biomass, run, "mean"))))
                .contains("catch rates only");
        assertThat(single.stream().min(Comparator.comparingDouble(run -> of(biomass, run, "sd"))))
                .contains("acoustic index only");
        assertThat(of(biomass, "trawl index ages 6 and over", "change")).isStrictlyBetween(0.0, 0.1);

        Sensitivity ofK = Sensitivity.of("k = 0.4", variants.variants().get("k = 0.4"))
                .and("k = 1", variants.variants().get("k = 1"));
        Table decisions = Hoki.decisionsByVariant1994(ofK, HokiStock.WESTERN, 1);
        assertThat(decisions.stringColumn("policy").asList()).containsExactly("200S", "350A", "200S", "350A");
        Table aggressive = decisions.where(decisions.stringColumn("policy").isEqualTo("350A"));
        assertThat(of(aggressive, "k = 0.4", "stock_risk")).isGreaterThan(2 * of(aggressive, "k = 1", "stock_risk"));
    }
}
