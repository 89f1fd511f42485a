package org.yearclass.data.internal.checks;

import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.internal.Words;

/** Looks for values that cannot be what they claim: codes for "unknown", slips of the hand, and mixed units. It changes nothing. */
public final class SenseChecks {
    /** Fulton's condition, 100 g / cm^3, of a pipefish and of a crab that is measured along its shell. */
    private static final double THINNEST = 0.015;

    private static final double STOUTEST = 150;

    /** Samples of one stock differ in median length by less than this, and mm and cm by more. */
    private static final double UNIT_MULTIPLE = 7;

    private static final double EFFORT_MULTIPLE = 30;
    private static final double CATCH_MULTIPLE = 100;
    private static final int YEARS_APART = 50;

    private final Problems problems;

    public SenseChecks(Problems problems) {
        this.problems = problems;
    }

    public void run(TypedTable tows, TypedTable lengths, TypedTable ages, TypedTable weights) {
        Set<String> sources = new HashSet<>();
        Stream.of(lengths, ages, tows)
                .filter(table -> table.frame().has("year") && sources.add(table.source()))
                .forEach(this::years);
        oldFish(ages);
        plusGroup(ages);
        condition(weights);
        catches(tows);
        mixedUnits(lengths, ages);
        classWidths(lengths, tows);
        proportions(lengths.isAbsent() ? ages : lengths);
    }

    private void rows(TypedTable table, String column, IntPredicate test, String message) {
        problems.addAt(ProblemKind.DATA_SUSPECT, table.source(), column, "row", table.rowNumbersWhere(test), message);
    }

