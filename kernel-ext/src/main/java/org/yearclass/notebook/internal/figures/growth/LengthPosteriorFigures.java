package org.yearclass.notebook.internal.figures.growth;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.math.Dense;
import org.yearclass.notebook.internal.figures.DrawFigures;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** The ages, components, growth and residuals of a length model's posterior. */
public final class LengthPosteriorFigures {
    /** Older ages are drawn as one, as the palette has no more colours. */
    private static final int COLOURED_AGES = 6;

    private static final Map<String, String> TITLES = Map.of(
            "linf_cm", "Linf (cm)",
            "k", "k (a year)",
            "t0", "t0 (years)",
            "cv", "C.v. of length",
            "cohort_lag", "Lag (years)",
            "season_amplitude", "Seasonal amplitude",
            "total_mortality", "Total mortality (a year)",
            "selectivity_l50_cm", "Length at 50% selection (cm)");

    private LengthPosteriorFigures() {}

    private static String doubt(LengthPosterior posterior) {
        return posterior.agesDetermined() ? "" : " (the ages are not determined)";
    }

    /** The last samples, by name. */
    private static List<Map.Entry<String, Frame>> lastOf(Map<String, Frame> samples, int most) {
        return samples.entrySet().stream()
                .skip(Math.max(0, samples.size() - most))
                .toList();
    }

    public static Picture ages(LengthPosterior posterior, int most) {
        Frame table = Frame.of(posterior.proportions());
        Map<String, Frame> samples = Series.groups(table, LengthFigures.panelColumns(table));
        int plusAge = (int) Series.largest(table.numbers("age"));
        Plot plot = LengthFigures.grid(
                "Ages in each sample" + doubt(posterior),
                new Axis("Age (years)").whole().labelled(age -> Math.round(age) + (age == plusAge ? "+" : "")),
                Math.min(most, samples.size()));
        for (var sample : lastOf(samples, most)) {
            Frame rows = sample.getValue();
            plot.panel(sample.getKey())
                    .bars(
                            rows.numbers("age"),
                            rows.numbers("proportion"),
                            0.8,
                            plot.key("Estimate", Ink.fill(Theme.faded(Theme.BLUE, 0.55)))
                                    .colour())
                    .intervals(
                            rows.numbers("age"),
                            rows.numbers("lower"),
                            rows.numbers("upper"),
                            plot.key("95% interval", Ink.line(Theme.INK, 1)));
        }
        return plot.caption(LengthFigures.subsetNote(most, samples.size(), "samples")
                        .strip())
                .picture();
    }

    public static Picture components(LengthPosterior posterior, int most) {
        Frame classes = LengthFigures.withFish(Frame.of(posterior.residuals()), 0.001);
        String[] names = LengthFigures.panelColumns(classes);
        Map<String, Frame> samples = Series.groups(classes, names);
        Frame all = Frame.of(posterior.cohorts());
        Map<String, Frame> cohorts = Series.groups(all, names);
        double[] ages = Frame.of(posterior.proportions()).numbers("age");
        int firstAge = (int) ages[0];
        int plusAge = (int) Series.largest(ages);
        int olderFrom = Math.min(plusAge, firstAge + COLOURED_AGES);
        Plot plot = LengthFigures.grid(
                        "Each age's part of the lengths" + doubt(posterior),
                        new Axis("Length (cm)"),
                        Math.min(most, samples.size()))
                .freeY();
        Color observed =
                plot.key("Observed", Ink.fill(Theme.faded(Theme.PALE, 0.7))).colour();
        Ink total = plot.key("All ages", Ink.line(Theme.INK, 1.3));
        for (var sample : lastOf(samples, most)) {
            Frame rows = sample.getValue();
            double[] length = rows.numbers("centre_cm");
            Frame parts = Series.where(
                    Objects.requireNonNull(cohorts.get(sample.getKey())),
                    "centre_cm",
                    cm -> cm >= length[0] && cm <= length[length.length - 1]);
            Panel panel =
                    plot.panel(sample.getKey()).bars(length, rows.numbers("observed"), length[1] - length[0], observed);
            for (int each = firstAge; each < olderFrom; each++) {
                int age = each;
                Frame part = Series.where(parts, "age", value -> value == age);
                Ink ink = plot.key("Age " + age, Ink.line(Theme.colour(age - firstAge), 1.3));
                if (Dense.sum(part.numbers("predicted")) > 0.003) {
                    panel.band(
                                    part.numbers("centre_cm"),
                                    part.numbers("lower"),
                                    part.numbers("upper"),
                                    Theme.faded(ink.colour(), 0.13))
                            .series(part.numbers("centre_cm"), part.numbers("predicted"), ink);
                }
            }
            Frame older = Series.where(parts, "age", age -> age >= olderFrom);
            double[][] sum = Series.totals(older.numbers("centre_cm"), older.numbers("predicted"));
            Ink ofOlder = plot.key(olderFrom + "+", Ink.dashed(Theme.MUTED));
            if (older.size() > 0) {
                panel.series(sum[0], sum[1], ofOlder);
            }
            panel.series(length, rows.numbers("predicted"), total);
        }
        return plot.caption("Lines are posterior means, and bands hold 95%. Bands that overlap widely mean that those"
                        + " lengths could be of either age."
                        + LengthFigures.subsetNote(most, samples.size(), "samples"))
                .picture();
    }

