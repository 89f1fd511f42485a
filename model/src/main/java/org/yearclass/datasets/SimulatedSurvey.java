package org.yearclass.datasets;

import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** Simulated potting surveys, and the truth behind them. */
public final class SimulatedSurvey extends Findings {
    private static final long serialVersionUID = 1L;

    private final Samples samples;
    private final Frame truth;

    SimulatedSurvey(Samples samples, Frame truth, Rows settings) {
        super(Simulated.warnings().findings(samples.toString(), settings));
        this.samples = samples;
        this.truth = truth;
    }

    /** Sites differ and catches rise with depth. Weather has no effect. Fish grow more slowly in strata 4 and 5. */
    public Samples samples() {
        return samples;
    }

    /** For each {@code year}: the expected {@code fish_per_pot} over the whole area, and {@code z}. Fish are fully caught from age 6. */
    public Table truth() {
        return truth.toTable();
    }

    /** The blue cod relation of Francis (2011). */
    public LengthWeight lengthWeight() {
        return PottingSimulation.LENGTH_WEIGHT;
    }
}
