package org.yearclass.composition.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.yearclass.InputException;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/**
 * A stratified survey: for each stratum and period, its sets, each a list of rows of the tows table. Without a set
 * column every tow is its own set. {@code effort} is the swept area, else the effort column, else 1.
 */
public record SurveyDesign(
        Map<String, Double> areas, Map<Cell, List<int[]>> sets, double[] effort, String effortColumn) {

    /** In DATRAS files, which alone have both these columns, each quarter is a survey of its own. */
    private static void requireOneQuarter(Frame tows, String[] period) {
        String[] quarter = tows.labels(tows.has("validity") ? "quarter" : "");
        Map<String, String> firstQuarter = new HashMap<>();
        for (int tow : tows.rowsWhere(t -> !quarter[t].isEmpty() && !period[t].isEmpty())) {
            String first = firstQuarter.computeIfAbsent(period[tow], unused -> quarter[tow]);
            if (!first.equals(quarter[tow])) {
                throw new InputException("The hauls of " + period[tow] + " are from quarters " + first + " and "
                        + quarter[tow]
                        + ", which are separate surveys. Choose one with Samples.importing().only(\"quarter\", \""
                        + first + "\"); in a report, -p columns quarter==" + first);
            }
        }
    }

    /** With {@code perEffort} false, values are taken to be rates already. */
    public static SurveyDesign of(Sampled sampled, Frame strata, boolean perEffort) {
        Frame tows = sampled.tows;
        Map<String, Double> areas = areas(strata, tows);
        String[] stratum = tows.labels("stratum");
        String[] period = sampled.periodOfTow;
        String column = !perEffort
                ? ""
                : tows.hasValues("swept_area_km2") ? "swept_area_km2" : tows.hasValues("effort") ? "effort" : "";
        requireOneQuarter(tows, period);
        double[] effort = effort(sampled, column);
        sampled.warnTows(
                "tows_left_out",
                tow -> !areas.containsKey(stratum[tow]),
                "Left out, as in none of the survey's strata:");
        sampled.warnTows(
                "tows_left_out",
                tow -> areas.containsKey(stratum[tow]) && period[tow].isEmpty(),
                "Left out, as in no period:");
        sampled.warnTows(
                "tows_left_out",
                tow -> areas.containsKey(stratum[tow]) && !(effort[tow] > 0),
                "Left out, for lack of " + column + ":");

        String[] set = tows.labels("set");
        String[] trip = tows.labels("trip");
        Map<Cell, Map<Object, List<Integer>>> grouped = new LinkedHashMap<>();
        for (int tow : tows.rowsWhere(t -> areas.containsKey(stratum[t]) && !period[t].isEmpty() && effort[t] > 0)) {
            grouped.computeIfAbsent(new Cell(period[tow], stratum[tow]), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            set[tow].isEmpty() ? tow : List.of(trip[tow], set[tow]), unused -> new ArrayList<>())
                    .add(tow);
        }
        Require.that(
                !grouped.isEmpty(),
                "No tow is in a stratum and a period. " + String.join(" ", sampled.warnings.messages()));
        Map<Cell, List<int[]>> sets = new LinkedHashMap<>();
        grouped.forEach((cell, bySet) -> sets.put(
                cell,
                bySet.values().stream()
                        .map(rows -> rows.stream().mapToInt(row -> row).toArray())
                        .toList()));
        SurveyDesign design = new SurveyDesign(areas, sets, effort, column);
        if (!design.emptyCells().isEmpty()) {
            sampled.warnings.warn(
                    "strata_left_out",
                    "Not surveyed, and so left out: stratum " + Words.some(design.emptyCells()) + ".");
        }
        return design;
    }

    private static Map<String, Double> areas(Frame strata, Frame tows) {
        Require.that(
                strata.hasValues("area") && tows.hasValues("stratum"),
                "A survey needs a strata table with areas, and a stratum column in the tows.");
        Map<String, Double> areas = new LinkedHashMap<>();
        String[] names = strata.labels("stratum");
        for (int row = 0; row < names.length; row++) {
            areas.put(names[row], Require.positive("The area of stratum " + names[row], strata.numbers("area")[row]));
        }
        return areas;
    }

    private static double[] effort(Sampled sampled, String column) {
        double[] effort = sampled.tows.numbers(column).clone();
        if (column.isEmpty()) {
            Arrays.fill(effort, 1);
        }
        double[] kg = sampled.tows.numbers("catch_kg");
        double[] number = sampled.tows.numbers("catch_number");
        int[] impossible = sampled.tows.rowsWhere(
                tow -> effort[tow] == 0 && (kg[tow] > 0 || number[tow] > 0 || sampled.measured[tow] > 0));
        Require.that(
                impossible.length == 0,
                "Tow " + Words.some(List.of(sampled.tows.at(impossible).labels("tow"))) + " has a catch but its "
                        + column + " is 0. Correct it, or leave the cell empty to leave the tow out.");
        return effort;
    }

    /** With only these tows. A set or stratum that has none left is dropped. */
    public SurveyDesign where(IntPredicate towTest) {
        Map<Cell, List<int[]>> kept = new LinkedHashMap<>();
        sets.forEach((cell, ofCell) -> kept.put(
                cell,
                ofCell.stream()
                        .map(set -> Arrays.stream(set).filter(towTest).toArray())
                        .filter(set -> set.length > 0)
                        .toList()));
        kept.values().removeIf(List::isEmpty);
        return new SurveyDesign(areas, kept, effort, effortColumn);
    }

    public List<String> periods() {
        return NaturalOrder.distinct(sets.keySet().stream().map(Cell::period).toList());
    }

    public List<Cell> emptyCells() {
        return periods().stream()
                .flatMap(period -> areas.keySet().stream().map(stratum -> new Cell(period, stratum)))
                .filter(cell -> !sets.containsKey(cell))
                .toList();
    }

    public double area(Cell cell) {
        return areas.getOrDefault(cell.stratum(), Double.NaN);
    }

    /** Area / (sets x pots in the tow's set x effort); 0 for a tow outside the design. Francis (2011), equation 9. */
    public double[] towWeights() {
        double[] weights = new double[effort.length];
        sets.forEach((cell, ofCell) -> {
            for (int[] set : ofCell) {
                for (int tow : set) {
                    weights[tow] = area(cell) / ofCell.size() / set.length / effort[tow];
                }
            }
        });
        return weights;
    }
}
