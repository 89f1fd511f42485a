package org.yearclass.notebook.internal.figures.samples;

import java.awt.Color;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.KeyAges;
import org.yearclass.composition.SamplingPlan;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.growth.LengthFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Age compositions and the keys behind them. */
public final class AgeFigures {
    private static final double LARGEST_BUBBLE = 26;

    private AgeFigures() {}

    public static String ageTitle(Frame ages) {
        return Series.where(ages, "plus_group", "true").size() > 0 ? "Age (the last is a plus group)" : "Age";
    }

    private static Plot grid(String title, Frame ages, int panels) {
        return new Plot(title, new Axis(ageTitle(ages)).whole(), new Axis("Proportion").fromZero())
                .layout(
                        panels == 1 ? 640 : 880,
                        panels > 6 ? 4 : Series.distinct(ages, "sex").size() == 3 ? 3 : 2,
                        panels > 6 ? 100 : 190);
    }

    public static Picture proportions(AgeComposition composition, int most) {
        Frame ages = Frame.of(composition.table());
        Map<String, Frame> groups = Series.groups(ages, "year", "sex");
        int sexes = Series.distinct(ages, "sex").size();
        int shown = Math.min(groups.size(), most / sexes * sexes);
        Plot plot = grid("Proportions at age", ages, shown);
        if (sexes == 3) {
            plot.layout(880, 3, shown > 6 ? 100 : 190);
        }
        groups.entrySet().stream().skip(groups.size() - shown).forEach(group -> {
            Frame rows = group.getValue();
            plot.panel(group.getKey())
                    .bars(
                            rows.numbers("age"),
                            rows.numbers("proportion"),
                            0.8,
                            Theme.faded(Theme.ofSex(rows.labels("sex")[0]), 0.5))
                    .intervals(
                            rows.numbers("age"),
                            rows.numbers("lower"),
                            rows.numbers("upper"),
                            Ink.line(Theme.INK, 1.1));
        });
        return plot.caption(((ages.hasValues("lower") ? "Lines are 95% bootstrap intervals." : "")
                                + LengthFigures.subsetNote(shown, groups.size(), "panels"))
                        .strip())
                .picture();
    }

    public static Picture cohorts(AgeComposition composition) {
        Frame ages = Frame.of(composition.table());
        Require.that(ages.hasValues("year"), "Year classes need years, and these samples have none.");
        double[] years = ages.numbers("year");
        Plot plot = new Plot(
                "Year classes through the years",
                new Axis("Year").whole().including(years[0] - 0.5, years[years.length - 1] + 0.5),
                new Axis("Year class").whole());
        double largest = Series.largest(ages.numbers("proportion"));
        Map<String, Frame> sexes = Series.groups(ages, "sex");
        int height = Math.max(
                220, Math.min(460, 16 * Series.distinct(ages, "year_class").size()));
        double diameter = Math.min(
                LARGEST_BUBBLE,
                1000.0 / sexes.size() / Series.distinct(ages, "year").size());
        sexes.forEach((sex, rows) -> plot.panel(sex)
                .reaching(Series.largest(ages.numbers("year_class")) + 0.5)
                .bubbles(
                        rows.numbers("year"),
                        rows.numbers("year_class"),
                        rows.numbers("proportion"),
                        diameter / Math.sqrt(largest),
                        Theme.faded(Theme.ofSex(sex), 0.55)));
        return plot.layout(sexes.size() > 1 ? 880 : 640, 3, height)
                .caption("Areas are in proportion to each year's fish; the largest is " + Words.percent(largest)
                        + ". A strong year class is a row of large circles."
                        + (Series.where(ages, "plus_group", "true").size() > 0
                                ? " The lowest circle of a year is its plus group."
                                : ""))
                .picture();
    }

