package org.yearclass.notebook.internal.figures.growth;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.lengthadvice.LengthCatchCurve;
import org.yearclass.lengthadvice.LengthIndicators;
import org.yearclass.lengthadvice.NaturalMortality;
import org.yearclass.lengthadvice.SpawningPotential;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Spawning potential, catch curves, indicators and natural mortality from lengths. */
public final class LengthAdviceFigures {
    private static final String ALL_SAMPLES = "All samples";
    private static final Map<String, String> INDICATOR_TITLES = Map.of(
            "lc_over_lmat", "First capture / length at maturity",
            "l25_over_lmat", "Lower quartile / length at maturity",
            "lmax5_over_linf", "Mean of the longest 5% / Linf",
            "pmega", "Share of mega-spawners",
            "lmean_over_lopt", "Mean length / optimal length",
            "lmean_over_lfem", "Mean length / that at F = M");

    private LengthAdviceFigures() {}

    private static Axis yearAxis(Frame frame) {
        double[] years = frame.numbers("year");
        return frame.hasValues("year")
                ? new Axis("Year").whole().including(years[0] - 0.5, Series.largest(years) + 0.5)
                : new Axis("").categories(List.of(ALL_SAMPLES));
    }

    /** Estimates with their intervals. Those of no year are drawn at 0. */
    private static void drawByYear(Plot plot, Panel panel, Frame rows, List<String> columns, String label, Ink ink) {
        if (rows.size() > 0) {
            double[] years = Series.map(rows.numbers("year"), year -> Double.isNaN(year) ? 0 : year);
            panel.intervals(
                            years,
                            rows.numbers(columns.get(1)),
                            rows.numbers(columns.get(2)),
                            Ink.line(ink.colour(), 1.3))
                    .series(years, rows.numbers(columns.get(0)), plot.key(label, ink));
        }
    }

    public static Picture ratios(SpawningPotential spr) {
        Frame rows = Frame.of(spr.table());
        Plot plot = new Plot(
                "Spawning potential ratio",
                yearAxis(rows),
                new Axis("Share of unfished eggs per recruit").fromZero().including(1));
        Panel panel = plot.panel("")
                .horizontal(0.4, plot.key("Usual target", Ink.dashed(Theme.GREEN)))
                .horizontal(0.2, plot.key("Usual limit", Ink.dashed(Theme.RED).variant(3)));
        List<String> columns = List.of("spr", "spr_lower", "spr_upper");
        Frame usable = Series.where(rows, "usable", flag -> flag > 0);
        Frame doubtful = Series.where(rows, "usable", flag -> flag == 0);
        drawByYear(plot, panel, usable, columns, "Estimate", Ink.point(Theme.BLUE, 8));
        drawByYear(
                plot,
                panel,
                doubtful,
                columns,
                "With a serious warning",
                Ink.point(Theme.MUTED, 8).variant(4));
        return plot.caption("Lines are 95% intervals. Each year is fitted alone.")
                .picture();
    }

    private static Plot grid(Plot plot, int panels) {
        return plot.layout(
                panels > 1 ? 880 : 640, panels > 6 || panels == 4 ? 4 : 3, panels > 6 ? 115 : panels > 1 ? 160 : 260);
    }

    private static int[] lastRows(Frame table, int most) {
        return IntStream.range(Math.max(0, table.size() - most), table.size()).toArray();
    }

    private static String title(Frame table, String column, int row) {
        String period = table.labels(column)[row];
        return (period.isEmpty() || period.equals("all") ? ALL_SAMPLES : period)
                + (table.numbers("usable")[row] > 0 ? "" : " (serious warning)");
    }

    public static Picture lengths(SpawningPotential spr, int most) {
        Frame years = Frame.of(spr.table());
        Frame all = Frame.of(spr.fitted());
        Plot plot = new Plot("Lengths and their fit", new Axis("Length (cm)"), new Axis("Proportion").fromZero());
        int[] shown = lastRows(years, most);
        for (int row : shown) {
            Frame rows = Series.where(all, "year", years.labels("year")[row]);
            double[] length = rows.numbers("centre_cm");
            plot.panel(title(years, "year", row))
                    .bars(
                            length,
                            rows.numbers("observed"),
                            length[1] - length[0],
                            plot.key("Observed", Ink.fill(Theme.PALE)).colour())
                    .series(length, rows.numbers("predicted"), plot.key("Fitted", Ink.line(Theme.BLUE, 1.5)))
                    .series(length, rows.numbers("unfished"), plot.key("If unfished", Ink.dashed(Theme.INK)));
        }
        return grid(plot, shown.length)
                .caption("Fishing shows as a lack of large fish, against an unfished stock in the same gear."
                        + LengthFigures.subsetNote(most, years.size(), "years"))
                .picture();
    }

