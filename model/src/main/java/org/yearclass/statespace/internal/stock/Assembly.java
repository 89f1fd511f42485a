package org.yearclass.statespace.internal.stock;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Lines up catches, surveys and biology that need not cover the same years and ages, and says what that took. */
public final class Assembly {
    private final Map<Biology, YearsByAge> given;
    private final Map<Biology, Double> constants = new EnumMap<>(Biology.class);
    private final YearsByAge catches;
    private final Warnings warnings;

    private Assembly(YearsByAge catches, Map<Biology, YearsByAge> biology, Warnings warnings) {
        this.catches = catches;
        this.given = new EnumMap<>(Biology.class);
        given.putAll(biology);
        this.warnings = warnings;
    }

    public static AgeData of(
            String name, YearsByAge catches, List<Fleet> surveys, Map<Biology, YearsByAge> biology, Warnings warnings) {
        return new Assembly(catches, biology, warnings).assemble(name, surveys);
    }

    private AgeData assemble(String name, List<Fleet> surveys) {
        supplyAbsent();
        List<Fleet> fleets = new ArrayList<>(List.of(positive(new Fleet(Fleet.CATCH, 0, catches))));
        Require.that(fleets.get(0).values().countKnown() > 0, catches.source() + " has no catch above zero.");
        surveys.forEach(survey -> fleets.add(positive(withinModel(named(survey, fleets)))));
        int firstAge = fleets.stream()
                .filter(Fleet::hasAges)
                .mapToInt(fleet -> fleet.values().firstAge())
                .min()
                .orElseThrow();
        AgeData bare = new AgeData(name, firstAge, catches.lastAge(), List.copyOf(fleets), Map.of(), List.of());
        Require.that(
                bare.surveys().length > 0,
                "No survey has a value above zero within the catches' ages and years. The model needs one.");
        Map<Biology, YearsByAge> biology = new EnumMap<>(Biology.class);
        given.forEach((quantity, matrix) -> biology.put(quantity, filled(quantity, matrix, bare)));
        constants.forEach((quantity, value) -> biology.put(
                quantity, Objects.requireNonNull(biology.get(Biology.MATURITY)).with((year, age) -> value)));
        return new AgeData(name, firstAge, bare.lastAge(), bare.fleets(), biology, warnings.toList());
    }

    private void supplyAbsent() {
        borrow(Biology.STOCK_WEIGHT_KG, Biology.CATCH_WEIGHT_KG);
        for (Biology needed : List.of(Biology.STOCK_WEIGHT_KG, Biology.NATURAL_MORTALITY, Biology.MATURITY)) {
            Require.that(
                    given.containsKey(needed),
                    "The data do not give " + needed.words + ". Add the file " + needed.file
                            + ", or in a table the column " + needed.column() + ".");
        }
        borrow(Biology.CATCH_WEIGHT_KG, Biology.STOCK_WEIGHT_KG);
        borrow(Biology.LANDED_WEIGHT_KG, Biology.CATCH_WEIGHT_KG);
        assume(Biology.LANDED_FRACTION, 1);
        assume(Biology.F_BEFORE_SPAWNING, 0);
        assume(Biology.M_BEFORE_SPAWNING, 0);
    }

    private void borrow(Biology absent, Biology from) {
        if (!given.containsKey(absent) && given.containsKey(from)) {
            given.put(absent, given.get(from));
            assumed(absent, from.words);
        }
    }

    private void assume(Biology absent, double value) {
        if (!given.containsKey(absent)) {
            constants.put(absent, value);
            assumed(absent, Words.exact(value));
        }
    }

    private void assumed(Biology absent, String what) {
        String message =
                "The data do not give " + absent.words + " (" + absent.file + "), so it is taken as " + what + ".";
        if (absent == Biology.STOCK_WEIGHT_KG || absent == Biology.CATCH_WEIGHT_KG) {
            warnings.warn("data_reading_assumed", message);
        } else {
            warnings.note("data_reading_assumed", message);
        }
    }

    private Fleet named(Fleet survey, List<Fleet> earlier) {
        if (earlier.stream().noneMatch(fleet -> fleet.isNamed(survey.name()))) {
            return survey;
        }
        String name = survey.name() + " (" + earlier.size() + ")";
        warnings.note(
                "data_reading_assumed",
                "Two fleets are named " + survey.name() + ". The later is called " + name + ".");
        return new Fleet(name, survey.time(), survey.values());
    }

