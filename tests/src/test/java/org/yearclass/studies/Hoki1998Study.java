package org.yearclass.studies;

import java.util.List;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.YieldEstimates;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiDataSet;
import tech.tablesaw.api.Table;

/** The MIAEL estimates and yields of 1998 at the report's size. */
public final class Hoki1998Study {
    private Hoki1998Study() {}

    public static void main(String[] arguments) {
        for (HokiDataSet dataSet : HokiDataSet.values()) {
            long started = System.nanoTime();
            AssessmentFit fit = Hoki.twoStock1998(dataSet).fit();
            MiaelEstimates miael = Hoki.miael1998(fit).estimate();
            YieldEstimates yields = Hoki.yields1998(fit, miael).estimate();
            Studies.print(
                    "%s, %.0f s%n%s%n%s%n%s%n%s",
                    miael,
                    (System.nanoTime() - started) / 1e9,
                    miael.warnings(),
                    miael.table().printAll(),
                    yields.warnings(),
                    yields.table().printAll());
            Table space = miael.restrictedSpace();
            for (String stock : List.of("eastern", "western")) {
                Table strengths =
                        space.where(space.stringColumn("parameter").startsWith("year_class_strength[" + stock));
                Studies.print(
                        "Mean %s strength at the centre of the restricted space: %.2f",
                        stock,
                        (strengths.doubleColumn("lower").mean()
                                        + strengths.doubleColumn("upper").mean())
                                / 2);
            }
        }
    }
}
