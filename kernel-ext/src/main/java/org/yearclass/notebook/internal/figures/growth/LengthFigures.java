package org.yearclass.notebook.internal.figures.growth;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.growth.LengthFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Length frequencies, observed and fitted, in small multiples. */
public final class LengthFigures {
    /** The most panels in one figure. */
    public static final int ALL = 400;

    private LengthFigures() {}

    public static String subsetNote(int shown, int all, String noun) {
        return shown >= all
                ? ""
                : " The last " + shown + " of " + all + " " + noun + " are shown"
                        + (shown < ALL ? "; plot(...) shows more." : ".");
    }

    private static Plot grid(String title, int panels) {
        return grid(title, new Axis("Length (cm)"), panels);
    }

    /** Small multiples of proportions. */
    static Plot grid(String title, Axis across, int panels) {
        return new Plot(title, across, new Axis("Proportion").fromZero())
                .layout(panels == 1 ? 640 : 880, panels > 6 ? 4 : 2, panels > 6 ? 92 : panels > 2 ? 150 : 220);
    }

    public static Picture frequencies(LengthFrequencies frequencies, int most) {
        Map<String, Frame> periods = Series.groups(Frame.of(frequencies.table()), "period");
        Plot plot = grid("Length frequencies: " + frequencies.dataName(), Math.min(most, periods.size()));
        periods.entrySet().stream().skip(Math.max(0, periods.size() - most)).forEach(period -> {
            Panel panel = plot.panel(period.getKey() + " ("
                    + Words.count(Dense.sum(period.getValue().numbers("fish_measured")), "fish") + ")");
            Series.groups(period.getValue(), "sex")
                    .forEach((sex, rows) -> panel.series(
                            rows.numbers("centre_cm"),
                            rows.numbers("proportion"),
                            plot.key(sex, Ink.line(Theme.ofSex(sex), 1.2))));
        });
        return plot.caption(subsetNote(most, periods.size(), "periods").strip()).picture();
    }

    public static Picture fitted(LengthFit fit, int most) {
        Frame classes = withFish(Frame.of(fit.residuals().table()));
        String[] names = panelColumns(classes);
        Map<String, Frame> samples = Series.groups(classes, names);
        Map<String, Frame> cohorts = Series.groups(Frame.of(fit.cohorts()), names);
        Plot plot = grid("Fitted length frequencies", Math.min(most, samples.size()))
                .freeY();
        int plusAge = (int) Series.largest(Frame.of(fit.proportions()).numbers("age"));
        samples.entrySet().stream()
                .skip(Math.max(0, samples.size() - most))
                .forEach(sample -> drawSample(
                        plot,
                        sample.getKey(),
                        sample.getValue(),
                        Objects.requireNonNull(cohorts.get(sample.getKey())),
                        plusAge));
        return plot.caption("Numbers are the ages of the larger cohorts." + subsetNote(most, samples.size(), "samples"))
                .picture();
    }

    static String[] panelColumns(Frame frame) {
        return Stream.of(Series.varying(frame, "source"), new String[] {"sample"}, Series.varying(frame, "sex"))
                .flatMap(Arrays::stream)
                .toArray(String[]::new);
    }

    /** Without the classes beyond the shortest and longest fish of all the samples. */
    static Frame withFish(Frame classes) {
        return withFish(classes, 0);
    }

    static Frame withFish(Frame classes, double leastShare) {
        double least = Math.min(leastShare, Series.largest(classes.numbers("observed")) / 2);
        DoubleSummaryStatistics range = Arrays.stream(
                        Series.where(classes, "observed", p -> p > least).numbers("centre_cm"))
                .summaryStatistics();
        double margin = 0.03 * (range.getMax() - range.getMin());
        return Series.where(
                classes, "centre_cm", length -> length >= range.getMin() - margin && length <= range.getMax() + margin);
    }

    static void drawSample(Plot plot, String title, Frame classes, Frame cohorts, int plusAge) {
        double[] length = classes.numbers("centre_cm");
        Panel panel = plot.panel(title);
        double width = length.length > 1 ? length[1] - length[0] : 1;
        panel.bars(
                length,
                classes.numbers("observed"),
                width,
                plot.key("Observed", Ink.fill(Theme.PALE)).colour());
        Ink total = plot.key("Fitted", Ink.line(Theme.INK, 1.3));
        Map<String, Frame> byAge = Series.groups(
                Series.where(cohorts, "centre_cm", cm -> cm >= length[0] && cm <= length[length.length - 1]), "age");
        Rows peaks = new Rows("peaks").number("x", "y").text("age");
        double tallest = Series.largest(classes.numbers("predicted"));
        byAge.forEach((age, rows) -> {
            double[] share = rows.numbers("predicted");
            double peak = Series.largest(share);
            panel.series(
                    rows.numbers("centre_cm"),
                    Series.map(share, p -> p < 1e-3 * tallest ? Double.NaN : p),
                    plot.key("Cohorts", Ink.line(Theme.BLUE, 0.8)));
            if (peak > 0.15 * tallest) {
                double at = Series.where(rows, "predicted", p -> p == peak).numbers("centre_cm")[0];
                Frame near = Series.where(classes, "centre_cm", cm -> Math.abs(cm - at) <= 2.5 * width);
                peaks.add(
                        at,
                        Math.max(Series.largest(near.numbers("predicted")), Series.largest(near.numbers("observed"))),
                        age + (Integer.parseInt(age) == plusAge ? "+" : ""));
            }
        });
        Frame labels = peaks.toFrame();
        double top = Math.max(tallest, Series.largest(classes.numbers("observed")));
        panel.series(length, classes.numbers("predicted"), total)
                .reaching(1.13 * top)
                .labels(labels.numbers("x"), labels.numbers("y"), List.of(labels.labels("age")), Theme.BLUE);
    }
}
