package org.yearclass.notebook.internal.figures.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.internal.Frame;
import org.yearclass.internal.math.Dense;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.samples.AgeFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.survey.MortalityEstimates;
import org.yearclass.survey.SurveyIndex;

/** Survey indices and total mortality. */
public final class SurveyFigures {
    private static final int MOST_STRATA = 30;

    private SurveyFigures() {}

    /** Undated surveys are drawn at 0. */
    private static double[] years(Frame frame) {
        return Series.map(frame.numbers("year"), year -> Double.isNaN(year) ? 0 : year);
    }

    private static Axis yearAxis(Frame frame) {
        double[] years = years(frame);
        return frame.hasValues("year")
                ? new Axis("Year").whole().including(years[0] - 0.5, years[years.length - 1] + 0.5)
                : new Axis("").categories(List.of("The survey"));
    }

    public static Picture index(SurveyIndex index) {
        Frame rows = Frame.of(index.table());
        Plot plot = new Plot("Survey index", yearAxis(rows), new Axis("Mean " + index.units()).fromZero());
        plot.panel("")
                .series(years(rows), rows.numbers("mean"), Ink.line(Theme.PALE, 1.2))
                .intervals(years(rows), rows.numbers("lower"), rows.numbers("upper"), Ink.line(Theme.BLUE, 1.3))
                .series(years(rows), rows.numbers("mean"), Ink.point(Theme.BLUE, 8));
        return plot.caption("Lines are 95% lognormal intervals.").picture();
    }

    public static Picture strata(SurveyIndex index) {
        Frame means = Frame.of(index.byStratum());
        Frame sets = Frame.of(index.bySet());
        Plot plot = new Plot("Catch rates by stratum", yearAxis(means), new Axis(index.units()).fromZero());
        Map<String, Frame> strata = Series.groups(means, "stratum");
        if (strata.size() > MOST_STRATA) {
            plot.caption("The " + MOST_STRATA + " strata that hold the most fish, of " + strata.size() + ".");
            strata.keySet()
                    .retainAll(strata.entrySet().stream()
                            .sorted(Comparator.comparingDouble(stratum -> -Dense.dot(
                                    stratum.getValue().numbers("area"),
                                    stratum.getValue().numbers("mean"))))
                            .limit(MOST_STRATA)
                            .map(Map.Entry::getKey)
                            .toList());
        }
        strata.forEach((stratum, rows) -> {
            Frame ofStratum = Series.where(sets, "stratum", stratum);
            plot.panel("Stratum " + stratum)
                    .series(
                            Series.jittered(years(ofStratum), 0.2),
                            ofStratum.numbers("mean"),
                            plot.key("Set", Ink.point(Theme.faded(Theme.MUTED, 0.5), 4)))
                    .series(years(rows), rows.numbers("mean"), Ink.line(Theme.BLUE, 1.3))
                    .series(years(rows), rows.numbers("mean"), plot.key("Stratum mean", Ink.point(Theme.BLUE, 7)));
        });
        return inGrid(plot, strata.size()).picture();
    }

    public static Picture cvs(SurveyIndex index) {
        Frame rows = Frame.of(index.cvs());
        Plot plot = new Plot("The index's c.v. by each method", yearAxis(rows), new Axis("C.v.").fromZero());
        Panel panel = plot.panel("");
        List<String> methods = List.of("set_based", "pot_based", "bootstrap", "finite_bootstrap");
        for (int m = 0; m < methods.size(); m++) {
            double shift = 0.12 * (m - 1.5);
            if (rows.hasValues(methods.get(m))) {
                panel.series(
                        Series.map(years(rows), year -> year + shift),
                        rows.numbers(methods.get(m)),
                        plot.key(
                                methods.get(m).replace('_', ' '),
                                Ink.group(m, 8).variant(m)));
            }
        }
        return plot.picture();
    }

    public static Picture mortality(MortalityEstimates mortality) {
        Frame all = Frame.of(mortality.table());
        Frame levels = Frame.of(mortality.byLevel());
        double[] ages = all.numbers("recruitment_age");
        Plot plot = new Plot(
                "Total mortality",
                new Axis("Age at recruitment").whole().including(ages[0] - 0.5, Series.largest(ages) + 0.5),
                new Axis("Z (per year)").fromZero());
        Map<String, Frame> years = Series.groups(all, "year");
        years.forEach((year, rows) -> {
            double[] age = rows.numbers("recruitment_age");
            Panel panel = plot.panel(year);
            for (String level :
                    rows.hasValues("lower") && Series.distinct(levels, "level").size() > 1
                            ? List.of("low", "high")
                            : List.<String>of()) {
                Frame other = Series.where(Series.where(levels, "year", year), "level", level);
                panel.intervals(
                        Series.map(age, at -> at + (level.equals("low") ? -0.13 : 0.13)),
                        other.numbers("lower"),
                        other.numbers("upper"),
                        plot.key("Low (left) and high (right) uncertainty", Ink.line(Theme.PALE, 1.2)));
            }
            panel.intervals(age, rows.numbers("lower"), rows.numbers("upper"), Ink.line(Theme.BLUE, 1.6))
                    .series(
                            age,
                            rows.numbers("z"),
                            plot.key(
                                    all.hasValues("lower") ? "Estimate and 95% interval" : "Estimate",
                                    Ink.point(Theme.BLUE, 7)));
        });
        return inGrid(plot, years.size()).picture();
    }

    public static Plot inGrid(Plot plot, int panels) {
        return plot.layout(panels > 1 ? 880 : 640, panels > 6 ? 5 : panels == 4 ? 2 : 3, panels > 6 ? 130 : 200);
    }

    public static Picture catchCurves(MortalityEstimates mortality) {
        Frame all = Frame.of(mortality.catchCurves());
        double floor = Series.where(all, "proportion", share -> share > 0).size() == 0
                ? 1e-3
                : StatUtils.min(Series.where(all, "proportion", share -> share > 0)
                                .numbers("proportion"))
                        / 2;
        Plot plot = new Plot(
                "Catch curves", new Axis(AgeFigures.ageTitle(all)).whole(), new Axis("Proportion (log scale)").log());
        Map<String, Frame> years = Series.groups(all, "year");
        years.forEach((year, rows) -> {
            Frame empty = Series.where(rows, "proportion", share -> share == 0);
            Panel panel = plot.panel(year)
                    .series(
                            rows.numbers("age"),
                            Series.map(rows.numbers("predicted"), share -> share < floor ? Double.NaN : share),
                            plot.key("Fitted from the first recruitment age", Ink.line(Theme.RED, 1.4)))
                    .series(
                            rows.numbers("age"),
                            rows.numbers("proportion"),
                            plot.key("Observed", Ink.point(Theme.BLUE, 5)));
            if (empty.size() > 0) {
                panel.series(
                        empty.numbers("age"),
                        Series.map(empty.numbers("age"), unused -> floor),
                        plot.key(
                                "No fish (drawn at the foot)",
                                Ink.point(Theme.MUTED, 5).variant(4)));
            }
        });
        return inGrid(plot, years.size())
                .caption(
                        Series.where(all, "proportion", share -> share == 0).size() > 0
                                ? "A log axis has no zero, so ages with no fish are marked at its foot."
                                : "")
                .picture();
    }
}
