package org.yearclass.notebook.internal.figures.advice;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.advice.internal.sheet.SheetTables;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** The four standard plots of an advice sheet, and the Kobe plot. */
public final class SheetFigures {
    /** A band is cut off at this multiple of the highest estimate, so that one doubtful year cannot flatten the rest. */
    private static final double TALLEST_BAND = 2.5;

    private static final Color AMBER = new Color(0xE69F00);

    private SheetFigures() {}

    private static SheetTables tablesOf(AdviceSheet sheet) {
        return new SheetTables(
                Frame.of(sheet.history()), Frame.of(sheet.referencePoints()), Frame.of(sheet.catchOptions()));
    }

    public static Picture history(AdviceSheet sheet) {
        SheetTables tables = tablesOf(sheet);
        Frame rows = tables.history();
        Plot plot = new Plot("", new Axis("Year").whole(), new Axis("").fromZero())
                .layout(880, 2, 190)
                .freeY();
        double[] catches = rows.numbers("catch_t");
        plot.panel(title(sheet, rows, "catch_t"))
                .bars(rows.numbers("year"), Series.map(catches, t -> t / unit(catches)), 0.8, Theme.MUTED);
        boolean cut = false;
        for (String column : List.of("recruits", "fishing_mortality", "biomass_t")) {
            if (rows.hasValues(column)) {
                Panel panel = plot.panel(title(sheet, rows, column));
                cut |= drawEstimates(plot, panel, rows, column);
                if (!column.equals("recruits")) {
                    drawReferences(plot, panel, tables, column);
                }
            }
        }
        return plot.caption(cut ? "Intervals are cut off at 2.5 times the highest estimate." : "")
                .picture();
    }

    /** Gives whether the band was cut off. */
    private static boolean drawEstimates(Plot plot, Panel panel, Frame rows, String column) {
        double[] years = rows.numbers("year");
        double[] values = rows.numbers(column);
        double unit = unit(values);
        double top = TALLEST_BAND * Series.largest(values);
        if (rows.hasValues(column + "_upper")) {
            panel.band(
                    years,
                    Series.map(rows.numbers(column + "_lower"), value -> Math.max(0, value) / unit),
                    Series.map(rows.numbers(column + "_upper"), value -> Math.min(top, value) / unit),
                    plot.key("95% interval", Ink.fill(Theme.faded(Theme.BLUE, 0.2)))
                            .colour());
        }
        panel.series(years, Series.map(values, value -> value / unit), plot.key("Estimate", Ink.line(Theme.BLUE, 2)));
        return Series.largest(rows.numbers(column + "_upper")) > top;
    }

    private static void drawReferences(Plot plot, Panel panel, SheetTables tables, String column) {
        String prefix = column.equals("biomass_t") ? "biomass" : "f";
        double unit = unit(tables.history().numbers(column));
        tables.reference(prefix + "_target")
                .ifPresent(
                        point -> panel.horizontal(point.value() / unit, plot.key("Target", Ink.dashed(Theme.GREEN))));
        tables.reference(prefix + "_limit")
                .ifPresent(point -> panel.horizontal(
                        point.value() / unit,
                        plot.key("Limit", Ink.dashed(Theme.RED).variant(3))));
    }

    /** 1, a thousand, a million or a billion: whichever leaves the largest value under 10,000. */
    private static double unit(double[] values) {
        double unit = 1;
        while (Series.largest(values) / unit >= 10_000 && unit < 1e9) {
            unit *= 1000;
        }
        return unit;
    }

