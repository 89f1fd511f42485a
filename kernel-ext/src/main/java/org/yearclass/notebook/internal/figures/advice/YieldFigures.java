package org.yearclass.notebook.internal.figures.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.YieldEstimates;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.assessment.FitFigures;
import org.yearclass.notebook.internal.figures.assessment.PosteriorFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** MIAEL estimates and long-run yields. */
public final class YieldFigures {
    private YieldFigures() {}

    public static Picture shrinkage(MiaelEstimates miael) {
        Map<String, Frame> simulations = Series.groups(Frame.of(miael.simulations()), "stock", "quantity");
        List<Picture> panels = new ArrayList<>();
        Series.groups(Series.where(Frame.of(miael.table()), "p", Double::isFinite), "stock", "quantity")
                .forEach((name, row) -> {
                    Frame rows = Objects.requireNonNull(simulations.get(name));
                    double unit = name.endsWith("_t") ? 1000 : 1;
                    double p = row.numbers("p")[0];
                    double[] x = Series.map(rows.numbers("estimate"), value -> value / unit);
                    double[] ends = {StatUtils.min(x), StatUtils.max(x)};
                    Plot plot =
                            new Plot(name + (unit > 1 ? " / 1000" : ""), new Axis("Base estimate"), new Axis("Truth"));
                    plot.panel("Information index " + Words.rounded(row.numbers("information_index")[0], 2))
                            .series(
                                    x,
                                    Series.map(rows.numbers("truth"), value -> value / unit),
                                    Ink.point(Theme.faded(Theme.BLUE, 0.3), 4))
                            .series(
                                    ends,
                                    Series.map(ends, value -> p * value + (1 - p) * row.numbers("k")[0] / unit),
                                    plot.key("Best p", Ink.line(Theme.RED, 1.5)))
                            .series(
                                    new double[] {row.numbers("base_estimate")[0] / unit},
                                    new double[] {row.numbers("estimate")[0] / unit},
                                    plot.key(
                                            "Real data", Ink.point(Theme.INK, 9).variant(3)));
                    panels.add(plot.layout(300, 1, 160).picture());
                });
        return panels.isEmpty() ? new Plot("MIAEL", new Axis(""), new Axis("")).picture() : Picture.grid(panels, 3);
    }

    public static Picture bounds(MiaelEstimates miael) {
        Plot plot = PosteriorFigures.depletionPlot("The populations that bound the estimates");
        Map<String, Frame> stocks = Series.groups(Frame.of(miael.boundingTrajectories()), "stock");
        stocks.forEach((stock, all) -> {
            Panel panel = plot.panel(stock);
            Series.groups(all, "population")
                    .forEach((name, rows) -> panel.series(
                            rows.numbers("year"),
                            rows.numbers("depletion"),
                            plot.key(
                                    name,
                                    name.equals("fitted")
                                            ? Ink.line(Theme.INK, 1.8)
                                            : name.equals("smallest")
                                                    ? Ink.dashed(Theme.RED)
                                                    : Ink.dashed(Theme.BLUE).variant(3))));
        });
        return FitFigures.byStock(plot, stocks.size()).picture();
    }

    public static Picture risk(YieldEstimates yields) {
        Plot plot = new Plot(
                "Long-run yield against risk",
                new Axis("Share of years under the depletion limit").fromZero(),
                new Axis("Mean yield over B0").fromZero());
        Map<String, Frame> stocks = Series.groups(Frame.of(yields.curves()), "stock");
        stocks.forEach((stock, all) -> {
            Panel panel = plot.panel(stock);
            Series.groups(all, "policy").forEach((policy, rows) -> {
                boolean catches = policy.endsWith("catch");
                Frame solution = Series.where(rows, "multiple", multiple -> multiple == 1);
                panel.series(
                                rows.numbers("risk"),
                                rows.numbers("yield_over_b0"),
                                plot.key(
                                        policy,
                                        Ink.line(catches ? Theme.BLUE : Theme.RED, 1.5)
                                                .variant(catches ? 0 : 1)))
                        .series(
                                solution.numbers("risk"),
                                solution.numbers("yield_over_b0"),
                                plot.key(
                                        catches ? "At MCY" : "MAY",
                                        Ink.point(catches ? Theme.BLUE : Theme.RED, 9)
                                                .variant(catches ? 0 : 1)));
            });
        });
        return FitFigures.byStock(plot, stocks.size()).picture();
    }

    public static Picture perRecruit(YieldEstimates yields) {
        Map<String, Frame> stocks = Series.groups(Frame.of(yields.perRecruit()), "stock");
        List<String> names = List.copyOf(stocks.keySet());
        return Picture.grid(
                Stream.of("yield_per_recruit_kg", "yield_t")
                        .map(column -> {
                            boolean whole = column.equals("yield_t");
                            Plot plot = new Plot(
                                    whole ? "Equilibrium yield" : "Yield per recruit",
                                    new Axis("Rate of fishing over that at MSY"),
                                    new Axis(whole ? "Thousand t" : "kg").fromZero());
                            Panel panel = plot.panel("");
                            stocks.forEach((stock, rows) -> panel.series(
                                    rows.numbers("rate_over_fmsy"),
                                    whole ? Series.thousands(rows.numbers(column)) : rows.numbers(column),
                                    plot.key(stock, Ink.line(Theme.colour(names.indexOf(stock)), 1.6))));
                            return plot.layout(440, 1, 200).picture();
                        })
                        .toList(),
                2);
    }
}
