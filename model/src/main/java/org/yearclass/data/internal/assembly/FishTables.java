package org.yearclass.data.internal.assembly;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.FishingYear;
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
        return raised(
                counted(
                        source.without(
                                row -> !(length[row] > 0),
                                ProblemKind.DATA_LEFT_OUT,
                                "length_cm",
                                "Fish with no length are left out of the lengths.",
                                problems),
                        problems),
                problems);
    }

    /** The factor is used up, so that a table which is saved and read again is not raised twice. */
    private static TypedTable raised(TypedTable source, Problems problems) {
        Frame frame = source.frame();
        if (!frame.has("raising_factor")) {
            return source;
        }
        double[] factor = frame.numbers("raising_factor");
        double[] measured = frame.numbers("count");
        double[] count = IntStream.range(0, factor.length)
                .mapToDouble(row -> measured[row] * (factor[row] > 0 ? factor[row] : 1))
                .toArray();
        if (!Arrays.equals(count, measured)) {
            frame = frame.with(Field.of("count", Kind.NUMBER, count))
                    .with(Field.of("before_raising", Kind.NUMBER, measured));
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    source.source(),
                    "count",
                    "The " + Words.count(DoubleStream.of(measured).sum(), "fish")
                            + " that were measured are raised by their factors to "
                            + Words.rounded(DoubleStream.of(count).sum(), 6)
                            + ", so the counts overstate the sample. If they were raised already, name the factor's column as a covariate.");
        }
        return source.with(frame.select(frame.columnNames().stream()
                .filter(name -> !name.equals("raising_factor"))
                .toList()));
    }

    /** Fish that have a trip but no tow or date take their trip's year, if it has only one. */
    static TypedTable withYearOfTrip(TypedTable fish, TypedTable tows, Problems problems) {
        if (!fish.frame().has("trip") || Stream.of("tow", "date", "year").anyMatch(fish.frame()::hasValues)) {
            return fish;
        }
        String[] trip = tows.frame().labels("trip");
        double[] year = tows.frame().numbers("year");
        double[] date = tows.frame().numbers("date");
        Map<String, Double> ofTrip = new HashMap<>();
        for (int row = 0; row < trip.length; row++) {
            double known = Double.isNaN(year[row]) && !Double.isNaN(date[row])
                    ? new FishingYear(Month.JANUARY).yearOf(date[row])
                    : year[row];
            ofTrip.merge(trip[row], known, (first, later) -> first.equals(later) ? first : Double.NaN);
        }
        ofTrip.remove("");
        double[] years = Stream.of(fish.frame().labels("trip"))
                .mapToDouble(name -> ofTrip.getOrDefault(name, Double.NaN))
                .toArray();
        if (DoubleStream.of(years).allMatch(Double::isNaN)) {
            return fish;
        }
        problems.add(ProblemKind.DATA_READ_AS, fish.source(), "trip", "Each fish takes the year of its trip's tows.");
        return fish.with(fish.frame().with(Field.of("year", Kind.INTEGER, years)));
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
