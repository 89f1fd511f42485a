package org.yearclass.notebook.internal.figures.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.AssessmentResiduals;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.samples.AgeFigures;
import org.yearclass.notebook.internal.figures.survey.SurveyFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** How an assessment fits its data. */
public final class ObservationFigures {
    public static final String LENGTH = "lower_cm";

    private ObservationFigures() {}

    /** Each index is over its own mean, so that any units fit one axis. */
    public static Optional<Picture> indices(AssessmentFit fit) {
        Map<String, Frame> series =
                Series.groups(Series.where(Frame.of(fit.observations()), "kind", "index"), "series");
        Plot plot = new Plot(
                        "Fits to the indices", new Axis("Year").whole(), new Axis("Index over its mean").fromZero())
                .freeY();
        series.forEach((name, rows) -> {
            double mean = StatUtils.mean(rows.numbers("observed"));
            double[] observed = Series.map(rows.numbers("observed"), value -> value / mean);
            double[] predicted = Series.map(rows.numbers("predicted"), value -> value / mean);
            double[] spread = Series.map(rows.numbers("cv"), cv -> Math.exp(1.96 * Math.sqrt(Math.log1p(cv * cv))));
            plot.panel(name)
                    .intervals(
                            rows.numbers("year"),
                            Series.over(observed, spread),
                            Series.over(observed, Series.map(spread, factor -> 1 / factor)),
                            Ink.line(Theme.faded(Theme.INK, 0.4), 1))
                    .series(
                            rows.numbers("year"),
                            observed,
                            plot.key("Observed, with 95% interval", Ink.point(Theme.INK, 5)))
                    .series(
                            rows.numbers("year"),
                            predicted,
                            plot.key(
                                    "Predicted",
                                    rows.size() > 1 ? Ink.line(Theme.BLUE, 1.8) : Ink.point(Theme.BLUE, 7)));
        });
        return series.isEmpty()
                ? Optional.empty()
                : Optional.of(plot.layout(series.size() > 1 ? 880 : 640, series.size() == 4 ? 2 : 3, 190)
                        .picture());
    }

    public static Picture ages(AssessmentFit fit, String series) {
        return byYear(fit, series, "age");
    }

    public static Picture lengths(AssessmentFit fit, String series) {
        return byYear(fit, series, LENGTH);
    }

    /** The rows of the series that are by this column, age or length, and not by the other. */
    public static Frame along(Frame rows, String column) {
        double[] own = rows.numbers(column);
        double[] other = rows.numbers(column.equals(LENGTH) ? "age" : LENGTH);
        return rows.where(row -> own[row] >= 0 && Double.isNaN(other[row]));
    }

    private static Picture byYear(AssessmentFit fit, String series, String column) {
        Frame alike = along(Frame.of(fit.observations()), column);
        Frame all = Series.where(alike, "series", series);
        Require.that(
                all.size() > 0,
                "There is no series by " + (column.equals(LENGTH) ? "length" : "age") + " called '" + series
                        + "'. There are: " + String.join(", ", Series.distinct(alike, "series")) + ".");
        String share = all.labels("kind")[0].equals("mean length at age") ? "Mean length (cm)" : "Proportion";
        boolean numbers = all.labels("kind")[0].equals("numbers");
        double unit = numbers && Series.largest(all.numbers("observed")) > 1e6 ? 1e6 : 1;
        Plot plot = new Plot(
                "Fit to " + series,
                column.equals(LENGTH) ? new Axis("Length (cm)") : new Axis(AgeFigures.ageTitle(all)).whole(),
                new Axis(!numbers ? share : unit > 1 ? "Fish (millions)" : "Fish").fromZero());
        Map<String, Frame> years = Series.groups(all, "year");
        years.forEach((year, ofYear) -> {
            Panel panel = plot.panel(year);
            Series.groups(ofYear, "sex").forEach((sex, unsorted) -> {
                Frame rows = Series.sorted(unsorted, column);
                panel.series(
                                rows.numbers(column),
                                Series.map(rows.numbers("predicted"), value -> value / unit),
                                Ink.line(Theme.ofSex(sex), 1.3))
                        .series(
                                rows.numbers(column),
                                Series.map(rows.numbers("observed"), value -> value / unit),
                                plot.key(
                                        sex,
                                        Ink.point(Theme.ofSex(sex), column.equals(LENGTH) ? 3 : 5)
                                                .variant(sex.equals("female") ? 1 : 0)));
            });
        });
        return SurveyFigures.inGrid(plot, years.size())
                .caption("Points are observed, and lines predicted.")
                .picture();
    }

    public static Picture residuals(AssessmentResiduals residuals) {
        Frame all = Frame.of(residuals.table());
        Plot scores = new Plot(
                "One-step-ahead residuals against the normal", new Axis("Normal quantile"), new Axis("Residual"));
        Map<String, Frame> series = Series.groups(Series.where(all, "one_step_ahead", Double::isFinite), "series");
        series.values().removeIf(rows -> rows.labels("kind")[0].equals("initial catch"));
        series.forEach((name, rows) -> scores.panel(name)
                .series(new double[] {-3, 3}, new double[] {-3, 3}, Ink.dashed(Theme.MUTED))
                .series(
                        IntStream.range(0, rows.size())
                                .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv(2 * (i + 0.5) / rows.size() - 1))
                                .toArray(),
                        Arrays.stream(rows.numbers("one_step_ahead")).sorted().toArray(),
                        Ink.point(Theme.faded(Theme.BLUE, 0.7), 4)));
        Picture normal = SurveyFigures.inGrid(scores, series.size()).picture();
        for (String column : List.of(LENGTH, "age")) {
            normal = along(all, column).size() == 0
                    ? normal
                    : Picture.above(bubbles(along(all, column), column), normal);
        }
        return normal;
    }

    private static Picture bubbles(Frame classes, String column) {
        double[] years = Arrays.stream(classes.numbers("year")).sorted().toArray();
        Plot bubbles = new Plot(
                "Pearson residuals",
                new Axis("Year").whole().including(years[0] - 1, years[years.length - 1] + 1),
                column.equals(LENGTH)
                        ? new Axis("Length (cm)")
                        : new Axis("Age").whole().including(0, Series.largest(classes.numbers("age")) + 1));
        Map<String, Frame> panels = Series.groups(classes, "series", "sex");
        panels.forEach((name, rows) -> bubbles.panel(name)
                .bubbles(
                        rows.numbers("year"),
                        rows.numbers(column),
                        Series.map(rows.numbers("pearson"), r -> Math.min(6, r)),
                        6,
                        bubbles.key("More than predicted", Ink.point(Theme.faded(Theme.RED, 0.6), 8))
                                .colour())
                .bubbles(
                        rows.numbers("year"),
                        rows.numbers(column),
                        Series.map(rows.numbers("pearson"), r -> Math.min(6, -r)),
                        6,
                        bubbles.key("Fewer", Ink.point(Theme.faded(Theme.BLUE, 0.6), 8))
                                .colour()));
        return bubbles.layout(panels.size() > 1 ? 880 : 640, panels.size() > 4 ? 4 : 2, panels.size() > 4 ? 120 : 200)
                .caption("Areas are in proportion to the residuals, up to 6.")
                .picture();
    }
}
