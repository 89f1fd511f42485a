package org.yearclass.notebook.internal.view;

import java.util.List;
import org.yearclass.notebook.internal.figures.statespace.ProductionFigures;
import org.yearclass.notebook.internal.figures.statespace.StateSpaceFigures;
import org.yearclass.statespace.ProductionFit;
import org.yearclass.statespace.StateSpaceFit;
import org.yearclass.statespace.StateSpacePerRecruit;
import org.yearclass.statespace.StateSpaceRefits;
import org.yearclass.statespace.StateSpaceResiduals;
import org.yearclass.statespace.StateSpaceSample;
import org.yearclass.statespace.StockAtAge;

/** The results of state-space and production models. */
final class StateSpaceViews {
    private static final int MOST_ROWS = 100;

    static final List<Entry<?>> ENTRIES = List.of(
            new Entry<>(StockAtAge.class, (stock, view) -> view.figure(StateSpaceFigures.data(stock))),
            new Entry<>(
                    StateSpaceFit.class,
                    (fit, view) -> view.figure(StateSpaceFigures.history(fit))
                            .folded(
                                    "Parameters",
                                    fit.parameters().selectColumns("label", "estimate", "se", "status", "used_by"))
                            .folded("The size of the fit", fit.statistics())),
            new Entry<>(
                    StateSpaceResiduals.class,
                    (residuals, view) ->
                            view.figure(StateSpaceFigures.residuals(residuals)).table(residuals.tests())),
            new Entry<>(
                    StateSpaceRefits.class,
                    (refits, view) ->
                            view.figure(StateSpaceFigures.refits(refits)).table(refits.table())),
            new Entry<>(StateSpaceSample.class, (sample, view) -> view.table(sample.table(), MOST_ROWS)),
            new Entry<>(
                    StateSpacePerRecruit.class,
                    (perRecruit, view) -> view.figure(StateSpaceFigures.perRecruit(perRecruit))
                            .table(perRecruit.table())
                            .folded("Selectivity and biology", perRecruit.inputs())),
            new Entry<>(
                    ProductionFit.class,
                    (fit, view) -> view.figure(ProductionFigures.indices(fit)).table(fit.estimates(), MOST_ROWS)));

    private StateSpaceViews() {}
}
