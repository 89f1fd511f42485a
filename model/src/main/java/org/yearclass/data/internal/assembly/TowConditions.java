package org.yearclass.data.internal.assembly;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shredzone.commons.suncalc.SunPosition;
import org.yearclass.InputException;
import org.yearclass.data.TowColumns;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/** Classes of tows that are worked out from their other columns, as in Hicks et al. (2002), section 2.1. */
public final class TowConditions {
    /** At sunrise the sun's centre is this far below the horizon, from its radius and refraction. */
    private static final double SUNRISE_DEGREES = -0.833;

    private static final double MIDWATER_GAP_M = 10;

    private TowConditions() {}

    public static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new InputException("'" + name + "' is not a time zone. Try Pacific/Auckland, UTC or +12:00.", e);
        }
    }

    public static Frame withLight(Frame tows, ZoneId zone, Problems problems) {
        return classified(tows, TowColumns.LIGHT, List.of("date", "time", "latitude", "longitude"), problems, at -> {
            ZonedDateTime start =
                    ZonedDateTime.of(LocalDate.ofEpochDay((long) at[0]), LocalTime.ofSecondOfDay((long) at[1]), zone);
            double altitude = SunPosition.compute()
                    .on(start)
                    .at(at[2], Longitudes.signed(at[3]))
                    .execute()
                    .getTrueAltitude();
            return altitude > SUNRISE_DEGREES ? "day" : "night";
        });
    }

    public static Frame withMethod(Frame tows, Problems problems) {
        return classified(
                tows,
                TowColumns.METHOD,
                List.of("depth_m", "bottom_depth_m"),
                problems,
                at -> at[1] - at[0] > MIDWATER_GAP_M ? "midwater" : "bottom");
    }

    private static Frame classified(
            Frame tows, String name, List<String> needs, Problems problems, Function<double[], String> rule) {
        if (tows.size() == 0) {
            return tows;
        }
        Require.that(!tows.has(name), "The " + tows.name() + " table already has a column " + name + ".");
        List<double[]> columns = needs.stream()
                .map(column -> tows.numbers(tows.field(column).name()))
                .toList();
        String[] labels = IntStream.range(0, tows.size())
                .mapToObj(row ->
                        columns.stream().mapToDouble(column -> column[row]).toArray())
                .map(at -> Double.isNaN(Dense.sum(at)) ? "" : rule.apply(at))
                .toArray(String[]::new);
        int unknown = tows.rowsWhere(row -> labels[row].isEmpty()).length;
        if (unknown > 0) {
            problems.add(
                    ProblemKind.DATA_MISSING,
                    tows.name(),
                    name,
                    "No " + name + ", for lack of one of " + needs + ": " + Words.count(unknown, "tow") + ".");
        }
        return tows.with(Field.text(name, labels));
    }
}
