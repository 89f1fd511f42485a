package org.yearclass.datasets;

import java.util.List;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The side studies of the 1998 assessment: its Tables 4, 5, 6 and 12. */
final class Trials1998 {
    private static final List<String> STOCKS = List.of("eastern", "western");
    /** On q and on the strengths. Of the multipliers that the report tried, only 1 and 5 survive. */
    private static final double[][] MULTIPLIERS = {{0, 5}, {0.1, 5}, {1, 5}, {10, 5}, {100, 5}, {100, 0}};

    private Trials1998() {}

    static Assessment withPublishedEstimates(Assessment assessment, HokiDataSet dataSet) {
        Assessment fixed = assessment;
        for (Row row : Hoki.table(1998, "reported-parameters")) {
            fixed = fixed.fix(row.getString("label"), row.getNumber(Words.of(dataSet)));
        }
        for (Row row : Hoki.where(Hoki.table(1998, "reported-year-class-strengths"), "data_set", Words.of(dataSet))) {
            fixed = fixed.fix(
                    "year_class_strength[" + row.getString("stock") + ", " + row.getInt("year_class") + "]",
                    row.getDouble("estimate"));
        }
        return fixed;
    }

    static Table qsBesideBounds(AssessmentFit fit) {
        Table table = fit.catchabilities().selectColumns("name", "q");
        table = table.dropWhere(table.stringColumn("name").endsWith("cpue"));
        DoubleColumn lower = DoubleColumn.create("lower_bound");
        DoubleColumn upper = DoubleColumn.create("upper_bound");
        BooleanColumn within = BooleanColumn.create("within");
        for (Row row : table) {
            Data1998.QBounds bounds = Data1998.qBounds(row.getString("name"));
            lower.append(bounds.lower());
            upper.append(bounds.upper());
            within.append(bounds.hold(row.getDouble("q")));
        }
        return table.addColumns(lower, upper, within).setName("catchabilities");
    }

    static Table penalties(Hoki1998 settings) {
        Rows rows = new Rows("penalty_trials")
                .number("q_penalty", "strength_penalty")
                .text("quantity")
                .number("value");
        Warnings warnings = new Warnings();
        for (double[] multipliers : MULTIPLIERS) {
            AssessmentFit fit = settings.penalties(multipliers[0], multipliers[1])
                    .assessment()
                    .standardErrors(false)
                    .fit();
            warnings.from(fit);
            Table terms = fit.objectiveTerms();
            double squares =
                    Hoki.where(terms, "kind", "data").doubleColumn("value").sum();
            rows.add(multipliers[0], multipliers[1], "squares", squares);
            rows.add(multipliers[0], multipliers[1], "penalties", fit.objective() - squares);
            for (String stock : STOCKS) {
                DoubleColumn strengths = strengths(fit, stock);
                rows.add(multipliers[0], multipliers[1], "b0_t " + stock, fit.value("b0_t[" + stock + "]"));
                rows.add(multipliers[0], multipliers[1], "mean strength " + stock, strengths.mean());
                rows.add(
                        multipliers[0],
                        multipliers[1],
                        "log s.d. of strengths " + stock,
                        strengths.logN().standardDeviation());
            }
            for (Row q : qsBesideBounds(fit)) {
                rows.add(multipliers[0], multipliers[1], "q " + q.getString("name"), q.getDouble("q"));
            }
        }
        return warnings.attachedTo(rows.toFrame().toTable());
    }

    private static DoubleColumn strengths(AssessmentFit fit, String stock) {
        return Hoki.where(Hoki.where(fit.parameters(), "name", "year_class_strength"), "group", stock)
                .doubleColumn("value");
    }

    static Table additionalRuns(Hoki1998 settings, double sampleSizes, int simulations, long seed) {
        Rows rows = new Rows("additional_runs").text("run", "stock").number("b0_t", "information_index");
        Warnings warnings = new Warnings();
        AssessmentFit fit = settings.assessment().fit();
        AssessmentFit halved = settings.sampleSizesTimes(sampleSizes / 2)
                .assessment()
                .startAt(fit.parameters())
                .fit();
        addRun(rows, warnings, "baseline", fit, simulations, seed);
        addRun(rows, warnings, "other seeds", fit, simulations, seed + 1);
        addRun(rows, warnings, "half the sample sizes", halved, simulations, seed);
        return warnings.attachedTo(rows.toFrame().toTable());
    }

    private static void addRun(
            Rows rows, Warnings warnings, String run, AssessmentFit fit, int simulations, long seed) {
        MiaelEstimates estimates = Hoki.miael1998(fit)
                .biomassDesign(8, 2, simulations)
                .riskDesign(10, 3, 0)
                .seed(seed)
                .estimate();
        warnings.from(estimates);
        for (Row row : Hoki.where(estimates.table(), "quantity", "b0_t")) {
            rows.add(run, row.getString("stock"), row.getDouble("estimate"), row.getDouble("information_index"));
        }
    }
}
