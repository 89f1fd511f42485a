package org.yearclass.data.internal;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;

/** A table of fish as flat arrays. {@code tow} is a row of the tows table, or -1; {@code sex} is a Sex's ordinal. */
public record FishRows(int[] tow, int[] sex, double[] lengthCm, double[] count) implements Serializable {
    /** The sexes that a fish can have, in the order of their ordinals. */
    public static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE, Sex.UNSEXED);

    public static FishRows of(Frame fish, Frame tows) {
        String[] names = tows.labels("tow");
        Map<String, Integer> rowOfTow = new HashMap<>();
        for (int row = 0; row < names.length; row++) {
            rowOfTow.put(names[row], row);
        }
        List<String> sexes = SEXES.stream().map(Words::of).toList();
        return new FishRows(
                lookUp(fish.labels("tow"), name -> rowOfTow.getOrDefault(name, -1)),
                lookUp(fish.labels("sex"), sexes::indexOf),
                fish.numbers("length_cm"),
                fish.numbers("count"));
    }

    /** Equal labels come in runs, and each run is looked up once. */
    private static int[] lookUp(String[] labels, ToIntFunction<String> index) {
        int[] found = new int[labels.length];
        for (int row = 0; row < labels.length; row++) {
            found[row] =
                    row > 0 && labels[row].equals(labels[row - 1]) ? found[row - 1] : index.applyAsInt(labels[row]);
        }
        return found;
    }

    /** The rows of each sex that is present, and last all rows as "pooled". */
    public static Map<String, Frame> bySexAndPooled(Frame fish) {
        String[] sex = fish.labels("sex");
        Map<String, Frame> groups = new LinkedHashMap<>();
        Stream.of(Sex.MALE, Sex.FEMALE)
                .map(Words::of)
                .forEach(name -> groups.put(name, fish.where(row -> sex[row].equals(name))));
        groups.values().removeIf(rows -> rows.size() == 0);
        groups.put(Words.of(Sex.POOLED), fish);
        return groups;
    }

    public int size() {
        return tow.length;
    }

    public double fishWhere(IntPredicate rowTest) {
        double total = 0;
        for (int row = 0; row < size(); row++) {
            total += rowTest.test(row) ? count[row] : 0;
        }
        return total;
    }

    public double[] fishByTow(int tows) {
        double[] totals = new double[tows];
        for (int row = 0; row < size(); row++) {
            if (tow[row] >= 0) {
                totals[tow[row]] += count[row];
            }
        }
        return totals;
    }
}
