package org.yearclass.notebook.internal.figures.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.statespace.StateSpaceFit;
import org.yearclass.statespace.StateSpacePerRecruit;
import org.yearclass.statespace.StateSpaceRefits;
import org.yearclass.statespace.StateSpaceResiduals;
import org.yearclass.statespace.StockAtAge;

/** Figures of the state-space age model. */
public final class StateSpaceFigures {
    private static final int WIDTH = 880;

    /** More runs than this are drawn alike, with no names. */
    private static final int MOST_NAMED = 7;

    private record Quantity(String name, String title, double unit) {}

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("ssb", "Spawning biomass (thousand t)", 1000),
            new Quantity("fbar", "Mean fishing mortality (per year)", 1),
            new Quantity("recruitment", "Recruits (millions)", 1000),
            new Quantity("catch", "Estimated catch (thousand t)", 1000));

    private StateSpaceFigures() {}

    private static Axis years() {
        return new Axis("Year").whole();
    }

    private static double[] in(Frame rows, String column, Quantity quantity) {
        return Series.map(rows.numbers(column), value -> value / quantity.unit);
    }

    private static Panel withInterval(Plot plot, Frame rows, Quantity quantity) {
        Ink band = plot.key("95% interval", Ink.fill(Theme.faded(Theme.MUTED, 0.2)));
        double top = 2.5 * Series.largest(in(rows, "estimate", quantity));
        return plot.panel(quantity.title)
                .band(
                        rows.numbers("year"),
                        in(rows, "low", quantity),
                        Series.map(in(rows, "high", quantity), high -> Math.min(top, high)),
                        band.colour());
    }

    public static Picture history(StateSpaceFit fit) {
        Plot plot = new Plot("", years(), new Axis("").fromZero())
                .layout(WIDTH, 2, 190)
                .freeY();
        Frame summary = Frame.of(fit.summary());
        for (Quantity quantity : QUANTITIES) {
            Frame rows = Series.where(summary, "quantity", quantity.name);
            withInterval(plot, rows, quantity)
                    .series(
                            rows.numbers("year"),
                            in(rows, "estimate", quantity),
                            plot.key("Estimate", Ink.line(Theme.BLUE, 2)));
        }
        return plot.picture();
    }

    /** Only the last 25 years, as the runs differ most at the end. */
    public static Picture refits(StateSpaceRefits refits) {
        Frame summary = Frame.of(refits.fit().summary());
        double from = Series.largest(summary.numbers("year")) - 24;
        Map<String, Frame> runs =
                Series.groups(Series.where(Frame.of(refits.runs()), "year", year -> year >= from), "run");
        Plot plot = new Plot("", years(), new Axis("").fromZero())
                .layout(WIDTH, 3, 220)
                .freeY();
        for (Quantity quantity : QUANTITIES.subList(0, 3)) {
            Frame rows = Series.where(Series.where(summary, "quantity", quantity.name), "year", year -> year >= from);
            Panel panel = withInterval(plot, rows, quantity);
            Ink full = plot.key("Full fit", Ink.line(Theme.INK, 2));
            int index = 0;
            for (Map.Entry<String, Frame> run : runs.entrySet()) {
                double[] years = run.getValue().numbers("year");
                double[] values = in(run.getValue(), quantity.name, quantity);
                if (runs.size() >= MOST_NAMED) {
                    panel.series(years, values, plot.key("Refits", Ink.line(Theme.faded(Theme.BLUE, 0.35), 1)));
                } else {
                    int last = years.length - 1;
                    panel.series(years, values, plot.key(run.getKey(), Ink.line(Theme.colour(index), 1.4)))
                            .series(
                                    new double[] {years[last]},
                                    new double[] {values[last]},
                                    Ink.point(Theme.colour(index), 6));
                }
                index++;
            }
            panel.series(rows.numbers("year"), in(rows, "estimate", quantity), full);
        }
        return plot.picture();
    }

    private static String ageTitle(String fleet, Frame rows) {
        return rows.hasValues("age") ? fleet + ", age " + rows.labels("age")[0] : fleet;
    }

    public static Picture observations(StateSpaceFit fit) {
        Plot plot = new Plot(
                        "Catches and indices beside the fit", years(), new Axis("Natural log of the catch or index"))
                .layout(WIDTH, 4, 105)
                .freeY();
        Series.groups(Frame.of(fit.observations()), "fleet")
                .forEach((fleet, own) -> Series.groups(Series.sorted(own, "age"), "age")
                        .values()
                        .forEach(rows -> plot.panel(ageTitle(fleet, rows))
                                .series(
                                        rows.numbers("year"),
                                        Series.map(rows.numbers("predicted"), Math::log),
                                        plot.key("Fitted", Ink.line(Theme.BLUE, 1.5)))
                                .series(
                                        rows.numbers("year"),
                                        Series.map(rows.numbers("observed"), Math::log),
                                        plot.key("Observed", Ink.point(Theme.INK, 3)))));
        return plot.picture();
    }

    public static Picture mortality(StateSpaceFit fit) {
        Plot plot = new Plot("Fishing mortality at each age", years(), new Axis("Per year").fromZero())
                .layout(WIDTH, 4, 110);
        Series.groups(Series.where(Frame.of(fit.states()), "log_f", Double::isFinite), "age")
                .forEach((age, rows) -> {
                    double[] logF = rows.numbers("log_f");
                    double[] errors = rows.numbers("log_f_se");
                    plot.panel("Age " + age)
                            .band(
                                    rows.numbers("year"),
                                    Series.map(Series.plus(logF, -2, errors), Math::exp),
                                    Series.map(Series.plus(logF, 2, errors), log -> Math.min(5, Math.exp(log))),
                                    plot.key("95% interval", Ink.fill(Theme.faded(Theme.BLUE, 0.2)))
                                            .colour())
                            .series(
                                    rows.numbers("year"),
                                    Series.map(logF, Math::exp),
                                    plot.key("Estimate", Ink.line(Theme.BLUE, 1.5)));
                });
        return plot.picture();
    }

    public static Picture residuals(StateSpaceResiduals residuals) {
        Frame all = Frame.of(residuals.table());
        double oldest = Series.largest(all.numbers("age"));
        double youngest =
                Arrays.stream(all.numbers("age")).filter(Double::isFinite).min().orElse(0);
        Plot plot = new Plot(
                        "One-step-ahead residuals",
                        years(),
                        new Axis("Age").whole().including(youngest - 0.6, oldest + 0.6))
                .layout(WIDTH, 1, (int) Math.max(170, 19 * (oldest - youngest + 1)))
                .caption(
                        "A circle's area is in proportion to its residual, and those in the key are of size 1. If the model is right, there are no runs or bands of one colour.");
        Series.groups(all, "fleet").forEach((fleet, rows) -> {
            double[] ages = Series.map(rows.numbers("age"), age -> Double.isNaN(age) ? (youngest + oldest) / 2 : age);
            double[] values = rows.numbers("residual");
            Ink above = plot.key("Above the prediction", Ink.point(Theme.faded(Theme.BLUE, 0.7), 8));
            Ink below = plot.key("Below it", Ink.point(Theme.faded(Theme.RED, 0.7), 8));
            plot.panel(rows.hasValues("age") ? fleet : fleet + " (all ages together)")
                    .bubbles(rows.numbers("year"), ages, values, 8, above.colour())
                    .bubbles(rows.numbers("year"), ages, Series.map(values, value -> -value), 8, below.colour());
        });
        return plot.picture();
    }

    public static Picture perRecruit(StateSpacePerRecruit perRecruit) {
        Frame points = Series.where(Frame.of(perRecruit.table()), "fbar", Double::isFinite);
        double reach = points.size() == 0 ? 2 : Math.max(0.6, 1.6 * Series.largest(points.numbers("fbar")));
        Frame curves = Series.where(Frame.of(perRecruit.curves()), "fbar", f -> f <= reach);
        Plot plot = new Plot("", new Axis("Mean fishing mortality (per year)"), new Axis("Kg per recruit").fromZero())
                .layout(WIDTH, 2, 220)
                .freeY();
        for (List<String> curve :
                List.of(List.of("yield_per_recruit", "Landings"), List.of("ssb_per_recruit", "Spawning biomass"))) {
            Panel panel = plot.panel(curve.get(1))
                    .series(curves.numbers("fbar"), curves.numbers(curve.get(0)), Ink.line(Theme.INK, 1.6));
            for (int i = 0; i < points.size(); i++) {
                Frame point = points.at(new int[] {i});
                panel.series(
                        point.numbers("fbar"),
                        point.numbers(curve.get(0)),
                        plot.key(
                                point.labels("point")[0],
                                Ink.point(Theme.colour(i), 9).variant(i)));
            }
        }
        return plot.picture();
    }

    /** Each value over the mean at its age, so that strong year classes show as diagonals. */
    public static Picture data(StockAtAge stock) {
        Frame byAge = Frame.of(stock.byAge());
        double[] ages = byAge.numbers("age");
        double youngest = ages[0];
        double oldest = Series.largest(ages);
        Plot plot = new Plot(
                        "Catches and indices", years(), new Axis("Age").whole().including(youngest - 0.6, oldest + 0.6))
                .layout(WIDTH, 1, (int) Math.max(170, 19 * (oldest - youngest + 1)))
                .caption(
                        "A circle's area is the value over the mean at its age, so a strong year class runs up a diagonal.");
        drawRelative(plot.panel("catch"), byAge.alsoAs("catch_thousands", "value"), (youngest + oldest) / 2);
        Series.groups(Frame.of(stock.surveys()), "fleet")
                .forEach((fleet, rows) -> drawRelative(
                        plot.panel(rows.hasValues("age") ? fleet : fleet + " (all ages together)"),
                        rows,
                        (youngest + oldest) / 2));
        return plot.picture();
    }

    private static void drawRelative(Panel panel, Frame fleet, double withNoAge) {
        for (Frame rows : Series.groups(Series.where(fleet, "value", Double::isFinite), "age")
                .values()) {
            double mean = Arrays.stream(rows.numbers("value")).average().orElseThrow();
            panel.bubbles(
                    rows.numbers("year"),
                    Series.map(rows.numbers("age"), age -> Double.isNaN(age) ? withNoAge : age),
                    Series.map(rows.numbers("value"), value -> value / mean),
                    8,
                    Theme.faded(Theme.BLUE, 0.6));
        }
    }
}
