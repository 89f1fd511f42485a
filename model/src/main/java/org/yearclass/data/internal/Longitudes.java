package org.yearclass.data.internal;

import java.io.Serializable;
import java.util.Arrays;

/** Puts longitudes on one line by cutting the circle in the widest gap, so that 179.5 and -179.5 are neighbours. */
public record Longitudes(double westEdge) implements Serializable {

    public static Longitudes around(double[] longitudes) {
        double[] sorted = Arrays.stream(longitudes)
                .filter(Double::isFinite)
                .map(Longitudes::signed)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return new Longitudes(-180);
        }
        double widest = sorted[0] + 360 - sorted[sorted.length - 1];
        double edge = sorted[0] - widest / 2;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > widest) {
                widest = sorted[i] - sorted[i - 1];
                edge = sorted[i] - widest / 2;
            }
        }
        return new Longitudes(edge);
    }

    public double unwrap(double longitude) {
        return longitude - 360 * Math.floor((longitude - westEdge) / 360);
    }

    /** Back to the range -180 to 180. */
    public static double signed(double longitude) {
        return longitude > 180 ? longitude - 360 : longitude < -180 ? longitude + 360 : longitude;
    }
}
