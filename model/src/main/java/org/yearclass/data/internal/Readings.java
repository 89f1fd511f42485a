package org.yearclass.data.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;

/** Tells the otoliths in an ages table from their readings. */
public final class Readings {
    private Readings() {}

    /** For each row, the first row of its otolith: the same tow, year and {@code fish}, and length and sex if no reading is named. */
    public static int[] otolithOf(Frame ages) {
        String[] tow = ages.labels("tow");
        String[] year = ages.labels("year");
        String[] fish = ages.labels("fish");
        String[] length = ages.labels(ages.hasValues("reading") ? "" : "length_cm");
        String[] sex = ages.labels(ages.hasValues("reading") ? "" : "sex");
        Map<List<String>, Integer> first = new HashMap<>();
        return IntStream.range(0, ages.size())
                .map(row -> fish[row].isEmpty()
                        ? row
                        : first.computeIfAbsent(
                                List.of(tow[row], year[row], fish[row], length[row], sex[row]), unused -> row))
                .toArray();
    }

    /** The fish that each row stands for: its count, shared equally between the readings of its otolith. */
    public static double[] fishOf(Frame ages) {
        int[] otolith = otolithOf(ages);
        int[] readings = new int[otolith.length];
        Arrays.stream(otolith).forEach(first -> readings[first]++);
        double[] count = ages.numbers("count");
        return IntStream.range(0, otolith.length)
                .mapToDouble(row -> count[row] / readings[otolith[row]])
                .toArray();
    }
}
