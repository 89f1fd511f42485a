package org.yearclass.survey;

import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** The result of {@link CovariateScreening}. A negative PVE means that the predictors do worse than none. */
public final class VariationExplained extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;
    private final Frame choices;
    private final Frame predictions;

    VariationExplained(Findings findings, Frame table, Frame choices, Frame predictions) {
        super(findings);
        this.table = table;
        this.choices = choices;
        this.predictions = predictions;
    }

    /** For each test and output: {@code pve}, the {@code sets} behind it, and those {@code left_out}. */
    public Table table() {
        return table.toTable();
    }

    /** The share of folds in which each predictor of a group was chosen. */
    public Table choices() {
        return choices.toTable();
    }

    /** For each test, output and set: the errors of the two predictions on the transformed scale, and a lone numeric predictor's {@code value}. */
    public Table predictions() {
        return predictions.toTable();
    }
}
