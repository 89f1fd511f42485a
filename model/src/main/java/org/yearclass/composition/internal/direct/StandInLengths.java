package org.yearclass.composition.internal.direct;

import java.util.Arrays;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.Readings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Lets the aged fish of a tow stand in for its length sample, where it has none or the user wants that. */
final class StandInLengths {
    /** Where no aged fish has a length, all weigh the same, and any length gives the same proportions. */
    private static final double ANY_LENGTH_CM = 30;

    private StandInLengths() {}

    static Frame of(Frame tows, Frame lengths, Frame ages, boolean agedFishOnly, Warnings warnings) {
        double[] measured = agedFishOnly
                ? new double[tows.size()]
                : FishRows.of(lengths, tows).fishByTow(tows.size());
        FishRows aged = FishRows.of(ages, tows);
        int[] rows = ages.rowsWhere(row -> aged.tow()[row] >= 0 && measured[aged.tow()[row]] == 0);
        if (rows.length == 0 && !agedFishOnly) {
            return lengths;
        }
        if (!agedFishOnly) {
            warnings.note(
                    "lengths_assumed",
                    "The aged fish stand in for the length sample of "
                            + Words.count(
                                    (double) Arrays.stream(rows)
                                            .map(row -> aged.tow()[row])
                                            .distinct()
                                            .count(),
                                    "tow")
                            + " with no lengths.");
        }
        double usualCm =
                Arrays.stream(aged.lengthCm()).filter(cm -> cm > 0).average().orElse(ANY_LENGTH_CM);
        long unmeasured =
                Arrays.stream(rows).filter(row -> !(aged.lengthCm()[row] > 0)).count();
        if (unmeasured > 0) {
            warnings.warn(
                    "lengths_assumed",
                    "With no length, " + Words.count((double) unmeasured, "aged fish is", "aged fish are")
                            + " taken to be of average size.");
        }
        Rows all = new Rows("lengths").text("tow", "sex").number("length_cm", "count");
        add(all, lengths, lengths.rowsWhere(row -> !agedFishOnly), lengths.numbers("count"), usualCm);
        add(all, ages, rows, Readings.fishOf(ages), usualCm);
        return all.toFrame();
    }

    private static void add(Rows all, Frame fish, int[] rows, double[] count, double usualCm) {
        String[] tow = fish.labels("tow");
        String[] sex = fish.labels("sex");
        double[] length = fish.numbers("length_cm");
        Arrays.stream(rows)
                .forEach(row -> all.add(tow[row], sex[row], length[row] > 0 ? length[row] : usualCm, count[row]));
    }
}
