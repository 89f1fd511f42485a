package org.yearclass.statespace.internal.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** A stock's data as two long tables, in both directions. */
public final class StockTables {
    private static final String CATCH_NUMBER = "catch_thousands";

    private StockTables() {}

    public static Table byAge(AgeData data) {
        Rows rows = new Rows("by_age").integer("year", "age").number(CATCH_NUMBER);
        Arrays.stream(Biology.values()).forEach(quantity -> rows.number(quantity.column()));
        for (int year = data.firstYear(); year <= data.lastYear(); year++) {
            for (int age = data.firstAge(); age <= data.lastAge(); age++) {
                List<Object> cells =
                        new ArrayList<>(List.of(year, age, data.catches().at(year, age)));
                for (Biology quantity : Biology.values()) {
                    cells.add(data.of(quantity).at(year, age));
                }
                rows.add(cells.toArray());
            }
        }
        return rows.toTable();
    }

    public static Table surveys(AgeData data) {
        Rows rows = new Rows("surveys").text("fleet").integer("year", "age").number("value", "time");
        for (Fleet survey : data.fleets().subList(1, data.fleets().size())) {
            YearsByAge values = survey.values();
            for (int year = values.firstYear(); year <= values.lastYear(); year++) {
                for (int age = values.firstAge(); age <= values.lastAge(); age++) {
                    rows.add(
                            survey.name(),
                            year,
                            survey.hasAges() ? age : Double.NaN,
                            values.at(year, age),
                            survey.time());
                }
            }
        }
        return rows.toTable();
    }

    public static AgeData read(String name, Table byAge, Table surveys) {
        InputRows rows = InputRows.of(byAge);
        int[] all = IntStream.range(0, rows.size()).toArray();
        Arrays.stream(all).forEach(row -> rows.whole("age", row));
        Map<Biology, YearsByAge> biology = new EnumMap<>(Biology.class);
        for (Biology quantity : Biology.values()) {
            if (rows.has(quantity.column())) {
                for (int row : all) {
                    String objection = quantity.objection(rows.numberOr(quantity.column(), row, 0));
                    Require.that(objection.isEmpty(), rows.place(row) + ": " + objection + ".");
                }
                biology.put(quantity, matrix(rows, all, quantity.column()));
            }
        }
        rows.firstOf(CATCH_NUMBER);
        int[] caught = Arrays.stream(all)
                .filter(row -> !rows.text(CATCH_NUMBER, row).isEmpty())
                .toArray();
        return Assembly.of(
                name,
                matrix(rows, caught, CATCH_NUMBER),
                fleets(InputRows.of(surveys)),
                biology,
                new Warnings().from(byAge).from(surveys));
    }

    private static List<Fleet> fleets(InputRows rows) {
        String names = rows.firstOf("fleet", "series");
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        IntStream.range(0, rows.size())
                .forEach(row -> byName.computeIfAbsent(rows.text(names, row), unused -> new ArrayList<>())
                        .add(row));
        List<Fleet> fleets = new ArrayList<>();
        byName.forEach((name, own) -> {
            double time = Require.between(rows.place(own.get(0)) + ": time", rows.number("time", own.get(0)), 0, 1);
            boolean aged = ageOf(rows, own.get(0)) != Fleet.NO_AGE;
            own.forEach(
                    row -> Require.that(
                            rows.number("time", row) == time && aged == (ageOf(rows, row) != Fleet.NO_AGE),
                            rows.place(row) + ": " + name
                                    + " must have one time, and an age in every row or in none. Give the other rows another name."));
            fleets.add(new Fleet(
                    name, time, matrix(rows, own.stream().mapToInt(row -> row).toArray(), rows.firstOf("value"))));
        });
        return fleets;
    }

    private static int ageOf(InputRows rows, int row) {
        return rows.text("age", row).isEmpty()
                ? Fleet.NO_AGE
                : Require.between(rows.place(row) + ": age", rows.whole("age", row), Fleet.NO_AGE, 200);
    }

    private static YearsByAge matrix(InputRows rows, int[] own, String column) {
        Map<List<Integer>, Double> cells = new HashMap<>();
        IntSummaryStatistics years = new IntSummaryStatistics();
        IntSummaryStatistics ages = new IntSummaryStatistics();
        for (int row : own) {
            int year = Require.between(rows.place(row) + ": year", rows.whole("year", row), 1, 3000);
            years.accept(year);
            ages.accept(ageOf(rows, row));
            Require.that(
                    cells.put(List.of(year, ageOf(rows, row)), rows.numberOr(column, row, Double.NaN)) == null,
                    rows.place(row) + " repeats an earlier row's year and age. Keep one of them.");
        }
        return YearsByAge.of(
                "The column " + column,
                years.getMin(),
                years.getMax(),
                ages.getMin(),
                ages.getMax(),
                (year, age) -> cells.getOrDefault(List.of(year, age), Double.NaN));
    }
}
