package org.yearclass.data;

import java.awt.geom.Path2D;
import java.io.Serializable;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import tech.tablesaw.api.Table;

/** A fishery's area, for {@link Samples#within}. It may cross 180°. Areas that share an edge share no tow. */
public final class Boundary implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Path2D.Double outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    private final Longitudes line;

    /** The longitudes run on past 180 without a jump. */
    private Boundary(double[] latitudes, double[] longitudes) {
        for (int i = 0; i < latitudes.length; i++) {
            Require.between("A latitude", latitudes[i], -90, 90);
            if (i == 0) {
                outline.moveTo(longitudes[i], latitudes[i]);
            }
            outline.lineTo(longitudes[i], latitudes[i]);
        }
        outline.closePath();
        line = new Longitudes(StatUtils.min(longitudes));
    }

    /** From the western edge eastwards: {@code box(-46, -42, 172, -175)} crosses 180°. */
    public static Boundary box(double south, double north, double west, double east) {
        Require.between("The western edge", west, -180, 360);
        Require.between("The eastern edge", east, -180, 360);
        Require.that(
                south < north && west != east,
                "Give a box as south, north, west, east; southern latitudes are negative.");
        double end = east > west ? east : east + 360;
        return new Boundary(new double[] {south, south, north, north}, new double[] {west, end, end, west});
    }

    /** The corners in order, in columns {@code latitude} and {@code longitude}. Each side goes the shorter way round. */
    public static Boundary polygon(Table corners) {
        Frame frame = Frame.of(corners);
        double[] longitudes = frame.numbers(frame.field("longitude").name());
        Require.that(longitudes.length >= 3, "A polygon needs three corners or more.");
        for (int i = 0; i < longitudes.length; i++) {
            Require.between("A longitude", longitudes[i], -180, 360);
            longitudes[i] = i == 0 ? longitudes[0] : new Longitudes(longitudes[i - 1] - 180).unwrap(longitudes[i]);
        }
        return new Boundary(frame.numbers(frame.field("latitude").name()), longitudes);
    }

    public boolean contains(double latitude, double longitude) {
        return outline.contains(line.unwrap(longitude), latitude);
    }
}
