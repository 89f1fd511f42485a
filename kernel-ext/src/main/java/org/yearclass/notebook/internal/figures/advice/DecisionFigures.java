package org.yearclass.notebook.internal.figures.advice;

import java.util.List;
import java.util.Map;
import org.yearclass.advice.DecisionTable;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.assessment.FitFigures;
import org.yearclass.notebook.internal.figures.assessment.PosteriorFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** What policies would do. */
public final class DecisionFigures {
    private static final int MOST_POINTS = 1500;

    private DecisionFigures() {}

    public static Picture projections(DecisionTable decisions) {
        Frame all = Frame.of(decisions.depletion());
        Plot plot = PosteriorFigures.depletionPlot("Depletion under each policy");
        Map<String, Frame> panels = Series.groups(all, "stock", "policy");
        double last = Series.largest(Series.where(all, "projected", "false").numbers("year"));
        panels.forEach((name, rows) -> {
            Panel panel = PosteriorFigures.fan(
                    plot,
                    plot.panel(name),
                    Series.where(rows, "year", year -> year <= last),
                    plot.key("History", Ink.line(Theme.BLUE, 1.6)).colour());
            PosteriorFigures.fan(
                    plot,
                    panel,
                    Series.where(rows, "year", year -> year >= last),
                    plot.key("Projection", Ink.line(Theme.RED, 1.6)).colour());
        });
        return plot.layout(
                        panels.size() > 1 ? 880 : 640,
                        panels.size() > 6 ? 4 : panels.size() == 4 ? 2 : 3,
                        panels.size() > 3 ? 150 : 210)
                .caption("The median, with 50% and 90% intervals.")
                .picture();
    }

    public static Picture risk(DecisionTable decisions) {
        Plot plot = new Plot(
                "Catch against risk", new Axis("Mean catch (thousand t a year)"), new Axis("Stock risk").fromZero());
        Map<String, Frame> stocks = Series.groups(Frame.of(decisions.table()), "stock");
        stocks.forEach((stock, rows) -> {
            // Policies that are the same for this stock share a point and a label.
            List<Frame> points = List.copyOf(
                    Series.groups(rows, "mean_catch_t", "stock_risk").values());
            double[] x = points.stream()
                    .mapToDouble(same -> same.numbers("mean_catch_t")[0] / 1000)
                    .toArray();
            double[] y = points.stream()
                    .mapToDouble(same -> same.numbers("stock_risk")[0])
                    .toArray();
            plot.panel(stock)
                    .reaching(Math.max(0.01, 1.12 * Series.largest(y)))
                    .series(x, y, Ink.point(Theme.BLUE, 7))
                    .labels(
                            x,
                            y,
                            points.stream()
                                    .map(same -> String.join(", ", same.labels("policy")))
                                    .toList(),
                            Theme.INK);
        });
        return FitFigures.byStock(plot, stocks.size()).picture();
    }

    public static Picture kobe(DecisionTable decisions) {
        Frame all = Frame.of(decisions.referencePoints());
        double right = Math.max(
                2,
                Replicates.quantile(
                                Series.where(all, "biomass_over_b_msy", Double::isFinite)
                                        .numbers("biomass_over_b_msy"),
                                0.99)
                        * 1.05);
        double top = Math.max(1.5, Replicates.quantile(all.numbers("rate_over_f_msy"), 0.99) * 1.05);
        Plot plot = new Plot(
                "Kobe plot of the last year",
                new Axis("Biomass over B at MSY").fromZero(),
                new Axis("Rate of fishing over that at MSY").fromZero());
        Map<String, Frame> stocks = Series.groups(all, "stock");
        stocks.forEach((stock, draws) -> {
            double[] b = draws.numbers("biomass_over_b_msy");
            double[] f = draws.numbers("rate_over_f_msy");
            Frame rows = draws.where(row ->
                    row % Math.max(1, draws.size() / MOST_POINTS) == 0 && b[row] <= right && f[row] <= top);
            plot.panel(stock + ": "
                            + Words.percent((double) draws.rowsWhere(row -> b[row] >= 1 && f[row] <= 1).length
                                    / draws.size())
                            + " of draws in the lower right")
                    .cell(0.5, 0.5, 1, 1, Theme.faded(Theme.colour(4), 0.15))
                    .cell((1 + right) / 2, (1 + top) / 2, right - 1, top - 1, Theme.faded(Theme.colour(4), 0.15))
                    .cell(0.5, (1 + top) / 2, 1, top - 1, Theme.faded(Theme.RED, 0.25))
                    .cell((1 + right) / 2, 0.5, right - 1, 1, Theme.faded(Theme.GREEN, 0.15))
                    .series(
                            rows.numbers("biomass_over_b_msy"),
                            rows.numbers("rate_over_f_msy"),
                            plot.key("Draw", Ink.point(Theme.faded(Theme.INK, 0.25), 3)))
                    .series(
                            new double[] {Replicates.quantile(b, 0.5)},
                            new double[] {Replicates.quantile(f, 0.5)},
                            plot.key("Median", Ink.point(Theme.RED, 10).variant(3)));
        });
        return FitFigures.byStock(plot, stocks.size())
                .caption("The furthest 1% of draws on each axis may be off the plot.")
                .picture();
    }

    public static Picture largeFish(DecisionTable decisions) {
        Frame all = Frame.of(decisions.catches());
        Require.that(all.hasValues("share_over_by_weight"), "Choose a length first, with catchOverCm(...).");
        List<String> policies = Series.distinct(all, "policy");
        Plot plot = new Plot(
                "The share of the catch over the chosen length",
                new Axis("Year").whole(),
                new Axis("Mean share").including(0, 1).fromZero());
        Series.groups(all, "stock").forEach((stock, ofStock) -> {
            for (String by : List.of("weight", "number")) {
                Panel panel = plot.panel(stock + ", by " + by);
                Series.groups(ofStock, "policy")
                        .forEach((policy, rows) -> panel.series(
                                rows.numbers("year"),
                                rows.numbers("share_over_by_" + by),
                                plot.key(policy, Ink.line(Theme.colour(policies.indexOf(policy)), 1.3))));
            }
        });
        return plot.layout(880, 2, 190).picture();
    }
}
