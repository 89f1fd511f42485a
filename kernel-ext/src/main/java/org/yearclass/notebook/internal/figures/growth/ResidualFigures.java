package org.yearclass.notebook.internal.figures.growth;

import java.awt.Color;
import java.util.Map;
import org.yearclass.growth.LengthResiduals;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Patterns in the residuals of a length model. */
public final class ResidualFigures {
    /** Classes fitted to be emptier than this say nothing about the spread of residuals. */
    private static final double EMPTY = 1e-4;

    private ResidualFigures() {}

    public static Picture all(LengthResiduals residuals) {
        Frame table = LengthFigures.withFish(Frame.of(residuals.table()));
        return Picture.above(byDate(table, 3.2), Picture.beside(byLength(table, 440), byProportion(table)));
    }

    /** A residual of 1 is drawn {@code unit} wide. */
    static Picture byDate(Frame table, double unit) {
        Plot plot = new Plot("Standardised residuals by sample", new Axis("Date").dates(), new Axis("Length (cm)"));
        Map<String, Frame> groups = Series.groups(table, Series.varying(table, "source", "sex"));
        Color more = plot.key("More fish than fitted", Ink.point(Theme.faded(Theme.RED, 0.6), 8))
                .colour();
        Color fewer =
                plot.key("Fewer", Ink.point(Theme.faded(Theme.BLUE, 0.6), 8)).colour();
        groups.forEach((name, rows) -> plot.panel(name)
                .bubbles(rows.numbers("date"), rows.numbers("centre_cm"), rows.numbers("standardised"), unit, more)
                .bubbles(
                        rows.numbers("date"),
                        rows.numbers("centre_cm"),
                        Series.map(rows.numbers("standardised"), r -> -r),
                        unit,
                        fewer));
        double largest = Series.largest(Series.map(table.numbers("standardised"), Math::abs));
        return plot.layout(880, 1, 230)
                .caption("Areas are in proportion to the residuals; the largest is " + Words.rounded(largest, 2)
                        + ". A rising streak of one colour is a cohort that grows unlike the rest.")
                .picture();
    }

    private static Ink cloud(int points) {
        return Ink.point(Theme.faded(Theme.BLUE, points > 3000 ? 0.18 : 0.4), 3);
    }

    static Picture byLength(Frame table, int width) {
        Plot plot = new Plot("Residuals against length", new Axis("Length (cm)"), new Axis("Standardised residual"));
        Series.groups(table, Series.varying(table, "source")).forEach((source, rows) -> {
            double[][] trend = Series.trend(rows.numbers("centre_cm"), rows.numbers("standardised"));
            plot.panel(source)
                    .series(rows.numbers("centre_cm"), rows.numbers("standardised"), cloud(rows.size()))
                    .horizontal(0, Ink.line(Theme.MUTED, 0.8))
                    .series(trend[0], trend[1], plot.key("Loess", Ink.line(Theme.RED, 1.8)));
        });
        return plot.layout(width, 1, 200).picture();
    }

    private static Picture byProportion(Frame table) {
        Plot plot = new Plot(
                "Size of residuals against the fit",
                new Axis("Fitted proportion").log(),
                new Axis("Absolute residual").log());
        Frame filled = Series.where(Series.where(table, "predicted", p -> p > EMPTY), "standardised", r -> r != 0);
        Series.groups(filled, Series.varying(table, "source")).forEach((source, rows) -> {
            double[] size = Series.map(rows.numbers("standardised"), r -> Math.max(1e-3, Math.abs(r)));
            double[][] trend =
                    Series.trend(Series.map(rows.numbers("predicted"), Math::log), Series.map(size, Math::log));
            plot.panel(source)
                    .series(rows.numbers("predicted"), size, cloud(rows.size()))
                    .series(
                            Series.map(trend[0], Math::exp),
                            Series.map(trend[1], Math::exp),
                            plot.key("Loess", Ink.line(Theme.RED, 1.8)))
                    .horizontal(2, plot.key("2", Ink.dashed(Theme.MUTED)));
        });
        return plot.layout(440, 1, 200)
                .caption(
                        "A rising line means that the variance grows with the proportion. Fitted proportions under 0.0001 are left"
                                + " out, and residuals under 0.001 are drawn there.")
                .picture();
    }
}
