package org.yearclass.composition.internal.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.internal.Warnings;

/** Groups tows into the trips that a bootstrap draws. */
public final class Trips {
    private static final int FEW = 10;

    private Trips() {}

    /** The tows of each trip, among those that pass the test. Fewer than two trips cannot be resampled. */
    public static List<int[]> of(Sampled sampled, IntPredicate inPeriod, Warnings warnings) {
        String[] name = sampled.tows.labels("trip");
        Map<String, List<Integer>> byTrip = new LinkedHashMap<>();
        Arrays.stream(sampled.tows.rowsWhere(inPeriod))
                .forEach(tow -> byTrip.computeIfAbsent(name[tow], unused -> new ArrayList<>())
                        .add(tow));
        if (byTrip.size() == 1) {
            warnings.warn(
                    "errors_too_low",
                    (byTrip.containsKey("") ? "With no trips named" : "With one trip in a period")
                            + ", tows are resampled within strata. The c.v.s leave out differences between trips, and may be too low.");
        } else if (byTrip.size() < FEW) {
            warnings.warn(
                    "errors_too_low",
                    "With only " + byTrip.size()
                            + " trips in a period, the bootstrap sees little of how trips differ, and the c.v.s are rough.");
        }
        if (byTrip.size() > 1) {
            sampled.warnTows(
                    "trips_assumed",
                    inPeriod.and(tow -> name[tow].isEmpty()),
                    "Resampled as one trip, for lack of a trip name:");
        }
        return byTrip.values().stream()
                .map(tows -> tows.stream().mapToInt(tow -> tow).toArray())
                .toList();
    }
}
