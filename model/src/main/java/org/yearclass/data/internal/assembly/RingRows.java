package org.yearclass.data.internal.assembly;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;

/** Finds the tables of back-calculated lengths, which repeat each fish in a row for each ring of its otolith. */
final class RingRows {
    private static final int FEWEST_REPEATS = 5;

    private RingRows() {}

    /** A later ring follows the one before it in a row of the same length and age, and is not past that age. */
    static TypedTable oneRowEach(TypedTable fish, Predicate<String> isSetByUser, Problems problems) {
        Frame frame = fish.frame();
        if (!frame.has("age") || !frame.has("length_cm") || frame.has("count")) {
            return fish;
        }
        double[] age = frame.numbers("age");
        double[] length = frame.numbers("length_cm");
        for (Field field : frame.fields()) {
            if (field.kind() == Field.Kind.TEXT
                    || isSetByUser.test(field.name())
                    || field.name().equals("age")) {
                continue;
            }
            double[] ring = field.numbers();
            IntPredicate repeats = row -> row > 0
                    && ring[row] == ring[row - 1] + 1
                    && ring[row] <= age[row] + 1
                    && age[row] == age[row - 1]
                    && length[row] == length[row - 1];
            int found = frame.rowsWhere(repeats).length;
            if (found >= FEWEST_REPEATS && found >= 0.9 * frame.rowsWhere(row -> ring[row] > 1).length) {
                return fish.without(
                        repeats,
                        ProblemKind.DATA_READING_ASSUMED,
                        field.name(),
                        "'" + field.name()
                                + "' counts the rings of a fish, whose later rows are left out so that it counts once. If each row is a fish, "
                                + Remedy.covariate(field.name()).hint() + ".",
                        problems);
            }
        }
        return fish;
    }
}
