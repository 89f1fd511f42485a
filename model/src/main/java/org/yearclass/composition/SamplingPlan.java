package org.yearclass.composition;

import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** The precision of each design that a {@link SamplingPlanner} tried. */
public final class SamplingPlan extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;

    SamplingPlan(Findings findings, Frame table) {
        super(findings);
        this.table = table;
    }

    /** {@code trips}, {@code tows}, {@code otoliths}, {@code mean_weighted_cv} and {@code effective_n}. */
    public Table table() {
        return table.toTable();
    }
}
