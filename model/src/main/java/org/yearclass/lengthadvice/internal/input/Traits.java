package org.yearclass.lengthadvice.internal.input;

/** One possible life history. {@code cv} is the spread of length at age, and {@code k} is NaN if it is not known. */
public record Traits(double linfCm, double k, double cv, double mOverK) {
    /** Beyond this, the slowest growers would hardly grow at all. */
    public static final double LARGEST_CV = 0.3;

    static final double USUAL_CV = 0.1;

    /** Natural mortality, per year. */
    public double m() {
        return mOverK * k;
    }

    /** The length that the fastest growers tend to, two standard deviations above Linf. */
    public double longestCm() {
        return linfCm * (1 + 2 * cv);
    }
}
