package org.yearclass.data.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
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
                Arrays.stream(fish.labels("tow"))
                        .mapToInt(name -> rowOfTow.getOrDefault(name, -1))
                        .toArray(),
                Arrays.stream(fish.labels("sex")).mapToInt(sexes::indexOf).toArray(),
                fish.numbers("length_cm"),
                fish.numbers("count"));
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
