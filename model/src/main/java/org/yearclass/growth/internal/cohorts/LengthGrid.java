package org.yearclass.growth.internal.cohorts;

import java.util.stream.IntStream;
import org.yearclass.growth.internal.input.Classes;

/** Even length classes, by the centre of the first. They join a source's classes where those are needlessly fine. */
public record LengthGrid(double firstCm, double widthCm, int count) {
    /** At this many classes up to the largest fish, the narrowest cohort still spans several. */
    private static final int MOST_CLASSES = 60;

    /** Empty classes past the largest fish stop a cohort from hiding there. */
    private static final double REACH = 1.35;

    static LengthGrid joining(Classes classes, double largeFishCm) {
        int joined = (int) Math.max(1, Math.ceil(largeFishCm / classes.widthCm() / MOST_CLASSES));
        double width = joined * classes.widthCm();
        double first = classes.centreCm()[0] + (joined - 1) * classes.widthCm() / 2;
        return new LengthGrid(first, width, (int) Math.max(3, Math.ceil((REACH * largeFishCm - first) / width) + 1));
    }

    public double centreCm(int bin) {
        return firstCm + bin * widthCm;
    }

    public double[] centresCm() {
        return IntStream.range(0, count).mapToDouble(this::centreCm).toArray();
    }

    /** The nearest class, so the last takes any longer fish. */
    int indexOf(double lengthCm) {
        return (int) Math.max(0, Math.min(count - 1, Math.round((lengthCm - firstCm) / widthCm)));
    }
}
