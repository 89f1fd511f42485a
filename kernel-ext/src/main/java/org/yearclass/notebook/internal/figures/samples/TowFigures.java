package org.yearclass.notebook.internal.figures.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Where and when tows were made. */
public final class TowFigures {
    private static final int MOST_KEYS = 35;

    private TowFigures() {}

    static Axis longitudeAxis() {
        return new Axis("Longitude").labelled(value -> {
            double signed = Longitudes.signed(value);
            return Words.rounded(Math.abs(signed), 6) + (Math.abs(signed) % 180 == 0 ? "°" : signed < 0 ? "°W" : "°E");
        });
    }

    static Axis latitudeAxis() {
        return new Axis("Latitude")
                .labelled(value -> Words.rounded(Math.abs(value), 6) + (value == 0 ? "°" : value < 0 ? "°S" : "°N"));
    }

    static Frame unwrapped(Frame tows, Longitudes line) {
        return tows.with(Field.of("longitude", Field.Kind.NUMBER, Series.map(tows.numbers("longitude"), line::unwrap)));
    }

    /** A map, and depth against time, as far as the tows have those columns. */
    public static Optional<Picture> byStratum(Frame allTows, List<String> strata) {
        boolean mapped = allTows.hasValues("latitude") && allTows.hasValues("longitude");
        Frame tows = unwrapped(allTows, Longitudes.around(allTows.numbers("longitude")));
        String time = tows.hasValues("fishing_day") ? "fishing_day" : "date";
        boolean timed = tows.hasValues(time) && tows.hasValues("depth_m");
        List<Picture> parts = new ArrayList<>();
        int width = mapped && timed ? 440 : 640;
        String title = strata.isEmpty() ? "Tows" : "Tows by stratum";
        if (mapped) {
            parts.add(scatter(
                    new Plot(title + ": position", longitudeAxis(), latitudeAxis()),
                    width,
                    tows,
                    "longitude",
                    "latitude",
                    strata));
        }
        if (timed) {
            Axis when = time.equals("date") ? new Axis("Date").dates() : new Axis("Day of the fishing year");
            parts.add(scatter(
                    new Plot(title + ": depth and time", when, new Axis("Depth (m)").reversed()),
                    width,
                    tows,
                    time,
                    "depth_m",
                    strata));
        }
        if (parts.isEmpty() && tows.hasValues("mean_length_cm")) {
            double[] position = Arrays.stream(tows.labels("stratum"))
                    .mapToDouble(strata::indexOf)
                    .toArray();
            Plot plot = new Plot(title, new Axis("Stratum").categories(strata), new Axis("Mean length (cm)"));
            parts.add(scatter(
                    plot,
                    width,
                    tows.with(Field.of("position", Field.Kind.NUMBER, position)),
                    "position",
                    "mean_length_cm",
                    strata));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(Picture.beside(parts.toArray(Picture[]::new)));
    }

    private static Picture scatter(Plot plot, int width, Frame tows, String x, String y, List<String> strata) {
        Panel panel = plot.layout(width, 1, 280).panel("");
        double size = tows.size() > 2000 ? 3 : 5;
        Frame outside = strata.isEmpty() ? tows : Series.where(tows, "stratum", "");
        if (outside.size() > 0) {
            Ink ink = strata.isEmpty()
                    ? Ink.point(Theme.faded(Theme.BLUE, 0.5), size)
                    : plot.key("none", Ink.point(Theme.PALE, size));
            panel.series(outside.numbers(x), outside.numbers(y), ink);
        }
        Map<String, Frame> groups = Series.groups(tows, "stratum");
        for (int index = 0; index < strata.size(); index++) {
            Frame own = groups.get(strata.get(index));
            if (own != null) {
                Ink ink = Ink.group(index, size);
                panel.series(
                        own.numbers(x),
                        own.numbers(y),
                        strata.size() <= MOST_KEYS ? plot.key(strata.get(index), ink) : ink);
            }
        }
        double[] xs = tows.numbers(x);
        double[] ys = tows.numbers(y);
        int missing = tows.rowsWhere(row -> Double.isNaN(xs[row] + ys[row])).length;
        return plot.caption(missing == 0 ? "" : "Not shown, for lack of a value: " + Words.count(missing, "tow") + ".")
                .picture();
    }
}
