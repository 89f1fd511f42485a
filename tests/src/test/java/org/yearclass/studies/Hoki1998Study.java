package org.yearclass.studies;

import java.util.List;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.YieldEstimates;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.Hoki1998;
import org.yearclass.datasets.HokiDataSet;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * The MIAEL estimates and yields of 1998 at the report's size. With "revised", it adds the later revision of the lost
 * spawning catch at age, from the reference data, and estimates B0 alone.
 */
public final class Hoki1998Study {
    private Hoki1998Study() {}

    public static void main(String[] arguments) {
        boolean revised = List.of(arguments).contains("revised");
        for (HokiDataSet dataSet : HokiDataSet.values()) {
            Hoki1998 settings = revised ? Hoki1998.of(dataSet).spawningAges(revisedAges()) : Hoki1998.of(dataSet);
            AssessmentFit fit = settings.assessment().fit();
            printB0s("Least squares", fit);
            printB0s(
                    "With the published estimates fixed",
                    settings.withPublishedEstimates().fit());
            printCostOfPublishedB0s(fit, dataSet);
            MiaelEstimates miael =
                    Hoki.miael1998(fit).riskDesign(10, 3, revised ? 0 : 100).estimate();
            Studies.print("%s%n%s%n%s", miael, miael.warnings(), miael.table().printAll());
            if (!revised) {
                YieldEstimates yields = Hoki.yields1998(fit, miael).estimate();
                Studies.print("%s%n%s%n%s", yields.warnings(), yields.table().printAll(), yields.fisheries());
            }
        }
    }

    private static Table revisedAges() {
        return Table.read()
                .csv(Studies.reference()
                        .resolve("real/hoki-2016/spawning_catch_at_age_1988_1997.csv")
                        .toFile());
    }

    private static void printB0s(String label, AssessmentFit fit) {
        Studies.print(
                "%s: east %.0f t, west %.0f t, objective %.3f",
                label, fit.value("b0_t[eastern]"), fit.value("b0_t[western]"), fit.objective());
    }

    /** A profile along the line from our B0s, through the published ones, and as far again. */
    private static void printCostOfPublishedB0s(AssessmentFit fit, HokiDataSet dataSet) {
        Table published = Hoki.table(1998, "reported-estimates");
        published = published.where(published
                .stringColumn("quantity")
                .isEqualTo("b0_t")
                .and(published.stringColumn("data_set").equalsIgnoreCase(dataSet.name())));
        for (double way : new double[] {0.5, 1, 1.5, 2}) {
            var fixed = fit.assessment().standardErrors(false);
            for (Row row : published) {
                String label = "b0_t[" + row.getString("stock") + "]";
                fixed = fixed.fix(
                        label, fit.value(label) * Math.pow(row.getNumber("estimate") / fit.value(label), way));
            }
            printB0s("Profile, " + way + " of the way to the published B0s", fixed.fit());
        }
    }
}
