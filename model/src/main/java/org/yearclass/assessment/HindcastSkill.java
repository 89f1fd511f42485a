package org.yearclass.assessment;

import org.yearclass.BaseResult;
import org.yearclass.assessment.internal.diagnostics.Hindcasts;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** How well an assessment predicts index values that it has not seen (Kell and others 2016). */
public final class HindcastSkill extends BaseResult {
    private static final long serialVersionUID = 1L;
    private final Frame predictions;
    private final Frame skill;

    HindcastSkill(Hindcasts found) {
        super(found.findings());
        predictions = found.predictions();
        skill = found.skill();
    }

    /**
     * The skill for each index.
     *
     * @return for each {@code series}, the number of {@code predictions} and their mean absolute scaled error, {@code
     *     mase}: the model's mean error in logs over that of repeating the last value. Under 1, the model does better.
     */
    public Table table() {
        return skill.toTable();
    }

    /**
     * Every prediction.
     *
     * @return for each {@code series} and {@code year}: {@code observed}, its {@code cv} with any process error, {@code
     *     predicted}, and the {@code previous} value
     */
    public Table predictions() {
        return predictions.toTable();
    }
}