    public static Picture catchCurves(LengthCatchCurve curve, int most) {
        Frame periods = Frame.of(curve.table());
        Frame all = Series.where(Frame.of(curve.points()), "log_number_per_year", Double::isFinite);
        Plot plot = new Plot(
                "Length-converted catch curves",
                new Axis("Relative age (years)").fromZero(),
                new Axis("ln(fish / years in the class)"));
        int[] shown = lastRows(periods, most);
        for (int row : shown) {
            Frame rows = Series.where(all, "period", periods.labels("period")[row]);
            Frame used = Series.where(rows, "used", flag -> flag > 0);
            Frame others = Series.where(rows, "used", flag -> flag == 0);
            plot.panel(title(periods, "period", row))
                    .series(
                            used.numbers("relative_age"),
                            used.numbers("log_number_per_year"),
                            plot.key("Used", Ink.point(Theme.BLUE, 5)))
                    .series(
                            others.numbers("relative_age"),
                            others.numbers("log_number_per_year"),
                            plot.key("Not used", Ink.point(Theme.PALE, 5).variant(2)))
                    .series(
                            used.numbers("relative_age"),
                            used.numbers("predicted"),
                            plot.key("Line, whose slope is −Z", Ink.line(Theme.RED, 1.4)));
        }
        return grid(plot, shown.length)
                .caption("Classes that are empty or reach Linf cannot be drawn."
                        + LengthFigures.subsetNote(most, periods.size(), "curves"))
                .picture();
    }

    /** Of the last period, which is all years together if there are several. */
    public static Picture perRecruit(LengthCatchCurve curve) {
        Frame periods = Frame.of(curve.table());
        int last = periods.size() - 1;
        Frame rows = Series.where(Frame.of(curve.perRecruit()), "period", periods.labels("period")[last]);
        double[] f = rows.numbers("f");
        Plot plot = new Plot(
                "Yield and biomass per recruit",
                new Axis("Fishing mortality F (per year)").fromZero(),
                new Axis("Share of the greatest shown").fromZero());
        Panel panel = plot.panel(title(periods, "period", last));
        double from = Math.max(0, periods.numbers("f_lower")[last]);
        double to = Math.min(Series.largest(f), periods.numbers("f_upper")[last]);
        if (to > from) {
            Ink band = plot.key("95% interval of F", Ink.fill(Theme.faded(Theme.RED, 0.12)));
            panel.cell((from + to) / 2, 0.5, to - from, 1, band.colour());
        }
        double present = periods.numbers("f")[last];
        if (present >= 0) {
            panel.vertical(present, plot.key("Estimated F", Ink.line(Theme.RED, 1.4)));
        }
        panel.vertical(periods.numbers("f_01")[last], plot.key("F0.1", Ink.dashed(Theme.GREEN)))
                .series(f, ofLargest(rows.numbers("relative_yield")), plot.key("Yield", Ink.line(Theme.BLUE, 1.8)))
                .series(
                        f,
                        ofLargest(rows.numbers("relative_biomass")),
                        plot.key("Biomass", Ink.line(Theme.INK, 1.4).variant(3)));
        return plot.caption(present >= 0 ? "" : "The estimate of F is below zero, and is not drawn.")
                .picture();
    }

    private static double[] ofLargest(double[] values) {
        double largest = Series.largest(values);
        return Series.map(values, value -> value / largest);
    }

    public static Picture indicators(LengthIndicators indicators) {
        Frame all = Frame.of(indicators.againstReferences());
        Plot plot = new Plot("Length indicators", yearAxis(all), new Axis("Indicator").fromZero()).freeY();
        Map<String, Frame> each = Series.groups(all, "indicator");
        List<String> columns = List.of("value", "lower", "upper");
        each.forEach((name, rows) -> {
            Panel panel = plot.panel(INDICATOR_TITLES.getOrDefault(name, name))
                    .horizontal(rows.numbers("reference")[0], plot.key("Reference", Ink.dashed(Theme.INK)));
            Frame clear = Series.where(rows, "clear", flag -> flag > 0);
            Frame unclear = Series.where(rows, "clear", flag -> flag == 0);
            Frame met = Series.where(clear, "met", flag -> flag > 0);
            Frame failed = Series.where(clear, "met", flag -> flag == 0);
            drawByYear(plot, panel, met, columns, "Met", Ink.point(Theme.BLUE, 6));
            drawByYear(
                    plot,
                    panel,
                    failed,
                    columns,
                    "Not met",
                    Ink.point(Theme.RED, 7).variant(1));
            drawByYear(
                    plot,
                    panel,
                    unclear,
                    columns,
                    "Could be either",
                    Ink.point(Theme.MUTED, 6).variant(2));
        });
        boolean usable = Series.where(Frame.of(indicators.table()), "usable", flag -> flag == 0)
                        .size()
                == 0;
        return plot.layout(880, each.size() == 4 ? 2 : 3, 150)
                .caption("Lines are 95% intervals. Mega-spawners are at least 10% longer than the optimal length, at"
                        + " which an unfished year class weighs most." + (usable ? "" : " Serious warnings apply."))
                .picture();
    }

    public static Picture mortality(NaturalMortality mortality) {
        Frame rows = Frame.of(mortality.table());
        double[] at = IntStream.range(0, rows.size()).asDoubleStream().toArray();
        Plot plot = new Plot(
                "Natural mortality by formula",
                new Axis("Formula").categories(List.of(rows.labels("method"))),
                new Axis("M (per year, log scale)").log());
        plot.panel("")
                .intervals(at, rows.numbers("lower"), rows.numbers("upper"), Ink.line(Theme.BLUE, 1.3))
                .series(at, rows.numbers("m"), Ink.point(Theme.BLUE, 8));
        return plot.layout(640, 1, 200).caption("Lines are 95% intervals.").picture();
    }
}
