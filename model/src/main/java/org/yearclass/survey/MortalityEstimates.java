package org.yearclass.survey;

import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** Total mortality, from {@link TotalMortality}. A Z that cannot be estimated is missing. */
public final class MortalityEstimates extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame estimates;
    private final Frame byLevel;
    private final Frame curves;

    MortalityEstimates(Findings findings, Frame estimates, Frame byLevel, Frame curves) {
        super(findings);
        this.estimates = estimates.withIntervalLevel(0.95);
        this.byLevel = byLevel.withIntervalLevel(0.95);
        this.curves = curves.alsoAs("fitted", "predicted");
    }

    /**
     * A row for each year and recruitment age. {@code lower} and {@code upper} are the simulated 95% interval.
     * {@code sampling_se} is the textbook error, which allows for no variation in recruitment, Z or ageing.
     */
    public Table table() {
        return estimates.toTable();
    }

    /** The same intervals at each level of uncertainty that was asked for. */
    public Table byLevel() {
        return byLevel.toTable();
    }

    /**
     * The catch curves behind the estimates.
     *
     * @return each year's {@code proportion} at age, and the {@code predicted} decline from the first recruitment age,
     *     which is also {@code fitted}
     */
    public Table catchCurves() {
        return curves.toTable();
    }
}
