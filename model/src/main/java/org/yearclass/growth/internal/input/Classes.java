package org.yearclass.growth.internal.input;

import java.io.Serializable;
import java.util.Arrays;
import org.yearclass.internal.Require;

/** The centres of even length classes, from the first above zero to well past the longest fish. */
public record Classes(double widthCm, double[] centreCm, double[] logCentre) implements Serializable {
    /** Empty classes beyond the longest fish are observations too: they stop a cohort from hiding there. */
    private static final double REACH = 1.2;

    /** No class has its centre under {@code shortestCm}. */
    static Classes around(double widthCm, double shortestCm, double longestCentreCm) {
        Require.that(
                longestCentreCm >= shortestCm + 2 * widthCm,
                "The lengths span too few classes to fit. Use narrower classes, or a lower shortest length.");
        double first = longestCentreCm
                - widthCm * Math.floor((longestCentreCm - Math.max(shortestCm, widthCm / 4)) / widthCm + 1e-9);
        double[] centres = new double[(int) Math.ceil((REACH * longestCentreCm - first) / widthCm) + 1];
        Arrays.setAll(centres, bin -> first + bin * widthCm);
        return new Classes(
                widthCm, centres, Arrays.stream(centres).map(Math::log).toArray());
    }

    public int count() {
        return centreCm.length;
    }

    /** False for a length below the classes, and for NaN. */
    public boolean holds(double lengthCm) {
        return lengthCm >= centreCm[0] - widthCm / 2 || (centreCm[0] <= 1.25 * widthCm && lengthCm > 0);
    }

    /** The nearest class. */
    public int indexOf(double lengthCm) {
        return (int) Math.max(0, Math.min(count() - 1, Math.round((lengthCm - centreCm[0]) / widthCm)));
    }
}
