package org.yearclass.notebook.internal.figures.growth;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.growth.LengthFit;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Cohorts through time, and the evidence for a length model's growth. */
public final class CohortFigures {
    private static final int STEPS_SHOWN = 12;
    private static final double TOO_THIN_TO_SEE = 0.004;

    private CohortFigures() {}

    /** Each sample stands on its date, and each year class's fitted mean length runs through them. */
    public static Picture tracks(LengthFit fit) {
        Frame classes = LengthFigures.withFish(Frame.of(fit.residuals().table()), TOO_THIN_TO_SEE);
        String[] names = Series.varying(classes, "source", "sex");
        Map<String, Frame> cohorts =
                Series.groups(Series.where(Frame.of(fit.proportions()), "plus_group", "false"), names);
        Plot plot = new Plot("Cohort tracks", new Axis("Date").dates(), new Axis("Length (cm)"));
        Color grey = plot.key("Observed lengths", Ink.fill(Theme.faded(Theme.MUTED, 0.45)))
                .colour();
        Series.groups(classes, names).forEach((name, rows) -> {
            Panel panel = plot.panel(name);
            drawOnDates(panel, rows, grey);
            Series.groups(Objects.requireNonNull(cohorts.get(name)), "year_class")
                    .values()
                    .forEach(track -> drawTrack(plot, panel, Series.sorted(track, "date")));
        });
        return plot.layout(880, 1, 220)
                .caption(
                        "Each sample is scaled to its own tallest class. Dots have areas in proportion to the cohort's share of the sample.")
                .picture();
    }

    /** Stands each sample's lengths on its date. */
    static void drawOnDates(Panel panel, Frame rows, Color grey) {
        double days = 0.9 * usualGap(rows.numbers("date"));
        for (Frame sample : Series.groups(rows, "sample").values()) {
            double date = sample.numbers("date")[0];
            double tallest = Series.largest(sample.numbers("observed"));
            panel.sideways(
                    date,
                    sample.numbers("centre_cm"),
                    Series.map(sample.numbers("observed"), p -> date + days * p / tallest),
                    grey);
        }
    }

    private static void drawTrack(Plot plot, Panel panel, Frame track) {
        double[] date = track.numbers("date");
        double[] length = track.numbers("mean_length_cm");
        panel.series(date, length, plot.key("Fitted mean of a year class", Ink.line(Theme.faded(Theme.BLUE, 0.7), 0.8)))
                .bubbles(date, length, track.numbers("proportion"), 9, Theme.BLUE);
    }

    private static double usualGap(double[] dates) {
        double[] days = Arrays.stream(dates).distinct().sorted().toArray();
        return days.length < 2
                ? 90
                : StatUtils.percentile(
                        IntStream.range(1, days.length)
                                .mapToDouble(i -> days[i] - days[i - 1])
                                .toArray(),
                        50);
    }

    public static Picture meanLengths(LengthFit fit) {
        Frame means = Frame.of(fit.residuals().meanLengths());
        Require.that(means.size() > 0, "This fit has no mean lengths at age. Add them with GrowthData.meanLengths.");
        Plot fits = new Plot("Mean length at age", new Axis("Date").dates(), new Axis("Length (cm)"));
        Plot residuals = new Plot(
                "Residuals of mean length", new Axis("Age (years)").whole(), new Axis("Observed − fitted (cm)"));
        Series.groups(means, Series.varying(means, "source", "sex")).forEach((name, rows) -> {
            Panel panel = fits.panel(name);
            Series.groups(Series.sorted(rows, "date"), "year_class")
                    .values()
                    .forEach(track -> panel.series(
                            track.numbers("date"),
                            track.numbers("fitted_cm"),
                            fits.key("Fitted, by year class", Ink.line(Theme.faded(Theme.BLUE, 0.6), 0.9))));
            panel.series(rows.numbers("date"), rows.numbers("fitted_cm"), Ink.point(Theme.BLUE, 3))
                    .series(
                            rows.numbers("date"),
                            rows.numbers("observed_cm"),
                            fits.key("Observed", Ink.point(Theme.RED, 5).variant(4)));
            residuals
                    .panel(name)
                    .horizontal(0, Ink.line(Theme.MUTED, 0.8))
                    .series(
                            rows.numbers("exact_age"),
                            rows.numbers("residual_cm"),
                            Ink.point(Theme.faded(Theme.BLUE, 0.6), 4));
        });
        return Picture.above(
                fits.layout(880, 2, 200).picture(),
                residuals.layout(880, 2, 120).picture());
    }

