package org.yearclass.studies;

import org.yearclass.advice.DecisionAnalysis;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiStock;
import tech.tablesaw.api.Table;

/** The 1994 assessment beside its published results. */
public final class Hoki1994Study {
    private Hoki1994Study() {}

    public static void main(String[] arguments) {
        for (HokiStock stock : HokiStock.values()) {
            Sensitivity variants = Hoki.allVariants1994(stock, 300_000, 1);
            Table table = variants.table();
            Studies.print(
                    "%s%n%s",
                    variants.warnings(),
                    table.where(table.stringColumn("quantity")
                                    .isEqualTo("b0_t")
                                    .or(table.stringColumn("variant").isEqualTo("base")))
                            .selectColumns("variant", "quantity", "mean", "sd", "change")
                            .printAll());
            Studies.print(
                    "%s",
                    DecisionAnalysis.of(variants.variants().get("base"))
                            .policies(Hoki.policies1994(stock))
                            .estimate()
                            .table()
                            .selectColumns("policy", "stock_risk", "fishery_risk", "chance_above_bmsy")
                            .printAll());
            Studies.print("%s", Hoki.decisionsByVariant1994(variants, stock, 1).printAll());
        }
        Studies.print("%s", Hoki.table(1994, "reported-results").printAll());
    }
}
