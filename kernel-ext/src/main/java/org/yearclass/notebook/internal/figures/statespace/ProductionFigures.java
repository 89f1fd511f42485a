package org.yearclass.notebook.internal.figures.statespace;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.statespace.ProductionFit;

/** Figures of surplus production models. */
public final class ProductionFigures {
    private ProductionFigures() {}

    public static Picture indices(ProductionFit fit) {
        Frame all = Frame.of(fit.indices());
        Plot plot = new Plot(
                        "Indices beside the fit",
                        new Axis("Year").whole(),
                        new Axis("Index, in its own units").fromZero())
                .layout(Series.distinct(all, "index").size() > 1 ? 880 : 640, 2, 220)
                .freeY();
        Series.groups(all, "index")
                .forEach((index, rows) -> plot.panel(index)
                        .series(
                                rows.numbers("year"),
                                rows.numbers("predicted"),
                                plot.key("Fitted", Ink.line(Theme.BLUE, 2)))
                        .series(
                                rows.numbers("year"),
                                rows.numbers("observed"),
                                plot.key("Observed", Ink.point(Theme.INK, 5))));
        return plot.picture();
    }

    public static Picture curve(ProductionFit fit) {
        Frame history = Series.where(Frame.of(fit.advice().history()), "catch_t", Double::isFinite);
        Frame curve = Frame.of(fit.curve());
        double[] biomass = history.numbers("biomass_t");
        double[] catches = history.numbers("catch_t");
        Frame ends = history.at(IntStream.of(0, history.size() - 1).toArray());
        Plot plot = new Plot(
                        "Production and catch",
                        new Axis("Biomass at the start of the year (t)").fromZero(),
                        new Axis("Tonnes a year").fromZero())
                .caption(
                        "The stock tends to fall in a year whose catch is above the curve, and to rise in one that is below it.");
        plot.panel("")
                .series(
                        curve.numbers("biomass_t"),
                        curve.numbers("production_t"),
                        plot.key("Surplus production", Ink.line(Theme.BLUE, 2)))
                .series(biomass, catches, Ink.line(Theme.PALE, 1))
                .series(biomass, catches, plot.key("Catch", Ink.point(Theme.MUTED, 5)))
                .series(
                        ends.numbers("biomass_t"),
                        ends.numbers("catch_t"),
                        plot.key("First and last years", Ink.point(Theme.RED, 7)))
                .labels(ends.numbers("biomass_t"), ends.numbers("catch_t"), List.of(ends.labels("year")), Theme.INK);
        return plot.picture();
    }
}
