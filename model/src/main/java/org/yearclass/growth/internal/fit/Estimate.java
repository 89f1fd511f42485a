package org.yearclass.growth.internal.fit;

import java.io.Serializable;
import org.yearclass.growth.internal.model.Model;

/** A local minimum. {@code proportions[sample][cohort]} are shares of the fish within the classes. */
public record Estimate(Model model, double[] x, double[][] proportions, double objective, boolean converged)
        implements Serializable {
    static final double ROUGH = 1e-5;
    static final double FINE = 1e-9;

    /** Goes on from here in a model with more effects, another likelihood or other samples. */
    Estimate refit(Model other, double tolerance) {
        return Objective.minimise(other, other.parameters().extend(model.parameters(), x), proportions, tolerance);
    }
}
