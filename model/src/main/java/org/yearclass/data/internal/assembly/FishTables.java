package org.yearclass.data.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;

/** Reduces tables of fish to the rows that hold a length, an age or a weight. */
final class FishTables {
    private FishTables() {}

    static TypedTable measured(TypedTable source, Problems problems) {
        double[] length = source.frame().numbers("length_cm");
        return counted(
                source.without(
                        row -> !(length[row] > 0),
                        ProblemKind.DATA_LEFT_OUT,
                        "length_cm",
                        "Fish with no length are left out of the lengths.",
                        problems),
                problems);
    }

    static TypedTable aged(TypedTable source, ProblemKind unaged, Problems problems) {
        double[] age = source.frame().numbers("age");
        return counted(
                source.without(
                        row -> Double.isNaN(age[row]),
                        unaged,
                        "age",
                        "Fish with no age are left out of the ages.",
                        problems),
                problems);
    }

    static TypedTable weighed(TypedTable source, Problems problems) {
        TypedTable fish = oneRowEach(source);
        double[] weight = fish.frame().numbers("weight_kg");
        TypedTable weighed = counted(fish.where(row -> weight[row] > 0), problems);
        return weighed.with(weighed.frame()
                .select(List.of("tow", "date", "year", "fish", "sex", "length_cm", "weight_kg", "count")));
    }

    /** A fish whose otolith was read twice has two rows, but was measured once. */
    static TypedTable oneRowEach(TypedTable source) {
        if (!source.frame().has("reading")) {
            return source;
        }
        String[] tow = source.frame().labels("tow");
        String[] fish = source.frame().labels("fish");
        Set<List<String>> seen = new HashSet<>();
        return source.where(row -> fish[row].isEmpty() || seen.add(List.of(tow[row], fish[row])));
    }

    /** Gives every row a sex and a count, and puts the standard columns in their order. */
    private static TypedTable counted(TypedTable source, Problems problems) {
        Frame frame = source.frame();
        if (!frame.has("sex")) {
            String[] unsexed = new String[source.size()];
            Arrays.fill(unsexed, Words.of(Sex.UNSEXED));
            frame = frame.with(Field.text("sex", unsexed));
        }
        if (!frame.has("count")) {
            double[] ones = new double[source.size()];
            Arrays.fill(ones, 1);
            frame = frame.with(Field.of("count", Kind.NUMBER, ones));
        }
        List<String> order = new ArrayList<>();
        Role.INDIVIDUALS.columns().forEach(column -> order.add(column.columnName()));
        frame.columnNames().stream().filter(name -> !order.contains(name)).forEach(order::add);
        double[] count = frame.numbers("count");
        return source.with(frame.select(order))
                .without(
                        row -> Double.isNaN(count[row]),
                        ProblemKind.DATA_LEFT_OUT,
                        "count",
                        "Rows with no count are left out.",
                        problems);
    }
}