    private void tows(TypedTable tows, String column, IntPredicate test, String message) {
        String[] names = tows.frame().labels("tow");
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                tows.source(),
                column,
                "tow",
                IntStream.of(tows.frame().rowsWhere(test))
                        .mapToObj(row -> names[row])
                        .toList(),
                message);
    }

    private static double[] distinct(double[] values) {
        return DoubleStream.of(values)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
    }

    private void years(TypedTable table) {
        double[] year = table.frame().numbers("year");
        double[] all = distinct(year);
        double usual = ValueClues.median(year);
        double first = usual;
        double last = usual;
        for (int i = 0; i < all.length; i++) {
            last = all[i] > last && all[i] - last <= YEARS_APART ? all[i] : last;
            double earlier = all[all.length - 1 - i];
            first = earlier < first && first - earlier <= YEARS_APART ? earlier : first;
        }
        double from = first;
        double to = last;
        List<String> far = DoubleStream.of(all)
                .filter(one -> one < from || one > to)
                .mapToObj(Words::exact)
                .toList();
        rows(
                table,
                "year",
                row -> year[row] < from || year[row] > to,
                "A year far from all the others: " + Words.some(far) + ".");
    }

    private void oldFish(TypedTable ages) {
        double[] age = ages.frame().numbers("age");
        double[] count = ages.frame().numbers("count");
        double[] seen = distinct(IntStream.range(0, age.length)
                .mapToDouble(row -> count[row] > 0 ? age[row] : Double.NaN)
                .toArray());
        IntStream.range(1, seen.length)
                .filter(i -> seen[i] > 2 * seen[i - 1] + 10 || (seen[i] == 99 && seen[i - 1] < 80))
                .limit(1)
                .forEach(i -> rows(
                        ages,
                        "age",
                        row -> age[row] >= seen[i] && count[row] > 0,
                        "An age of " + Words.exact(seen[i]) + " is far above the next, " + Words.exact(seen[i - 1])
                                + ". If it is a code for a missing age, "
                                + Remedy.missing(Words.exact(seen[i])).hint() + "."));
    }

    private void plusGroup(TypedTable ages) {
        double[] age = ages.frame().numbers("age");
        double[] plus = ages.frame().numbers("plus_group");
        double[] count = ages.frame().numbers("count");
        double youngest = IntStream.range(0, age.length)
                .filter(row -> plus[row] > 0)
                .mapToDouble(row -> age[row])
                .min()
                .orElse(Double.NaN);
        IntPredicate setting = row -> plus[row] > 0 && age[row] == youngest;
        double older = IntStream.range(0, age.length)
                .filter(row -> age[row] > youngest)
                .mapToDouble(row -> count[row])
                .sum();
        rows(
                ages,
                "age",
                row -> older > 0 && setting.test(row),
                "The plus group is set at " + Words.exact(youngest) + "+ by "
                        + Words.count(
                                IntStream.range(0, age.length)
                                        .filter(setting)
                                        .mapToDouble(row -> count[row])
                                        .sum(),
                                "fish")
                        + ", and takes in " + Words.count(older, "fish")
                        + " of known greater ages. To leave out the fish marked with a plus, "
                        + Remedy.only("plus_group", "false").hint() + ".");
    }

    private void condition(TypedTable fish) {
        double[] cm = fish.frame().numbers("length_cm");
        double[] kg = fish.frame().numbers("weight_kg");
        IntToDoubleFunction condition = row -> cm[row] > 0 ? 1e5 * kg[row] / Math.pow(cm[row], 3) : Double.NaN;
        rows(
                fish,
                "weight_kg",
                row -> condition.applyAsDouble(row) < THINNEST || condition.applyAsDouble(row) > STOUTEST,
                "No fish of that length can have that weight. Check both, and their units.");
    }

    private void catches(TypedTable tows) {
        double[] kg = tows.frame().numbers("catch_kg");
        double[] number = tows.frame().numbers("catch_number");
        double[] each = IntStream.range(0, kg.length)
                .mapToDouble(row -> number[row] > 0 ? kg[row] / number[row] : Double.NaN)
                .toArray();
        double usual = ValueClues.median(each);
        tows(
                tows,
                "catch_kg",
                row -> each[row] > CATCH_MULTIPLE * usual,
                "The catch's weight and number disagree: its fish would be over 100 times as heavy as is usual.");
        for (String column : List.of("catch_kg", "catch_number")) {
            double[] caught = tows.frame().numbers(column);
            double[] sizes = distinct(caught);
            double next = sizes.length < 5 ? Double.NaN : sizes[sizes.length - 2];
            tows(
                    tows,
                    column,
                    row -> caught[row] > CATCH_MULTIPLE * next
                            || (caught[row] > next && Words.exact(caught[row]).matches("9{4,}")),
                    "The " + column + " is far above all others, or looks like a code for a missing one.");
        }
        for (String column : List.of("effort", "swept_area_km2")) {
            double[] effort = tows.frame().numbers(column);
            double median = ValueClues.median(effort);
            tows(
                    tows,
                    column,
                    row -> effort[row] >= EFFORT_MULTIPLE * median
                            || (effort[row] > 0 && EFFORT_MULTIPLE * effort[row] <= median),
                    "The " + column + " differs from the usual " + Words.rounded(median, 3)
                            + " by a factor of 30 or more, as minutes do from hours.");
        }
    }

    /** For each label, the lengths of its rows that hold fish. */
    private static Map<String, double[]> lengthsBy(String[] labels, TypedTable fish) {
        double[] length = fish.frame().numbers("length_cm");
        double[] count = fish.frame().numbers("count");
        Map<String, DoubleStream.Builder> groups = new LinkedHashMap<>();
        for (int row = 0; row < labels.length; row++) {
            if (count[row] > 0 && !labels[row].isEmpty()) {
                groups.computeIfAbsent(labels[row], unused -> DoubleStream.builder())
                        .add(length[row]);
            }
        }
        Map<String, double[]> lengths = new LinkedHashMap<>();
        groups.forEach(
                (label, values) -> lengths.put(label, values.build().sorted().toArray()));
        return lengths;
    }

    private void mixedUnits(TypedTable lengths, TypedTable ages) {
        for (String column : List.of("tow", "year")) {
            Map<String, double[]> groups = lengthsBy(lengths.frame().labels(column), lengths);
            ToDoubleFunction<double[]> middle = sorted -> sorted[sorted.length / 2];
            double usual = ValueClues.median(
                    groups.values().stream().mapToDouble(middle).toArray());
            Predicate<double[]> odd = sorted -> middle.applyAsDouble(sorted) > UNIT_MULTIPLE * usual
                    || UNIT_MULTIPLE * middle.applyAsDouble(sorted) < usual;
            // A tow of only young fish is odd too, but others have fish as small.
            double[] others = distinct(groups.values().stream()
                    .filter(odd.negate())
                    .flatMapToDouble(DoubleStream::of)
                    .toArray());
            problems.addAt(
                    ProblemKind.DATA_SUSPECT,
                    lengths.source(),
                    "length_cm",
                    column,
                    groups.entrySet().stream()
                            .filter(group -> odd.test(group.getValue())
                                    && (middle.applyAsDouble(group.getValue()) > others[others.length - 1]
                                            || 1.5 * middle.applyAsDouble(group.getValue()) < others[0]))
                            .map(Map.Entry::getKey)
                            .toList(),
                    "Lengths differ about ten times from those of the other " + column + "s, as mm do from cm.");
        }
        double ratio = ValueClues.median(ages.frame().numbers("length_cm"))
                / ValueClues.median(lengths.frame().numbers("length_cm"));
        if (ratio > UNIT_MULTIPLE || ratio < 1 / UNIT_MULTIPLE) {
            problems.add(
                    ProblemKind.TABLES_DISAGREE,
                    ages.source(),
                    "length_cm",
                    "The aged fish are " + Words.rounded(ratio, 2)
                            + " times as long as the measured ones. Check the units of both.");
        }
    }

    private void classWidths(TypedTable lengths, TypedTable tows) {
        Map<String, String> yearOfTow = new HashMap<>();
        String[] names = tows.frame().labels("tow");
        String[] towYears = yearsOf(tows);
        IntStream.range(0, names.length).forEach(row -> yearOfTow.put(names[row], towYears[row]));
        String[] tow = lengths.frame().labels("tow");
        String[] years = yearsOf(lengths);
        Arrays.setAll(years, row -> years[row].isEmpty() ? yearOfTow.getOrDefault(tow[row], "") : years[row]);
        Map<String, Double> steps = new TreeMap<>();
        lengthsBy(years, lengths).forEach((year, values) -> steps.put(year, step(distinct(values))));
        // Classes under 1 cm are put together by default, so finer steps than that do no harm.
        double finest = Math.max(
                1,
                steps.values().stream()
                        .filter(step -> step > 0)
                        .min(Double::compare)
                        .orElse(Double.NaN));
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                lengths.source(),
                "length_cm",
                "year",
                steps.entrySet().stream()
                        .filter(year -> year.getValue() >= 2 * finest)
                        .map(year -> year.getKey() + " in steps of " + Words.exact(year.getValue()) + " cm")
                        .toList(),
                "Some years were recorded in wider classes than others, and have false zeros in narrow ones. Choose a class width that suits all.");
    }

    private static String[] yearsOf(TypedTable table) {
        double[] year = table.frame().numbers("year");
        double[] date = table.frame().numbers("date");
        FishingYear calendar = new FishingYear(Month.JANUARY);
        Map<Double, String> shared = new HashMap<>();
        return IntStream.range(0, year.length)
                .mapToDouble(row ->
                        Double.isNaN(year[row]) && !Double.isNaN(date[row]) ? calendar.yearOf(date[row]) : year[row])
                .mapToObj(one -> Double.isNaN(one) ? "" : shared.computeIfAbsent(one, Words::exact))
                .toArray(String[]::new);
    }

    /** The least gap between lengths, if every gap is a multiple of it and most are it; otherwise NaN. */
    private static double step(double[] lengths) {
        long[] gaps = IntStream.range(1, lengths.length)
                .mapToLong(i -> Math.round(1000 * (lengths[i] - lengths[i - 1])))
                .toArray();
        long least = Math.max(1, Arrays.stream(gaps).min().orElse(1));
        boolean even = Arrays.stream(gaps).allMatch(gap -> gap % least == 0)
                && 2 * Arrays.stream(gaps).filter(gap -> gap == least).count() > gaps.length;
        return even && gaps.length > 1 ? least / 1000.0 : Double.NaN;
    }

    private void proportions(TypedTable fish) {
        double[] count = fish.frame().numbers("count");
        if (!ValueClues.areWhole(count) && DoubleStream.of(count).allMatch(value -> value <= 1)) {
            problems.add(
                    ProblemKind.DATA_SUSPECT,
                    fish.source(),
                    "count",
                    "No count is over 1, so these look like proportions. Errors and weights that rest on the number of fish will be wrong.");
        }
    }
}
