package org.yearclass.stock.internal.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** All that is known of one stock. */
public final class StockTables extends Options {
    private static final long serialVersionUID = 1L;
    private static final double HEAVIEST_KG = 2000;
    private static final double LONE_CATCH = 10;

    /** In tonnes, by fleet and year. The fleet is empty if the table names none. */
    public final Map<String, NavigableMap<Integer, Double>> catches = new LinkedHashMap<>();

    public final int firstYear;
    public final int lastYear;
    public Biology biology;
    public List<IndexSeries> indices = List.of();
    public List<Compositions> lengths = List.of();
    public List<Compositions> ages = List.of();
    public @Nullable AtAge weights;
    public @Nullable AtAge maturity;
    public @Nullable Frame ageingError;
    public List<Warning> warnings;

    public StockTables(Table catchTable, Table biologyTable) {
        RowGroups.series(catchTable, "fishery").forEach((fleet, rows) -> {
            NavigableMap<Integer, Double> years = new TreeMap<>();
            RowGroups.byYear(rows, RowGroups.all(rows)).forEach((year, ofYear) -> {
                int row = RowGroups.only(rows, ofYear);
                years.put(year, Require.notNegative(rows.place(row) + ": catch_t", rows.number("catch_t", row)));
            });
            catches.put(fleet, years);
        });
        NavigableSet<Integer> years = catches.values().stream()
                .flatMap(own -> own.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        firstYear = years.first();
        lastYear = years.last();
        Require.that(
                years.size() == lastYear - firstYear + 1L,
                "The catches run from " + firstYear + " to " + lastYear + ", but have no row for "
                        + years.stream()
                                .filter(year -> !years.contains(year + 1))
                                .findFirst()
                                .map(year -> year + 1)
                                .orElseThrow()
                        + ". Check the years, and give 0 for one with no catch.");
        Require.that(
                years.size() >= 3 && years.stream().anyMatch(year -> catchT(year) > 0),
                "An assessment needs three years of catches or more, not all of them zero.");
        biology = Biology.read(biologyTable);
        warnings = ofLoneCatch(years).from(catchTable).from(biologyTable).toList();
    }

    /** B0 is estimated, so a fit would make room for a mistyped catch, with no other sign. */
    private Warnings ofLoneCatch(Set<Integer> years) {
        List<Integer> bySize = years.stream()
                .sorted(Comparator.comparingDouble(this::catchT).reversed())
                .toList();
        double largestT = catchT(bySize.get(0));
        Warnings found = new Warnings();
        if (largestT > LONE_CATCH * catchT(bySize.get(1))) {
            found.serious(
                    "implausible_value",
                    "The catch of " + bySize.get(0) + ", " + Words.exact(largestT)
                            + " t, is over ten times that of any other year, and would set the size of the stock. Check its digits and its unit.");
        }
        return found;
    }

    public double catchT(int year) {
        return catches.values().stream()
                .mapToDouble(years -> years.getOrDefault(year, 0.0))
                .sum();
    }

    /** The change may add to the warnings, which start with those of the table. */
    private StockTables with(Table table, BiConsumer<StockTables, Warnings> change) {
        return Options.changed(this, o -> {
            Warnings found = new Warnings().addAll(warnings).from(table);
            change.accept(o, found);
            o.warnings = found.toList();
        });
    }

    private boolean covers(int year) {
        return year >= firstYear && year <= lastYear;
    }

    /** Data outside the catches' years cannot be fitted. */
    private void checkYears(String what, Set<Integer> years, Warnings found) {
        List<Integer> outside = years.stream().filter(year -> !covers(year)).toList();
        Require.that(
                outside.size() < years.size(),
                "The years do not meet: " + what + " has " + (years.isEmpty() ? "no values" : Words.some(years))
                        + ", and the catches run from " + firstYear + " to " + lastYear
                        + ". Correct the years, or add the catches.");
        if (!outside.isEmpty()) {
            found.warn(
                    "years_ignored",
                    "Left out, as there are no catches for those years: " + what + " in " + Words.some(outside) + ".");
        }
    }

    public StockTables withIndices(Table table) {
        return with(
                table,
                (o, found) -> IndexSeries.read(table, found).forEach(index -> {
                    Require.that(
                            o.indices.stream().noneMatch(other -> other.name().equalsIgnoreCase(index.name())),
                            "Two indices are called '" + index.name()
                                    + "'. Give each its own name in a column 'series'.");
                    checkYears("the index '" + index.name() + "'", index.years().keySet(), found);
                    index.years().keySet().removeIf(year -> !covers(year));
                    if (index.years().size() == 1) {
                        found.warn(
                                "data_left_out",
                                "The index '" + index.name()
                                        + "' has only one year, which shows no trend and adds nothing to the fit. Check that its name is spelt as in its other years.");
                    }
                    o.indices = Lists.plus(o.indices, index);
                }));
    }

    private List<Compositions> joined(List<Compositions> old, List<Compositions> more, String kind, Warnings found) {
        for (Compositions one : more) {
            String what = "the table of " + kind + (one.fleet().isEmpty() ? "" : " for " + one.fleet());
            Require.that(
                    old.stream().noneMatch(other -> other.fleet().equalsIgnoreCase(one.fleet())),
                    "There is already " + what + ". Give all of a fleet's years in one table, or name another fleet.");
            checkYears(what, one.years().keySet(), found);
        }
        return Lists.join(
                old, more.stream().map(one -> one.inYears(this::covers)).toList());
    }

    public StockTables withLengths(Table table) {
        return with(
                table,
                (o, found) -> o.lengths = joined(lengths, Compositions.ofLengths(table, found), "lengths", found));
    }

    public StockTables withAges(Table table) {
        return with(table, (o, found) -> o.ages = joined(ages, Compositions.ofAges(table, found), "ages", found));
    }

    public StockTables withWeights(Table table) {
        return with(
                table,
                (o, found) -> o.weights = checked(AtAge.read(table, "weight_kg", HEAVIEST_KG), "weights", found));
    }

    public StockTables withMaturity(Table table) {
        return with(table, (o, found) -> o.maturity = checked(AtAge.read(table, "proportion", 1), "maturity", found));
    }

    private AtAge checked(AtAge values, String what, Warnings found) {
        List<Integer> absent = IntStream.rangeClosed(firstYear, lastYear)
                .filter(year -> !values.years().containsKey(year))
                .boxed()
                .toList();
        if (values.years().size() > 1 && !absent.isEmpty()) {
            Require.that(
                    absent.size() <= lastYear - firstYear,
                    "The years do not meet: the " + what + " at age have "
                            + Words.some(values.years().keySet()) + ", and the catches run from " + firstYear + " to "
                            + lastYear + ".");
            found.note(
                    "data_reading_assumed",
                    "There are no " + what + " at age for " + Words.some(absent)
                            + ". Each takes those of the last year that has them, or else the first.");
        }
        return values;
    }

    public StockTables withAgeingError(Table table) {
        return with(table, (o, found) -> o.ageingError = Frame.of(table));
    }

    StockTables withBiology(Biology other, Warnings ofSource) {
        return Options.changed(this, o -> {
            o.biology = other;
            o.warnings =
                    new Warnings().addAll(warnings).addAll(ofSource.toList()).toList();
        });
    }

    /** A row for each series and year. */
    public Frame coverage() {
        Rows rows = new Rows("coverage").text("data", "series").integer("year").number("value", "cv", "effective_n");
        catches.forEach((fleet, years) ->
                years.forEach((year, catchT) -> rows.add("catch", fleet, year, catchT, Double.NaN, Double.NaN)));
        indices.forEach(index -> index.years()
                .forEach(
                        (year, point) -> rows.add("index", index.name(), year, point.value(), point.cv(), Double.NaN)));
        BiConsumer<String, Compositions> add = (kind, one) -> one.years()
                .forEach((year, sample) -> rows.add(kind, one.fleet(), year, Double.NaN, Double.NaN, sample.size()));
        lengths.forEach(one -> add.accept("lengths", one));
        ages.forEach(one -> add.accept("ages", one));
        return rows.toFrame();
    }
}
