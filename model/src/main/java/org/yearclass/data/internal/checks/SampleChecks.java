package org.yearclass.data.internal.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Frame;

/** Looks for slips that no single cell shows. It changes nothing. */
public final class SampleChecks {
    /** Few sampled species have a median length of two metres, but most have one over 200 mm. */
    private static final double SUSPECT_MEDIAN_CM = 200;
    /** A length this many times the 99th percentile has most likely lost its decimal mark. */
    private static final double SUSPECT_MULTIPLE = 2;

    private final TypedTable tows;
    private final String[] towNames;
    private final Problems problems;

    public SampleChecks(TypedTable tows, Problems problems) {
        this.tows = tows;
        this.towNames = tows.frame().labels("tow");
        this.problems = problems;
    }

    public void run(TypedTable lengths, TypedTable ages, TypedTable commercial, TypedTable strata) {
        checkOrphans(lengths);
        checkOrphans(ages);
        checkLengths(lengths);
        checkCatches(lengths);
        checkGaps(tows);
        checkGaps(commercial);
        checkStrata(strata);
        double[] lengthOfAged = ages.frame().numbers("length_cm");
        if (lengths.isAbsent() && !ages.frame().has("length_cm") && ages.size() > 0) {
            problems.add(ProblemKind.DATA_READ_AS, ages.source(), "length_cm", "There are ages but no lengths.");
        } else {
            warnRows(ages, "length_cm", row -> !(lengthOfAged[row] > 0), "Aged fish with no length.");
        }
    }

    private void warnRows(TypedTable table, String column, IntPredicate test, String message) {
        problems.addAt(ProblemKind.DATA_SUSPECT, table.source(), column, "row", table.rowNumbersWhere(test), message);
    }

    private void warnTows(String column, IntPredicate test, String message) {
        List<String> names = Arrays.stream(tows.frame().rowsWhere(test))
                .mapToObj(row -> towNames[row])
                .toList();
        problems.addAt(ProblemKind.DATA_SUSPECT, tows.source(), column, "tow", names, message);
    }

    private void checkOrphans(TypedTable fish) {
        if (fish.frame().has("tow")) {
            String[] tow = fish.frame().labels("tow");
            problems.addAt(
                    ProblemKind.TABLES_DISAGREE,
                    fish.source(),
                    "tow",
                    "tow",
                    absentFrom(towNames, tow),
                    "Fish from tows that are not in the tows table.");
            warnRows(fish, "tow", row -> tow[row].isEmpty(), "Fish with no tow.");
        } else if (!tows.isAbsent() && fish.size() > 0) {
            problems.add(
                    ProblemKind.TABLES_DISAGREE, fish.source(), "", "No tow column, so these fish belong to no tow.");
        }
    }

    private void checkLengths(TypedTable lengths) {
        if (lengths.size() == 0) {
            return;
        }
        double[] length = lengths.frame().numbers("length_cm");
        double[] sorted = Arrays.stream(length).sorted().toArray();
        if (sorted[sorted.length / 2] > SUSPECT_MEDIAN_CM) {
            problems.add(
                    ProblemKind.DATA_SUSPECT,
                    lengths.source(),
                    "length_cm",
                    "Most lengths are over 200 cm. If they are in mm, head the column length_mm, or give"
                            + " lengthUnit(LengthUnit.MM); in a report, -p length_unit mm.");
        }
        double limit = SUSPECT_MULTIPLE * sorted[(int) (0.99 * (sorted.length - 1))];
        warnRows(lengths, "length_cm", row -> length[row] > limit, "Lengths over twice the 99th percentile.");
    }

    private void checkCatches(TypedTable lengths) {
        Frame frame = tows.frame();
        double[] kg = frame.numbers("catch_kg");
        double[] number = frame.numbers("catch_number");
        if (frame.hasValues("catch_number")) {
            warnTows("catch_number", row -> kg[row] > 0 && Double.isNaN(number[row]), "A catch weight but no number.");
        }
        for (String column : List.of("effort", "swept_area_km2")) {
            double[] effort = frame.numbers(column);
            warnTows(column, row -> effort[row] == 0, "The " + column + " is zero, so there is no catch rate.");
        }
        if (!lengths.frame().has("tow")) {
            return;
        }
        String[] towOfLength = lengths.frame().labels("tow");
        double[] count = lengths.frame().numbers("count");
        Map<String, Double> byTow = new HashMap<>();
        for (int row = 0; row < count.length; row++) {
            byTow.merge(towOfLength[row], count[row], Double::sum);
        }
        double[] measured = Arrays.stream(towNames)
                .mapToDouble(name -> byTow.getOrDefault(name, 0.0))
                .toArray();
        warnTows("catch_kg", row -> (kg[row] > 0 || number[row] > 0) && measured[row] == 0, "A catch but no lengths.");
        warnTows("catch_kg", row -> kg[row] == 0 && measured[row] > 0, "Lengths but a catch weight of zero.");
        warnTows("catch_number", row -> measured[row] > number[row] + 0.5, "More fish measured than caught.");
    }

    private void checkGaps(TypedTable table) {
        for (String column : List.of("date", "latitude", "longitude", "depth_m", "catch_kg")) {
            if (table.frame().has(column)) {
                double[] values = table.frame().numbers(column);
                warnRows(table, column, row -> Double.isNaN(values[row]), "Tows with no " + column + ".");
            }
        }
    }

    private void checkStrata(TypedTable strata) {
        if (strata.isAbsent() || !tows.frame().has("stratum")) {
            return;
        }
        String[] stratumOfTow = tows.frame().labels("stratum");
        String[] listed = strata.frame().labels("stratum");
        warnTows("stratum", row -> stratumOfTow[row].isEmpty(), "Tows in no stratum.");
        problems.addAt(
                ProblemKind.TABLES_DISAGREE,
                tows.source(),
                "stratum",
                "stratum",
                absentFrom(listed, stratumOfTow),
                "Strata that are not in the strata table.");
        problems.addAt(
                ProblemKind.TABLES_DISAGREE,
                strata.source(),
                "stratum",
                "stratum",
                absentFrom(stratumOfTow, listed),
                "Strata with no tows.");
    }

    /** The distinct names that are not among the known ones, in their order. */
    public static List<String> absentFrom(String[] known, String[] names) {
        Set<String> absent = new LinkedHashSet<>(Arrays.asList(names));
        absent.removeAll(new HashSet<>(Arrays.asList(known)));
        absent.remove("");
        return List.copyOf(absent);
    }
}
