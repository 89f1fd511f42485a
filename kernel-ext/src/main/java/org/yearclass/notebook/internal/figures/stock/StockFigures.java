package org.yearclass.notebook.internal.figures.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.figures.assessment.ObservationFigures;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.stock.StockData;

/** What data a stock has, and how all its compositions are fitted. */
public final class StockFigures {
    private StockFigures() {}

    public static Picture coverage(StockData data) {
        Frame all = Frame.of(data.table());
        Map<String, Frame> series = Series.groups(all, "data", "series");
        List<String> names = List.copyOf(series.keySet());
        List<String> kinds = Series.distinct(all, "data");
        Plot plot = new Plot(
                "Data by year",
                new Axis("Year").whole(),
                new Axis("").categories(names).reversed());
        Panel panel = plot.panel("");
        series.forEach((name, rows) -> {
            String kind = rows.labels("data")[0];
            double[] sizes =
                    switch (kind) {
                        case "catch" -> rows.numbers("value");
                        case "index" -> Series.map(rows.numbers("cv"), cv -> 1 / cv);
                        default -> rows.numbers("effective_n");
                    };
            double largest = Series.largest(sizes);
            panel.bubbles(
                    rows.numbers("year"),
                    Series.map(sizes, unused -> names.indexOf(name)),
                    Series.map(sizes, size -> size / largest),
                    13,
                    Theme.faded(Theme.colour(kinds.indexOf(kind)), 0.7));
        });
        return plot.layout(880, 1, 20 + 30 * names.size())
                .caption("Within a row, areas go with the catch, the index's precision, or the sample's size.")
                .picture();
    }

    /** Each series of ages or lengths, year by year; empty if there is none. */
    public static Optional<Picture> compositions(AssessmentFit fit) {
        Frame all = Frame.of(fit.observations());
        return Stream.concat(
                        Series.distinct(ObservationFigures.along(all, ObservationFigures.LENGTH), "series").stream()
                                .map(series -> ObservationFigures.lengths(fit, series)),
                        Series.distinct(ObservationFigures.along(all, "age"), "series").stream()
                                .map(series -> ObservationFigures.ages(fit, series)))
                .reduce(Picture::above);
    }
}
