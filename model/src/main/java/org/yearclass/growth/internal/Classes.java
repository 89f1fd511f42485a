package org.yearclass.growth.internal;

import java.io.Serializable;
import java.util.Arrays;

/** The centres of even length classes, from the first above zero to well past the longest fish. */
record Classes(double widthCm, double[] centreCm, double[] logCentre) implements Serializable {
    /** Empty classes beyond the longest fish are observations too: they stop a cohort from hiding there. */
    private static final double REACH = 1.2;

    static Classes around(double widthCm, double longestCentreCm) {
        double first = longestCentreCm - widthCm * Math.ceil(longestCentreCm / widthCm - 1.25);
        double[] centres = new double[(int) Math.ceil((REACH * longestCentreCm - first) / widthCm) + 1];
        Arrays.setAll(centres, bin -> first + bin * widthCm);
        return new Classes(
                widthCm, centres, Arrays.stream(centres).map(Math::log).toArray());
    }

    int count() {
        return centreCm.length;
    }

    /** The nearest class. */
    int indexOf(double lengthCm) {
        return (int) Math.max(0, Math.min(count() - 1, Math.round((lengthCm - centreCm[0]) / widthCm)));
    }
}
