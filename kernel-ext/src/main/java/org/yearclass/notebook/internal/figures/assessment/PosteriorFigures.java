package org.yearclass.notebook.internal.figures.assessment;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.survey.SurveyFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** A posterior's intervals. */
public final class PosteriorFigures {
    private PosteriorFigures() {}

    public static Plot depletionPlot(String title) {
        return new Plot(title, new Axis("Year").whole(), new Axis("Biomass over B0").fromZero());
    }

    public static Panel fan(Plot plot, Panel panel, Frame rows, Color colour) {
        return panel.band(rows.numbers("year"), rows.numbers("q05"), rows.numbers("q95"), Theme.faded(colour, 0.16))
                .band(rows.numbers("year"), rows.numbers("q25"), rows.numbers("q75"), Theme.faded(colour, 0.25))
                .series(rows.numbers("year"), rows.numbers("q50"), Ink.line(colour, 1.6))
                .horizontal(0.2, plot.key("20% of B0", Ink.dashed(Theme.MUTED)));
    }

    public static Picture fan(Posterior posterior) {
        Plot plot = depletionPlot("Depletion");
        Map<String, Frame> stocks =
                Series.groups(Series.where(Frame.of(posterior.biomass()), "quantity", "depletion"), "stock");
        stocks.forEach((stock, rows) -> fan(plot, plot.panel(stock), rows, Theme.BLUE));
        return FitFigures.byStock(plot, stocks.size())
                .caption("The median, with 50% and 90% intervals.")
                .picture();
    }

    /** The indices, or one series by age. */
    public static Optional<Picture> predictive(Posterior posterior, String series) {
        Frame all = Frame.of(posterior.predictions());
        boolean indices = series.isEmpty();
        Frame chosen = indices
                ? Series.where(all, "kind", "index")
                : Series.where(Series.where(all, "series", series), "age", age -> age >= 0);
        Map<String, Frame> panels = indices ? Series.groups(chosen, "series") : Series.groups(chosen, "year", "sex");
        Plot plot = new Plot(
                indices
                        ? "The indices against the posterior's predictions"
                        : series + " against the posterior's predictions",
                new Axis(indices ? "Year" : "Age").whole(),
                new Axis(indices ? "Index over its mean" : "Observation").fromZero());
        panels.forEach((name, rows) -> {
            double mean = indices ? StatUtils.mean(rows.numbers("observed")) : 1;
            Function<String, double[]> of = column -> Series.map(rows.numbers(column), value -> value / mean);
            double[] x = rows.numbers(indices ? "year" : "age");
            plot.panel(name)
                    .intervals(
                            x,
                            of.apply("q05"),
                            of.apply("q95"),
                            plot.key("90% of simulated values", Ink.line(Theme.faded(Theme.BLUE, 0.3), 5)))
                    .intervals(
                            x,
                            of.apply("q25"),
                            of.apply("q75"),
                            plot.key("50%", Ink.line(Theme.faded(Theme.BLUE, 0.65), 5)))
                    .series(x, of.apply("observed"), plot.key("Observed", Ink.point(Theme.INK, 6)));
        });
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(SurveyFigures.inGrid(plot, panels.size()).picture());
    }

    public static Picture sensitivity(Sensitivity sensitivity) {
        Frame all = Frame.of(sensitivity.table());
        List<String> variants = Series.distinct(all, "variant");
        Plot plot = new Plot(
                "Sensitivity of the posterior means",
                new Axis("Change from " + variants.get(0) + " (%)").including(0),
                new Axis("").categories(variants).reversed());
        Series.groups(all, "stock", "quantity").forEach((name, rows) -> {
            Panel panel = plot.panel(name).vertical(0, Ink.line(Theme.MUTED, 1));
            for (int row = 0; row < rows.size(); row++) {
                double change = 100 * rows.numbers("change")[row];
                panel.cell(
                        change / 2,
                        variants.indexOf(rows.labels("variant")[row]),
                        Math.abs(change),
                        0.6,
                        Theme.faded(change > 0 ? Theme.BLUE : Theme.RED, 0.75));
            }
        });
        return plot.layout(880, 3, 16 + 29 * variants.size()).picture();
    }
}
