package org.yearclass.notebook;

import org.yearclass.notebook.internal.figures.statespace.ProductionFigures;
import org.yearclass.notebook.internal.figures.statespace.StateSpaceFigures;
import org.yearclass.statespace.ProductionFit;
import org.yearclass.statespace.StateSpaceFit;
import org.yearclass.statespace.StateSpacePerRecruit;
import org.yearclass.statespace.StateSpaceRefits;
import org.yearclass.statespace.StateSpaceResiduals;
import org.yearclass.statespace.StockAtAge;

/** The figures of state-space and production models. They are reached through {@link Notebook}. */
class StateSpacePlots extends StockPlots {
    StateSpacePlots() {}

    /**
     * A stock's catches and indices by year and age.
     *
     * @param stock the data
     * @return the figure
     */
    public static Figure plot(StockAtAge stock) {
        return new Figure(StateSpaceFigures.data(stock));
    }

    /**
     * Spawning biomass, fishing mortality, recruits and catch, with their intervals.
     *
     * @param fit of the state-space age model
     * @return the figure
     */
    public static Figure plot(StateSpaceFit fit) {
        return new Figure(StateSpaceFigures.history(fit));
    }

    /**
     * Each fleet and age beside its fitted values.
     *
     * @param fit of the state-space age model
     * @return the figure
     */
    public static Figure plotObservations(StateSpaceFit fit) {
        return new Figure(StateSpaceFigures.observations(fit));
    }

    /**
     * Fishing mortality at each age, with its interval.
     *
     * @param fit of the state-space age model
     * @return the figure
     */
    public static Figure plotFishingMortality(StateSpaceFit fit) {
        return new Figure(StateSpaceFigures.mortality(fit));
    }

    /**
     * Each fleet's residuals by year and age.
     *
     * @param residuals of a state-space fit
     * @return the figure
     */
    public static Figure plot(StateSpaceResiduals residuals) {
        return new Figure(StateSpaceFigures.residuals(residuals));
    }

    /**
     * The last 25 years of each run, over the full fit.
     *
     * @param refits a retrospective, or other refits
     * @return the figure
     */
    public static Figure plot(StateSpaceRefits refits) {
        return new Figure(StateSpaceFigures.refits(refits));
    }

    /**
     * Landings and spawning biomass per recruit, with the reference points.
     *
     * @param perRecruit of a state-space fit
     * @return the figure
     */
    public static Figure plot(StateSpacePerRecruit perRecruit) {
        return new Figure(StateSpaceFigures.perRecruit(perRecruit));
    }

    /**
     * Each index beside its fitted values.
     *
     * @param fit of a production model
     * @return the figure
     */
    public static Figure plot(ProductionFit fit) {
        return new Figure(ProductionFigures.indices(fit));
    }

    /**
     * The production curve, with each year's catch and biomass.
     *
     * @param fit of a production model
     * @return the figure
     */
    public static Figure plotProduction(ProductionFit fit) {
        return new Figure(ProductionFigures.curve(fit));
    }
}