    /** Ages are those of the first composition, so that a year class lines up whatever each calls its age. */
    public static Picture compared(String firstName, AgeComposition first, String secondName, AgeComposition second) {
        Frame one = Frame.of(first.table());
        Frame two = Frame.of(second.table());
        ToDoubleFunction<Frame> offset =
                ages -> ages.numbers("year")[0] - ages.numbers("age")[0] - ages.numbers("year_class")[0];
        double shift = offset.applyAsDouble(two) - offset.applyAsDouble(one);
        Map<String, Frame> others = Series.groups(two, "year", "sex");
        Map<String, Frame> groups = Series.groups(one, "year", "sex");
        int all = groups.size();
        groups.keySet().retainAll(others.keySet());
        Require.that(!groups.isEmpty(), "The two compositions share no year and sex. Use pooled() on both.");
        Plot plot = grid("Proportions at age compared", one, groups.size());
        groups.forEach((name, rows) -> {
            Panel panel = plot.panel(name);
            side(panel, rows, -0.2, plot.key(firstName, Ink.fill(Theme.faded(Theme.BLUE, 0.65))));
            side(
                    panel,
                    Objects.requireNonNull(others.get(name)),
                    0.2 + (Double.isNaN(shift) ? 0 : shift),
                    plot.key(secondName, Ink.fill(Theme.faded(Theme.colour(4), 0.75))));
        });
        return plot.caption(
                        ((one.hasValues("lower") || two.hasValues("lower") ? "Lines are 95% bootstrap intervals. " : "")
                                        + (groups.size() < Math.max(all, others.size())
                                                ? "Only the years and sexes in both are shown."
                                                : ""))
                                .strip())
                .picture();
    }

    private static void side(Panel panel, Frame rows, double shift, Ink ink) {
        double[] x = Series.map(rows.numbers("age"), age -> age + shift);
        panel.bars(x, rows.numbers("proportion"), 0.4, ink.colour())
                .intervals(x, rows.numbers("lower"), rows.numbers("upper"), Ink.line(Theme.INK, 0.8));
    }

    public static Picture key(KeyAges ages, int most) {
        Frame key = Series.ordered(Frame.of(ages.key()), "period", "subarea", "sex");
        Map<String, Frame> groups = Series.groups(key, Series.varying(key, "period", "subarea", "sex"));
        Plot plot = new Plot("Age-length key", new Axis("Length class (cm)"), new Axis("Age").whole());
        int columns = Math.min(groups.size(), Series.distinct(key, "sex").size() == 3 ? 3 : 2);
        double diameter = Math.max(
                5,
                Math.min(
                        14, 1000.0 / columns / Series.distinct(key, "length_cm").size()));
        groups.entrySet().stream().skip(Math.max(0, groups.size() - most)).forEach(group -> {
            Panel panel = plot.panel(group.getKey());
            Series.groups(group.getValue(), "filled").forEach((filled, rows) -> {
                Ink ink = filled.equals("true")
                        ? plot.key("Filled class", Ink.point(Theme.faded(Theme.RED, 0.7), 8))
                        : plot.key("Aged class", Ink.point(Theme.faded(Theme.BLUE, 0.7), 8));
                panel.bubbles(
                        rows.numbers("length_cm"),
                        rows.numbers("age"),
                        rows.numbers("proportion"),
                        diameter,
                        ink.colour());
            });
        });
        return plot.layout(columns > 1 ? 880 : 640, columns, 200)
                .caption("Areas are the proportions at age within each class."
                        + LengthFigures.subsetNote(most, groups.size(), "keys"))
                .picture();
    }

    public static Picture plan(SamplingPlan plan) {
        Frame designs = Frame.of(plan.table());
        String across = Stream.of("otoliths", "trips", "tows")
                .filter(column -> Series.distinct(designs, column).size() > 1)
                .findFirst()
                .orElse("otoliths");
        Plot plot = new Plot(
                "Precision of each design",
                new Axis("Number of " + across).fromZero(),
                new Axis("Mean weighted c.v.").fromZero());
        Panel panel = plot.panel("");
        int index = 0;
        for (Frame rows : Series.groups(designs, "trips", "tows").values()) {
            Color colour = Theme.colour(index);
            String name = (rows.hasValues("trips") ? rows.labels("trips")[0] + " trips, " : "") + rows.labels("tows")[0]
                    + " tows";
            panel.series(rows.numbers(across), rows.numbers("mean_weighted_cv"), Ink.line(colour, 1.3))
                    .series(
                            rows.numbers(across),
                            rows.numbers("mean_weighted_cv"),
                            plot.key(name, Ink.group(index++, 7)));
        }
        return plot.picture();
    }
}