    private static String title(AdviceSheet sheet, Frame rows, String column) {
        String multiple = List.of("", "thousand", "million", "billion")
                .get((int) Math.round(Math.log10(unit(rows.numbers(column))) / 3));
        String unit =
                switch (column) {
                    case "fishing_mortality" -> "per year";
                    case "recruits" -> multiple.isEmpty() ? "" : multiple + "s";
                    default -> (multiple + " t").strip();
                };
        return capitalised(sheet.title(column)) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Empty if the sheet lacks a target for biomass or for fishing mortality. */
    public static Optional<Picture> kobe(AdviceSheet sheet) {
        SheetTables tables = tablesOf(sheet);
        if (tables.reference("biomass_target").isEmpty()
                || tables.reference("f_target").isEmpty()) {
            return Optional.empty();
        }
        double[] bothKnown = Series.plus(
                ratio(tables, "biomass_t", "biomass_target", ""),
                1,
                ratio(tables, "fishing_mortality", "f_target", ""));
        int[] rows = tables.history().rowsWhere(row -> Double.isFinite(bothKnown[row]));
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(kobe(
                        sheet,
                        new SheetTables(tables.history().at(rows), tables.referencePoints(), tables.catchOptions())));
    }

    private static Picture kobe(AdviceSheet sheet, SheetTables tables) {
        double[] x = ratio(tables, "biomass_t", "biomass_target", "");
        double[] y = ratio(tables, "fishing_mortality", "f_target", "");
        int last = x.length - 1;
        double right = Math.max(2, 1.15 * Series.largest(x));
        double top = Math.max(2, 1.15 * Series.largest(y));
        Plot plot = new Plot(
                        "Kobe plot",
                        new Axis(capitalised(sheet.title("biomass_t")) + " over " + label(tables, "biomass_target"))
                                .fromZero(),
                        new Axis("Fishing mortality over " + label(tables, "f_target")).fromZero())
                .layout(560, 1, 360);
        Panel panel = plot.panel("")
                .cell(0.5, (1 + top) / 2, 1, top - 1, Theme.faded(Theme.RED, 0.22))
                .cell((1 + right) / 2, 0.5, right - 1, 1, Theme.faded(Theme.GREEN, 0.18))
                .cell(0.5, 0.5, 1, 1, Theme.faded(AMBER, 0.14))
                .cell((1 + right) / 2, (1 + top) / 2, right - 1, top - 1, Theme.faded(AMBER, 0.14))
                .series(x, y, Ink.line(Theme.MUTED, 1))
                .series(x, y, plot.key("Each year", Ink.point(Theme.MUTED, 4)));
        double[] across = {
            ratio(tables, "biomass_t", "biomass_target", "_lower")[last],
            Math.min(right, ratio(tables, "biomass_t", "biomass_target", "_upper")[last])
        };
        double[] up = {
            ratio(tables, "fishing_mortality", "f_target", "_lower")[last],
            Math.min(top, ratio(tables, "fishing_mortality", "f_target", "_upper")[last])
        };
        String[] years = tables.history().labels("year");
        boolean intervals = Double.isFinite(across[0] + across[1] + up[0] + up[1]);
        if (intervals) {
            panel.series(across, new double[] {y[last], y[last]}, Ink.line(Theme.BLUE, 1.5))
                    .series(new double[] {x[last], x[last]}, up, Ink.line(Theme.BLUE, 1.5));
        }
        panel.series(
                        new double[] {x[0]},
                        new double[] {y[0]},
                        plot.key(years[0], Ink.point(Theme.INK, 9).variant(2)))
                .series(
                        new double[] {x[last]},
                        new double[] {y[last]},
                        plot.key(years[last] + (intervals ? ", with 95% intervals" : ""), Ink.point(Theme.BLUE, 11)));
        return plot.caption("Top left: a small stock fished hard. Bottom right: a large stock fished lightly.")
                .picture();
    }

    private static String label(SheetTables tables, String role) {
        return tables.reference(role).orElseThrow().label();
    }

    private static double[] ratio(SheetTables tables, String column, String role, String suffix) {
        String own = SheetTables.ratioColumn(role);
        double reference = tables.reference(role).orElseThrow().value();
        return tables.history().hasValues(own)
                ? tables.history().numbers(own + suffix)
                : Series.map(tables.history().numbers(column + suffix), value -> value / reference);
    }
}
