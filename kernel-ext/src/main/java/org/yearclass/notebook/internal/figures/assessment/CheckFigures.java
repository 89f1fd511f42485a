package org.yearclass.notebook.internal.figures.assessment;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.FrancisWeighting;
import org.yearclass.assessment.HindcastSkill;
import org.yearclass.assessment.Jitter;
import org.yearclass.assessment.Profile;
import org.yearclass.assessment.Retrospective;
import org.yearclass.assessment.SimulatedRefits;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** The checks on a fit. */
public final class CheckFigures {
    private static final int MOST_TERMS = 6;

    /** A rise beyond this rules a value out. A catch penalty can reach thousands, which would flatten the rest. */
    private static final double HIGHEST_RISE = 12;

    private CheckFigures() {}

    /** A line that stops where it crosses the highest rise. */
    private static void drawRise(Panel panel, double[] x, double[] rise, Ink ink) {
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        for (int i = 0; i < x.length; i++) {
            if (i > 0 && (rise[i] > HIGHEST_RISE) != (rise[i - 1] > HIGHEST_RISE)) {
                across.add(x[i - 1] + (x[i] - x[i - 1]) * (HIGHEST_RISE - rise[i - 1]) / (rise[i] - rise[i - 1]));
                up.add(HIGHEST_RISE);
            }
            across.add(x[i]);
            up.add(rise[i] > HIGHEST_RISE ? Double.NaN : rise[i]);
        }
        panel.series(across.build().toArray(), up.build().toArray(), ink);
    }

    public static Picture profile(Profile profile) {
        Frame all = Frame.of(profile.table());
        Frame total = Series.where(all, "kind", "total");
        List<Frame> terms = Series.groups(
                        all.where(row -> !all.field("kind").textAt(row).equals("total")), "kind", "term")
                .values()
                .stream()
                .filter(rows -> Series.largest(rows.numbers("change")) > 1e-6)
                .sorted(Comparator.comparingDouble(rows -> -Series.largest(rows.numbers("change"))))
                .toList();
        Plot plot = new Plot(
                "Likelihood profile",
                new Axis(all.labels("parameter")[0]),
                new Axis("Rise in the objective from its own least").fromZero());
        Panel panel = plot.panel("");
        for (int t = terms.size() - 1; t >= MOST_TERMS; t--) {
            drawRise(panel, total.numbers("value"), terms.get(t).numbers("change"), Ink.line(Theme.PALE, 1));
        }
        drawRise(panel, total.numbers("value"), total.numbers("change"), plot.key("Total", Ink.line(Theme.INK, 2.6)));
        for (int t = 0; t < Math.min(MOST_TERMS, terms.size()); t++) {
            drawRise(
                    panel,
                    total.numbers("value"),
                    terms.get(t).numbers("change"),
                    plot.key(
                            terms.get(t).labels("term")[0]
                                    + (terms.get(t).labels("kind")[0].equals("prior") ? " prior" : ""),
                            Ink.line(Theme.colour(t), 1.5).variant(t % 3)));
        }
        return plot.caption((terms.size() > MOST_TERMS ? "The terms that change least are in grey. " : "")
                        + (Series.largest(all.numbers("change")) > HIGHEST_RISE ? "Lines stop at a rise of 12." : ""))
                .picture();
    }

    public static Picture retrospective(Retrospective peels) {
        Plot plot = new Plot("Retrospective", new Axis("Year").whole(), new Axis("Biomass (thousand t)").fromZero())
                .freeY();
        List<Frame> stocks =
                List.copyOf(Series.groups(Frame.of(peels.table()), "stock").values());
        for (Frame stock : stocks) {
            Panel panel = plot.panel(stock.labels("stock")[0] + ": Mohn's rho "
                    + Words.rounded(peels.mohnsRho().doubleColumn("rho").getDouble(stocks.indexOf(stock)), 2));
            int index = 0;
            for (Frame rows : Series.groups(stock, "last_year").values()) {
                Color colour = index++ == 0 ? Theme.INK : Theme.colour((index - 2) % 6);
                Frame last = rows.at(new int[] {rows.size() - 1});
                panel.series(
                                rows.numbers("year"),
                                Series.thousands(rows.numbers("biomass_t")),
                                plot.key("To " + last.labels("year")[0], Ink.line(colour, index == 1 ? 2.2 : 1.2)))
                        .series(
                                last.numbers("year"),
                                Series.thousands(last.numbers("biomass_t")),
                                Ink.point(colour, 6));
            }
        }
        return FitFigures.byStock(plot, stocks.size()).picture();
    }

