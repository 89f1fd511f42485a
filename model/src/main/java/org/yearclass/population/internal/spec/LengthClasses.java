package org.yearclass.population.internal.spec;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** A model's length classes, by their starts in cm. The first also holds all shorter fish, and the last all longer ones. */
public record LengthClasses(List<Double> startsCm) implements Serializable {
    public static final LengthClasses NONE = new LengthClasses(List.of());
    private static final double SAME_CM = 1e-6;

    public int count() {
        return startsCm.size();
    }

    /** The last class counts as being as wide as the one before it. */
    public double[] centresCm() {
        return IntStream.range(0, count())
                .mapToDouble(c -> {
                    int next = Math.min(c + 1, count() - 1);
                    return startsCm.get(c) + (startsCm.get(next) - startsCm.get(next - 1)) / 2;
                })
                .toArray();
    }

    /** The class that starts at this length, or -1. */
    public int startingAt(double lengthCm) {
        return IntStream.range(0, count())
                .filter(c -> Math.abs(startsCm.get(c) - lengthCm) < SAME_CM)
                .findFirst()
                .orElse(-1);
    }
}
