package org.yearclass.notebook.internal.figures.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.population.Trajectory;

/** A population's history and its parameters. */
public final class FitFigures {
    private FitFigures() {}

    public static Plot byStock(Plot plot, int stocks) {
        return plot.layout(stocks > 1 ? 880 : 640, stocks == 4 ? 2 : 3, 230);
    }

    private static Plot biomassPlot(String title) {
        return new Plot(title, new Axis("Year").whole(), new Axis("Biomass (thousand t)").fromZero()).freeY();
    }

    public static Picture biomass(Trajectory run) {
        Plot plot = biomassPlot("Biomass");
        Map<String, Frame> stocks = Series.groups(Frame.of(run.biomass()), "stock");
        stocks.forEach((stock, rows) -> {
            Panel panel = plot.panel(stock);
            if (rows.hasValues("se")) {
                panel.band(
                        rows.numbers("year"),
                        Series.thousands(rows.numbers("lower")),
                        Series.thousands(rows.numbers("upper")),
                        plot.key("95% interval", Ink.fill(Theme.faded(Theme.BLUE, 0.18)))
                                .colour());
            }
            panel.horizontal(rows.numbers("b0_t")[0] / 1000, plot.key("B0", Ink.dashed(Theme.MUTED)))
                    .horizontal(
                            rows.numbers("b0_t")[0] / 5000,
                            plot.key("20% of B0", Ink.dashed(Theme.RED).variant(2)))
                    .series(
                            rows.numbers("year"),
                            Series.thousands(rows.numbers("biomass_t")),
                            Ink.line(Theme.BLUE, 1.8));
        });
        return byStock(plot, stocks.size()).picture();
    }

    public static Picture compared(Map<String, ? extends Trajectory> runs) {
        Plot plot = biomassPlot("Biomass in each run");
        Map<String, Panel> panels = new LinkedHashMap<>();
        List<String> names = runs instanceof LinkedHashMap
                ? List.copyOf(runs.keySet())
                : runs.keySet().stream().sorted().toList();
        for (String name : names) {
            int index = names.indexOf(name);
            Series.groups(Frame.of(Objects.requireNonNull(runs.get(name)).biomass()), "stock")
                    .forEach((stock, rows) -> panels.computeIfAbsent(stock, plot::panel)
                            .series(
                                    rows.numbers("year"),
                                    Series.thousands(rows.numbers("biomass_t")),
                                    plot.key(
                                            name,
                                            Ink.line(Theme.colour(index), 1.7).variant(index % 4))));
        }
        return byStock(plot, panels.size()).picture();
    }

    public static Picture strengths(Trajectory run) {
        Frame all = Frame.of(run.recruitment());
        Plot plot = new Plot("Year-class strengths", new Axis("Year class").whole(), new Axis("Strength").fromZero());
        double top = 1.5 * Series.largest(all.numbers("strength"));
        Map<String, Frame> stocks = Series.groups(all, "stock");
        stocks.forEach((stock, rows) -> plot.panel(stock)
                .horizontal(1, Ink.dashed(Theme.MUTED))
                .intervals(
                        rows.numbers("year_class"),
                        rows.numbers("lower"),
                        Series.map(rows.numbers("upper"), upper -> Math.min(top, upper)),
                        Ink.line(Theme.faded(Theme.BLUE, 0.45), 1.2))
                .series(rows.numbers("year_class"), rows.numbers("strength"), Ink.point(Theme.BLUE, 5)));
        return byStock(plot, stocks.size())
                .caption(
                        all.hasValues("se")
                                ? "Lines are 95% intervals, cut at " + Words.rounded(top, 2)
                                        + ". A strength that is fixed or on a bound has none."
                                : "")
                .picture();
    }

    public static Picture ogives(Trajectory run) {
        Frame all = Frame.of(run.ogives());
        List<String> stocks = Series.distinct(all, "stock");
        Plot plot = new Plot("Ogives in the last year", new Axis("Age").whole(), new Axis("Value").fromZero()).freeY();
        Map<String, Frame> ogives = Series.groups(all, "ogive");
        ogives.forEach((name, ofOgive) -> {
            Panel panel = plot.panel(name);
            Series.groups(ofOgive, Series.varying(all, "stock", "sex")).forEach((label, rows) -> {
                Ink ink = Ink.line(Theme.ofSex(rows.labels("sex")[0]), 1.4)
                        .variant(stocks.indexOf(rows.labels("stock")[0]));
                panel.series(rows.numbers("age"), rows.numbers("value"), label.isEmpty() ? ink : plot.key(label, ink));
            });
        });
        return plot.layout(ogives.size() > 1 ? 880 : 640, 3, 130).picture();
    }

    public static Picture withinBounds(AssessmentFit fit, String name) {
        Frame all = Series.where(Frame.of(fit.parameters()), "name", name);
        Require.that(
                all.hasValues("age_or_year"),
                "No parameters called '" + name + "' have an age or a year. See parameters().");
        Plot plot = new Plot(
                name + " and its bounds",
                new Axis(Series.largest(all.numbers("age_or_year")) > 500 ? "Year" : "Age").whole(),
                new Axis("Value"));
        Map<String, Frame> groups = Series.groups(all, "group", "sex");
        groups.forEach((group, unsorted) -> {
            Frame rows = Series.sorted(unsorted, "age_or_year");
            Frame bound = Series.where(rows, "status", "on a bound");
            double[] x = rows.numbers("age_or_year");
            Panel panel = plot.panel(group)
                    .band(
                            x,
                            rows.numbers("lower_bound"),
                            rows.numbers("upper_bound"),
                            plot.key("Between the bounds", Ink.fill(Theme.faded(Theme.PALE, 0.45)))
                                    .colour())
                    .series(x, rows.numbers("value"), Ink.line(Theme.BLUE, 1.2))
                    .series(x, rows.numbers("value"), plot.key("Value", Ink.point(Theme.BLUE, 6)));
            if (bound.size() > 0) {
                panel.series(
                        bound.numbers("age_or_year"),
                        bound.numbers("value"),
                        plot.key("On a bound", Ink.point(Theme.RED, 8).variant(2)));
            }
        });
        return plot.layout(groups.size() > 1 ? 880 : 640, 4, 170).picture();
    }
}