    /** The model reaches back before the catches, or below their ages, only as far as the biology does. */
    private Fleet withinModel(Fleet survey) {
        List<YearsByAge> needed = Stream.of(Biology.STOCK_WEIGHT_KG, Biology.NATURAL_MORTALITY, Biology.MATURITY)
                .map(quantity -> Objects.requireNonNull(given.get(quantity)))
                .toList();
        int earliest = Math.min(
                catches.firstYear(),
                needed.stream().mapToInt(YearsByAge::firstYear).max().orElseThrow());
        int youngest = Math.min(
                catches.firstAge(),
                needed.stream().mapToInt(YearsByAge::firstAge).max().orElseThrow());
        YearsByAge values = survey.values();
        Require.that(
                values.lastYear() <= catches.lastYear() + 10,
                values.source() + ": " + survey.name() + " runs to " + values.lastYear() + ", but the catches end in "
                        + catches.lastYear() + ". Check its years.");
        if (values.firstYear() < earliest) {
            warnings.warn(
                    "data_left_out",
                    survey.name() + " starts in " + values.firstYear() + ", but the catches and biology in " + earliest
                            + ". Its earlier years are left out.");
            values = values.years(earliest, values.lastYear());
        }
        return survey.with(survey.hasAges() ? withinAges(survey.name(), values, youngest) : values);
    }

    private YearsByAge withinAges(String survey, YearsByAge values, int youngest) {
        int oldest = catches.lastAge();
        Require.that(
                values.lastAge() >= youngest && values.firstAge() <= oldest,
                values.source() + ": " + survey + " has ages " + values.firstAge() + " to " + values.lastAge()
                        + ", but the catches and biology have " + youngest + " to " + oldest
                        + ". Extend those, or take the survey out.");
        if (values.firstAge() < youngest) {
            warnings.warn(
                    "data_left_out",
                    survey + " has fish under age " + youngest
                            + ", which the biology does not cover. They are left out.");
        }
        if (values.lastAge() > oldest) {
            warnings.warn(
                    "data_reading_assumed",
                    survey + " has ages past the catches' last, " + oldest + ". They are added to that plus group.");
        }
        return YearsByAge.of(
                values.source(),
                values.firstYear(),
                values.lastYear(),
                Math.max(youngest, values.firstAge()),
                Math.min(oldest, values.lastAge()),
                (year, age) -> IntStream.rangeClosed(age, age < oldest ? age : values.lastAge())
                        .mapToDouble(older -> values.at(year, older) < 0 ? Double.NaN : values.at(year, older))
                        .sum());
    }

    /** The model is of logs, so it cannot use a zero. */
    private Fleet positive(Fleet fleet) {
        YearsByAge all = fleet.values();
        YearsByAge kept = all.with((year, age) -> all.at(year, age) > 0 ? all.at(year, age) : Double.NaN);
        int cells = all.values().length * all.ages();
        if (kept.countKnown() < cells) {
            warnings.note(
                    "data_missing",
                    fleet.name() + ": " + (cells - kept.countKnown()) + " of " + Words.count(cells, "value")
                            + " are zero, negative or missing, and are left out of the fit.");
        }
        return fleet.with(kept);
    }

    private YearsByAge filled(Biology quantity, YearsByAge matrix, AgeData data) {
        SortedSet<Integer> borrowed = new TreeSet<>();
        YearsByAge whole = YearsByAge.of(
                matrix.source(), data.firstYear(), data.lastYear(), data.firstAge(), data.lastAge(), (year, age) -> {
                    if (matrix.at(year, age) >= 0) {
                        return matrix.at(year, age);
                    }
                    // The catch's weights matter only where something was caught.
                    if (!quantity.isOfCatch() || catches.at(year, age) > 0) {
                        borrowed.add(year);
                    }
                    return nearest(quantity, matrix, year, age);
                });
        if (!borrowed.isEmpty()) {
            warnings.warn(
                    "data_missing",
                    matrix.source() + " lacks " + quantity.words + " in " + Words.some(borrowed)
                            + ". The nearest year's value at that age is used.");
        }
        return whole;
    }

    private double nearest(Biology quantity, YearsByAge matrix, int year, int age) {
        int farthest = Math.max(year - matrix.firstYear(), matrix.lastYear() - year);
        for (int gap = 1; gap <= farthest; gap++) {
            for (int other : new int[] {year - gap, year + gap}) {
                if (matrix.at(other, age) >= 0) {
                    return matrix.at(other, age);
                }
            }
        }
        boolean caught = IntStream.rangeClosed(catches.firstYear(), catches.lastYear())
                .anyMatch(other -> catches.at(other, age) > 0);
        if (!caught && (quantity.isOfCatch() || quantity == Biology.F_BEFORE_SPAWNING)) {
            return 0;
        }
        throw new InputException(matrix.source() + " does not give " + quantity.words + " at age " + age
                + " in any year. Give it for every age of the catches.");
    }
}
