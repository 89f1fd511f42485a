package org.yearclass.notebook.internal.figures.catchrates;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.yearclass.catchrates.StandardisedIndex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** A standardised index, what each term did to it, and its residuals. */
public final class CatchRateFigures {
    private static final int MOST_POINTS = 3000;

    private CatchRateFigures() {}

    private static Plot byYear(String title, String up) {
        return new Plot(title, new Axis("Year").whole(), new Axis(up).fromZero());
    }

    private static Plot inPanels(Plot plot, int panels) {
        return plot.layout(panels > 1 ? 880 : 640, panels > 4 || panels == 3 ? 3 : 2, panels > 1 ? 160 : 260);
    }

    public static Picture index(StandardisedIndex index) {
        Frame rows = Frame.of(index.table());
        double[] years = rows.numbers("year");
        Plot plot = byYear("Catch rates", "Over the geometric mean of all years");
        Ink standardised = plot.key("Standardised, with 95% interval", Ink.point(Theme.BLUE, 7));
        plot.panel("")
                .series(years, rows.numbers("unstandardised"), plot.key("Plain mean", Ink.dashed(Theme.MUTED)))
                .intervals(years, rows.numbers("lower"), rows.numbers("upper"), Ink.line(Theme.BLUE, 1.2))
                .series(years, rows.numbers("relative"), Ink.line(Theme.BLUE, 1.8))
                .series(years, rows.numbers("relative"), standardised);
        return plot.picture();
    }

    public static Picture steps(StandardisedIndex index) {
        Plot plot = byYear("The index as each term is added", "Over its geometric mean");
        Frame before = new Frame("", List.of());
        var steps = Series.groups(Frame.of(index.steps()), "step").values();
        for (Frame step : steps) {
            String term = step.labels("term")[0];
            Panel panel = plot.panel(
                    step.numbers("step")[0] == 1
                            ? "Year alone"
                            : "With " + term + (before.size() == 0 ? "" : " (AIC " + change(step, before) + ")"));
            if (before.size() > 0) {
                panel.series(
                        before.numbers("year"),
                        before.numbers("relative"),
                        plot.key("The step before", Ink.dashed(Theme.MUTED)));
            }
            panel.series(
                    step.numbers("year"), step.numbers("relative"), plot.key("This step", Ink.line(Theme.BLUE, 2)));
            before = step;
        }
        return inPanels(plot, steps.size())
                .caption("A fall in Akaike's information criterion (AIC) means that the term improves the model.")
                .picture();
    }

    private static String change(Frame step, Frame before) {
        double change = step.numbers("aic")[0] - before.numbers("aic")[0];
        return (change < 0 ? "falls by " : "rises by ") + Words.rounded(Math.abs(change), 2);
    }

    public static Picture influence(StandardisedIndex index) {
        Plot plot = new Plot(
                "Each term's influence on the plain catch rate",
                new Axis("Year").whole(),
                new Axis("Multiple").including(0.9, 1.1));
        var terms = Series.groups(Frame.of(index.influence()), "term");
        terms.forEach((term, rows) -> plot.panel(term)
                .horizontal(1, Ink.dashed(Theme.MUTED))
                .series(rows.numbers("year"), rows.numbers("influence"), Ink.line(Theme.BLUE, 1.5))
                .series(rows.numbers("year"), rows.numbers("influence"), Ink.point(Theme.BLUE, 5)));
        return inPanels(plot, terms.size())
                .caption("Above 1, the year's fishing was more favourable than usual in this respect. The index takes"
                        + " that out.")
                .picture();
    }

    public static Picture residuals(StandardisedIndex index) {
        Frame rows = Frame.of(index.residuals());
        double[] residuals = rows.numbers("residual");
        double[] sorted = Arrays.stream(residuals).sorted().toArray();
        NormalDistribution normal = new NormalDistribution();
        double[] expected = IntStream.range(0, sorted.length)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / sorted.length))
                .toArray();
        double[] ends = {expected[0], expected[expected.length - 1]};
        // Every point in the tails is drawn, as that is where a family fails.
        int[] shown = IntStream.range(0, sorted.length)
                .filter(i -> Math.abs(expected[i]) > 2 || i % (1 + sorted.length / MOST_POINTS) == 0)
                .toArray();
        Plot plot = new Plot("Quantile residuals", new Axis("Expected under the model"), new Axis("Residual"));
        plot.panel("")
                .series(ends, ends, Ink.dashed(Theme.MUTED))
                .series(at(expected, shown), at(sorted, shown), Ink.point(Theme.faded(Theme.BLUE, 0.6), 4));
        return plot.caption("If the family suits the data, the points lie on the line.")
                .picture();
    }

    public static Picture residualsAgainstPredictions(StandardisedIndex index) {
        Frame all = Frame.of(index.residuals());
        Frame rows = all.where(row -> row % (1 + all.size() / MOST_POINTS) == 0);
        double[][] trend = Series.trend(Series.map(all.numbers("predicted"), Math::log), all.numbers("residual"));
        Plot plot = new Plot("Residuals against predictions", new Axis("Predicted rate").log(), new Axis("Residual"));
        plot.panel("")
                .series(
                        rows.numbers("predicted"),
                        rows.numbers("residual"),
                        Ink.point(Theme.faded(Theme.MUTED, 0.3), 3))
                .horizontal(0, Ink.dashed(Theme.INK))
                .series(Series.map(trend[0], Math::exp), trend[1], plot.key("Trend", Ink.line(Theme.RED, 2)));
        return plot.caption("A bend in the trend, or a fan, points to a missing term or a poor family.")
                .picture();
    }

    private static double[] at(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(i -> values[i]).toArray();
    }
}