    public static Picture otolithLengths(Frame means) {
        Plot plot = new Plot(
                        "Mean length at age, fitted and from otoliths",
                        new Axis("Age (years)").whole(),
                        new Axis("Length (cm)"))
                .caption("Each point is one age in one sample. A mean of few otoliths is noisy.");
        Series.groups(means, Series.varying(means, "source", "sex"))
                .forEach((name, rows) -> plot.panel(name)
                        .series(
                                rows.numbers("exact_age"),
                                rows.numbers("fitted_cm"),
                                plot.key("Fitted", Ink.point(Theme.BLUE, 4)))
                        .series(
                                rows.numbers("exact_age"),
                                rows.numbers("observed_cm"),
                                plot.key("Otoliths", Ink.point(Theme.RED, 5).variant(4))));
        return plot.layout(880, 2, 240).picture();
    }

    public static Optional<Picture> steps(LengthFit fit) {
        Frame tried = Series.where(Frame.of(fit.stepwiseTrials()), "step", step -> step > 0 && step <= STEPS_SHOWN);
        if (tried.size() == 0) {
            return Optional.empty();
        }
        double[] gain = tried.numbers("gain");
        double[] needed = tried.numbers("needed");
        Frame all = tried.with(Field.of(
                "times",
                Field.Kind.NUMBER,
                IntStream.range(0, gain.length)
                        .mapToDouble(i -> Math.max(0.01, gain[i] / needed[i]))
                        .toArray()));
        Frame chosen = Series.where(all, "chosen", "true");
        Plot plot = new Plot(
                "Stepwise search",
                new Axis("Step").whole().including(0.5, Series.largest(all.numbers("step")) + 0.5),
                new Axis("Gain over the gain needed").log());
        plot.panel("")
                .horizontal(1, Ink.dashed(Theme.MUTED))
                .series(
                        all.numbers("step"),
                        all.numbers("times"),
                        plot.key("Tried", Ink.point(Theme.faded(Theme.MUTED, 0.5), 4)))
                .series(chosen.numbers("step"), chosen.numbers("times"), plot.key("Kept", Ink.point(Theme.RED, 7)))
                .reaching(1.8 * Series.largest(all.numbers("times")))
                .labels(
                        chosen.numbers("step"),
                        Series.map(chosen.numbers("times"), times -> 1.1 * times),
                        List.of(chosen.labels("effect")),
                        Theme.INK);
        return Optional.of(plot.layout(880, 1, 200)
                .caption("Ratios under 0.01 are drawn there. Up to " + STEPS_SHOWN
                        + " steps are shown; steps() has them all.")
                .picture());
    }

    public static Picture compared(String firstName, LengthFit first, String secondName, LengthFit second) {
        Frame both = Frame.of(first.against(second));
        Plot shares = new Plot(
                "Each cohort's share of each sample", new Axis(firstName).fromZero(), new Axis(secondName).fromZero());
        Plot lengths = new Plot(
                "Mean length, " + secondName + " − " + firstName, new Axis("Age").whole(), new Axis("Difference (cm)"));
        double top = Series.largest(both.numbers("proportion"));
        Panel share = shares.panel("").series(new double[] {0, top}, new double[] {0, top}, Ink.dashed(Theme.MUTED));
        Panel length = lengths.panel("").horizontal(0, Ink.dashed(Theme.MUTED));
        Series.groups(both, "sex").forEach((sex, rows) -> {
            Ink ink = Ink.point(Theme.faded(Theme.ofSex(sex), 0.45), 4);
            share.series(rows.numbers("proportion"), rows.numbers("other_proportion"), shares.key(sex, ink));
            length.series(
                    Series.map(rows.numbers("age"), age -> age + (sex.equals("male") ? -0.1 : 0.1)),
                    Series.plus(rows.numbers("other_mean_length_cm"), -1, rows.numbers("mean_length_cm")),
                    lengths.key(sex, ink));
        });
        return Picture.beside(
                shares.layout(440, 1, 260).picture(),
                lengths.layout(440, 1, 260).picture());
    }
}