    /** Each sample stands on its date, and the growth curve of each year class runs through them. */
    public static Picture tracks(LengthPosterior posterior) {
        Frame classes = LengthFigures.withFish(Frame.of(posterior.residuals()), 0.002);
        double longest = Series.largest(classes.numbers("centre_cm"));
        // A long series has so many year classes that more curves would hide its lengths.
        int mostCurves = Series.distinct(classes, "date").size() > 15 ? 3 : Integer.MAX_VALUE;
        Frame curves = Series.where(
                Series.where(Frame.of(posterior.tracks()), "length_cm", cm -> cm <= longest),
                "curve",
                curve -> curve <= mostCurves);
        Plot plot = new Plot(
                "Growth through the modes" + doubt(posterior),
                new Axis("Date").dates(),
                new Axis("Length (cm)").fromZero());
        Color grey = plot.key("Observed lengths", Ink.fill(Theme.faded(Theme.MUTED, 0.55)))
                .colour();
        Ink typical = plot.key("Year classes in a typical draw", Ink.line(Theme.BLUE, 1.2));
        Ink other = plot.key("In other draws", Ink.line(Theme.faded(Theme.BLUE, 0.25), 0.8));
        Series.groups(classes, Series.varying(classes, "source", "sex")).forEach((name, rows) -> {
            Panel panel = plot.panel(name);
            Frame own =
                    Series.where(Series.where(curves, "sex", rows.labels("sex")[0]), "stock", rows.labels("stock")[0]);
            Series.groups(own, "curve", "year_class", "cohort").values().stream()
                    .filter(track -> track.size() > 1)
                    .forEach(track -> panel.series(
                            track.numbers("date"),
                            track.numbers("length_cm"),
                            track.numbers("curve")[0] == 1 ? typical : other));
            CohortFigures.drawOnDates(panel, rows, grey);
        });
        return plot.layout(880, 1, 300)
                .caption(
                        "Each sample is scaled to its own tallest class. Where the pale curves fan out, growth is in doubt.")
                .picture();
    }

    public static Picture growth(LengthPosterior posterior) {
        Frame table = Frame.of(posterior.meanLengthAtAge());
        Plot plot = new Plot(
                "Mean length at age" + doubt(posterior),
                new Axis("Age (years)").whole(),
                new Axis("Length (cm)").fromZero());
        Map<String, Frame> stocks = Series.groups(table, Series.varying(table, "stock"));
        stocks.forEach((stock, ofStock) -> {
            Panel panel = plot.panel(stock);
            Series.groups(ofStock, "sex")
                    .forEach((sex, rows) -> panel.band(
                                    rows.numbers("age"),
                                    rows.numbers("lower"),
                                    rows.numbers("upper"),
                                    Theme.faded(Theme.ofSex(sex), 0.15))
                            .series(
                                    rows.numbers("age"),
                                    rows.numbers("length_cm"),
                                    plot.key(sex, Ink.line(Theme.ofSex(sex), 1.8))));
        });
        return plot.layout(stocks.size() > 1 ? 880 : 640, 2, 260)
                .caption("Bands hold 95% of the posterior of the mean. Single fish vary beyond them.")
                .picture();
    }

    public static Picture residuals(LengthPosterior posterior) {
        Frame table = LengthFigures.withFish(Frame.of(posterior.residuals()));
        Picture byLength = ResidualFigures.byLength(table, 640);
        return Series.distinct(table, "date").size() > 1
                ? Picture.above(ResidualFigures.byDate(table, 7), byLength)
                : byLength;
    }

    public static Picture priors(LengthPosterior posterior) {
        Frame draws = Frame.of(posterior.draws());
        List<Field> prior = new ArrayList<>();
        List<Field> after = new ArrayList<>();
        Series.groups(draws, "parameter", "sex", "stock", "source", "applies_to")
                .values()
                .forEach(rows -> {
                    String title = titleOf(rows, draws);
                    prior.add(valuesOf(title, rows, "prior"));
                    after.add(valuesOf(title, rows, "posterior"));
                });
        Frame priors = new Frame("prior", prior);
        return DrawFigures.densities(priors.columnNames(), "Prior", priors, "Posterior", new Frame("posterior", after));
    }

    private static String titleOf(Frame rows, Frame all) {
        String parameter = rows.labels("parameter")[0];
        String[] groups =
                Series.varying(Series.where(all, "parameter", parameter), "sex", "stock", "source", "applies_to");
        return String.join(
                ", ",
                Stream.concat(
                                Stream.of(TITLES.getOrDefault(parameter, parameter)),
                                Arrays.stream(groups).map(group -> rows.labels(group)[0]))
                        .toList());
    }

    private static Field valuesOf(String title, Frame rows, String distribution) {
        return Field.of(
                title,
                Field.Kind.NUMBER,
                Series.where(rows, "distribution", distribution).numbers("value"));
    }
}