    public static Picture jitter(Jitter jitter) {
        Plot plot = new Plot(
                        "Fits from scattered starts",
                        new Axis("Objective less the fit's").including(-0.05, 0.05),
                        new Axis("B0 (thousand t)").fromZero())
                .freeY();
        Map<String, Frame> stocks = Series.groups(Frame.of(jitter.table()), "stock");
        stocks.forEach((stock, all) -> {
            Panel panel = plot.panel(stock)
                    .vertical(0, Ink.dashed(Theme.MUTED))
                    .reaching(1.1e-3 * Series.largest(all.numbers("b0_t")));
            Series.groups(all, "converged")
                    .forEach((converged, rows) -> panel.series(
                            rows.numbers("change"),
                            Series.thousands(rows.numbers("b0_t")),
                            converged.equals("true")
                                    ? plot.key("Converged", Ink.point(Theme.faded(Theme.BLUE, 0.5), 8))
                                    : plot.key(
                                            "Did not converge",
                                            Ink.point(Theme.RED, 8).variant(4))));
        });
        return FitFigures.byStock(plot, stocks.size())
                .caption("Runs that reach the same minimum lie on one point.")
                .picture();
    }

    public static Picture meanAges(FrancisWeighting weighting) {
        List<String> measures = Series.distinct(Frame.of(weighting.meanAges()), "measure");
        String what = measures.stream()
                .map(measure -> measure.equals("age") ? "age" : "length class (cm)")
                .collect(Collectors.joining(" or "));
        Plot plot = new Plot("Means after weighting", new Axis("Year").whole(), new Axis("Mean " + what)).freeY();
        Map<String, Frame> series = Series.groups(Frame.of(weighting.meanAges()), "series");
        series.forEach((name, rows) -> plot.panel(name)
                .intervals(
                        rows.numbers("year"),
                        Series.plus(rows.numbers("observed"), -1.96, rows.numbers("se")),
                        Series.plus(rows.numbers("observed"), 1.96, rows.numbers("se")),
                        Ink.line(Theme.faded(Theme.INK, 0.4), 1))
                .series(
                        rows.numbers("year"),
                        rows.numbers("observed"),
                        plot.key("Observed, with 95% interval", Ink.point(Theme.INK, 5)))
                .series(
                        rows.numbers("year"),
                        rows.numbers("predicted"),
                        plot.key("Predicted", Ink.line(Theme.BLUE, 1.7))));
        return plot.layout(series.size() > 1 ? 880 : 640, 3, 160).picture();
    }

    public static Picture hindcast(HindcastSkill skill) {
        Plot plot = new Plot("Hindcast", new Axis("Year").whole(), new Axis("Index over its mean").fromZero()).freeY();
        Map<String, Frame> series = Series.groups(Frame.of(skill.predictions()), "series");
        series.forEach((name, rows) -> {
            double[] years = rows.numbers("year");
            double mean = StatUtils.mean(rows.numbers("observed"));
            Function<String, double[]> scaled = column -> Series.map(rows.numbers(column), value -> value / mean);
            double[] spread = Series.map(rows.numbers("cv"), cv -> Math.exp(1.96 * Math.sqrt(Math.log1p(cv * cv))));
            plot.panel(name)
                    .intervals(
                            years,
                            Series.over(scaled.apply("observed"), spread),
                            Series.over(scaled.apply("observed"), Series.map(spread, factor -> 1 / factor)),
                            Ink.line(Theme.faded(Theme.INK, 0.4), 1))
                    .series(
                            years,
                            scaled.apply("observed"),
                            plot.key("Observed, with 95% interval", Ink.point(Theme.INK, 6)))
                    .series(
                            years,
                            scaled.apply("predicted"),
                            plot.key(
                                    "Predicted from earlier data",
                                    Ink.point(Theme.BLUE, 9).variant(3)))
                    .series(
                            years,
                            scaled.apply("previous"),
                            plot.key("The value before", Ink.point(Theme.RED, 7).variant(4)));
        });
        return plot.layout(series.size() > 1 ? 880 : 640, 3, 190).picture();
    }

    public static Picture refits(SimulatedRefits refits) {
        Map<String, Frame> quantities = Series.groups(Frame.of(refits.replicates()), "stock", "quantity");
        List<String> names = List.copyOf(quantities.keySet());
        Plot plot = new Plot(
                "Errors of refits to simulated data",
                new Axis("Estimate over truth, less 1").including(0),
                new Axis("").categories(names).reversed());
        Panel panel = plot.panel("").vertical(0, Ink.dashed(Theme.MUTED));
        quantities.forEach((name, rows) -> panel.series(
                        rows.numbers("relative_error"),
                        Series.jittered(
                                Series.map(rows.numbers("relative_error"), unused -> names.indexOf(name)), 0.25),
                        plot.key("Refit", Ink.point(Theme.faded(Theme.BLUE, 0.4), 4)))
                .series(
                        new double[] {Replicates.quantile(rows.numbers("relative_error"), 0.5)},
                        new double[] {names.indexOf(name)},
                        plot.key("Median", Ink.point(Theme.RED, 10).variant(3))));
        return plot.layout(640, 1, 20 + 36 * names.size()).picture();
    }
}
