package org.yearclass.notebook.internal.figures.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.samples.AgeFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.survey.KeyComparison;
import org.yearclass.survey.KeySplit;
import org.yearclass.survey.OtolithAllocation;

/** Whether one age-length key is enough, and where otoliths should come from. */
public final class KeyFigures {
    private KeyFigures() {}

    public static Picture differences(KeyComparison comparison) {
        Frame all = Frame.of(comparison.table());
        Plot plot = new Plot(
                "Mean age at length, " + comparison.difference(),
                new Axis("Length class (cm)"),
                new Axis("Difference (years)"));
        Map<String, Frame> panels = Series.groups(all, "year", "sex");
        // A class of three fish has an interval of many years, which would flatten everything else.
        double reach = Math.max(1, 1.3 * Series.largest(Series.map(all.numbers("difference"), Math::abs)));
        DoubleUnaryOperator cut = value -> Math.max(-reach, Math.min(reach, value));
        panels.forEach((name, rows) -> plot.panel(name)
                .horizontal(0, Ink.dashed(Theme.MUTED))
                .intervals(
                        rows.numbers("length_cm"),
                        Series.map(rows.numbers("lower"), cut),
                        Series.map(rows.numbers("upper"), cut),
                        Ink.line(Theme.faded(Theme.BLUE, 0.5), 1))
                .series(rows.numbers("length_cm"), rows.numbers("difference"), Ink.point(Theme.BLUE, 5)));
        SurveyFigures.inGrid(plot, panels.size());
        if (Series.distinct(all, "sex").size() == 2 && panels.size() <= 8) {
            plot.layout(880, 2, 150);
        }
        return plot.caption("Lines are 95% intervals, cut at " + Words.rounded(reach, 2)
                        + " years either way. There is none where no ages vary.")
                .picture();
    }

    public static Picture split(KeySplit split) {
        Frame single = Frame.of(split.single().table());
        Frame separate = Frame.of(split.split().table());
        Plot plot = new Plot(
                "Ages with and without subareas",
                new Axis(AgeFigures.ageTitle(single)).whole(),
                new Axis("Proportion").fromZero());
        Map<String, Frame> years = Series.groups(single, "year");
        years.forEach((year, rows) -> {
            Frame other = Series.where(separate, "year", year);
            plot.panel(year)
                    .series(
                            rows.numbers("age"),
                            rows.numbers("proportion"),
                            plot.key("One key", Ink.line(Theme.BLUE, 1.5)))
                    .series(
                            other.numbers("age"),
                            other.numbers("proportion"),
                            plot.key("A key for each subarea", Ink.dashed(Theme.RED)));
        });
        return SurveyFigures.inGrid(plot, years.size()).picture();
    }

    public static Picture allocation(OtolithAllocation allocation) {
        Frame all = Frame.of(allocation.table());
        List<String> strata = Series.distinct(all, "stratum");
        Plot plot = new Plot(
                "Where the fish are, and where the otoliths came from",
                new Axis("Stratum").categories(strata),
                new Axis("Share").fromZero());
        Map<String, Frame> periods = Series.groups(all, "period");
        periods.forEach((period, rows) -> {
            double[] at = Arrays.stream(rows.labels("stratum"))
                    .mapToDouble(strata::indexOf)
                    .toArray();
            plot.panel(period)
                    .bars(
                            Series.map(at, x -> x - 0.19),
                            rows.numbers("population_share"),
                            0.38,
                            plot.key("Population", Ink.fill(Theme.faded(Theme.BLUE, 0.7)))
                                    .colour())
                    .bars(
                            Series.map(at, x -> x + 0.19),
                            rows.numbers("aged_share"),
                            0.38,
                            plot.key("Aged fish", Ink.fill(Theme.faded(Theme.colour(4), 0.8)))
                                    .colour());
        });
        return SurveyFigures.inGrid(plot, periods.size()).picture();
    }
}
