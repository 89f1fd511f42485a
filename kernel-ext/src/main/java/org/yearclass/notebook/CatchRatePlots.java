package org.yearclass.notebook;

import org.yearclass.catchrates.StandardisedIndex;
import org.yearclass.notebook.internal.figures.catchrates.CatchRateFigures;

/** The figures of standardised catch rates. They are reached through {@link Notebook}. */
class CatchRatePlots extends StateSpacePlots {
    CatchRatePlots() {}

    /** The index with its intervals, beside the plain mean catch rate. */
    public static Figure plot(StandardisedIndex index) {
        return new Figure(CatchRateFigures.index(index));
    }

    /** The index as each term is added. */
    public static Figure plotSteps(StandardisedIndex index) {
        return new Figure(CatchRateFigures.steps(index));
    }

    /** How much each term raised or lowered each year's plain catch rate. */
    public static Figure plotInfluence(StandardisedIndex index) {
        return new Figure(CatchRateFigures.influence(index));
    }

    /** The quantile residuals against those that the family expects. */
    public static Figure plotQuantiles(StandardisedIndex index) {
        return new Figure(CatchRateFigures.residuals(index));
    }

    /** The quantile residuals against the predicted rates. */
    public static Figure plotResiduals(StandardisedIndex index) {
        return new Figure(CatchRateFigures.residualsAgainstPredictions(index));
    }
}
