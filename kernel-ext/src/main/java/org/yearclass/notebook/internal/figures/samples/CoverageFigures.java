package org.yearclass.notebook.internal.figures.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.math.Dense;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** How the sampled catch is spread, beside the whole fleet's. */
public final class CoverageFigures {
    private static final int CLASSES = 20;

    private CoverageFigures() {}

    public static Optional<Picture> againstFleet(Samples samples) {
        SampleFrames frames = SampleFrames.of(samples);
        Longitudes line = Longitudes.around(frames.commercial().numbers("longitude"));
        Frame fleet = TowFigures.unwrapped(frames.commercial(), line);
        Frame tows = TowFigures.unwrapped(frames.tows(), line);
        List<Picture> parts = new ArrayList<>();
        List.of(
                        Map.entry("depth_m", new Axis("Depth (m)")),
                        Map.entry("date", new Axis("Date").dates()),
                        Map.entry("longitude", TowFigures.longitudeAxis()),
                        Map.entry("latitude", TowFigures.latitudeAxis()))
                .forEach(variable -> {
                    if (tows.hasValues(variable.getKey()) && fleet.hasValues(variable.getKey())) {
                        parts.add(shares(tows, fleet, variable.getKey(), variable.getValue()));
                    }
                });
        Picture[] rows = IntStream.range(0, (parts.size() + 1) / 2)
                .mapToObj(row -> Picture.beside(parts.subList(2 * row, Math.min(parts.size(), 2 * row + 2))
                        .toArray(Picture[]::new)))
                .toArray(Picture[]::new);
        return parts.isEmpty() ? Optional.empty() : Optional.of(Picture.above(rows));
    }

    private static Picture shares(Frame tows, Frame fleet, String column, Axis axis) {
        DoubleSummaryStatistics range = Stream.of(tows, fleet)
                .flatMapToDouble(frame -> Arrays.stream(frame.numbers(column)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double width = range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / CLASSES : 1;
        double[] centres = IntStream.range(0, CLASSES)
                .mapToDouble(i -> range.getMin() + (i + 0.5) * width)
                .toArray();
        boolean weighed = tows.hasValues("catch_kg") && fleet.hasValues("catch_kg");
        Function<Frame, double[]> shares = frame -> {
            double[] totals = new double[CLASSES];
            double[] values = frame.numbers(column);
            double[] amount = weighed ? frame.numbers("catch_kg") : Series.map(values, unused -> 1);
            for (int row : frame.rowsWhere(r -> Double.isFinite(values[r] + amount[r]))) {
                totals[(int) Math.min(CLASSES - 1, (values[row] - range.getMin()) / width)] += amount[row];
            }
            return Series.map(totals, total -> total / Dense.sum(totals));
        };
        Plot plot = new Plot(
                "Coverage by " + column.replace("_m", ""),
                axis,
                new Axis(weighed ? "Share of the catch" : "Share of the tows").fromZero());
        double[] sampled = shares.apply(tows);
        plot.panel("")
                .bars(
                        centres,
                        shares.apply(fleet),
                        width,
                        plot.key("Fleet", Ink.fill(Theme.PALE)).colour())
                .series(centres, sampled, plot.key("Sampled", Ink.line(Theme.RED, 1.4)))
                .series(centres, sampled, Ink.point(Theme.RED, 4));
        return plot.layout(440, 1, 130).picture();
    }
}
