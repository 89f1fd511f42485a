package org.yearclass.stock.internal.tables;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/**
 * One fleet's ages or lengths, with the sexes added together.
 *
 * @param fleet empty if the table names none
 */
public record Compositions(String fleet, NavigableMap<Integer, Sample> years) implements Serializable {
    /** With no size given, proportions count as this many fish. */
    private static final double USUAL_SIZE = 100;

    /** The share of the fish at each age or class centre, and what the sample is worth. With {@code plus}, the last holds all older fish. */
    public record Sample(NavigableMap<Double, Double> shares, double size, boolean plus) implements Serializable {}

    static List<Compositions> ofLengths(Table table, Warnings warnings) {
        return read(table, InputRows.of(table).firstOf("centre_cm", "length_cm"), warnings);
    }

    static List<Compositions> ofAges(Table table, Warnings warnings) {
        return read(table, InputRows.of(table).firstOf("age"), warnings);
    }

    private static List<Compositions> read(Table table, String position, Warnings warnings) {
        InputRows rows = InputRows.of(table);
        String amount = rows.firstOf("count", "proportion", "number", "value");
        List<Compositions> fleets = new ArrayList<>();
        Set<String> unsized = new TreeSet<>();
        RowGroups.byName(rows, "series", "fleet", "fishery").forEach((fleet, own) -> {
            NavigableMap<Integer, Sample> years = new TreeMap<>();
            RowGroups.byYear(rows, own).forEach((year, ofYear) -> {
                NavigableMap<Double, Double> shares = amounts(rows, ofYear, position, amount);
                double total =
                        shares.values().stream().mapToDouble(share -> share).sum();
                if (total == 0) {
                    warnings.warn(
                            "years_ignored",
                            rows.place(ofYear.get(0)) + ": " + year + " has no fish, and is left out.");
                    return;
                }
                shares.replaceAll((at, share) -> share / total);
                double size = givenSize(rows, ofYear).orElse(amount.equals("count") ? total : Double.NaN);
                if (Double.isNaN(size)) {
                    unsized.add(fleet.isEmpty() ? "the table of " + position : fleet);
                }
                years.put(
                        year,
                        new Sample(
                                shares,
                                Double.isNaN(size) ? USUAL_SIZE : size,
                                ofYear.stream()
                                        .anyMatch(row -> rows.flag("plus_group", row)
                                                || rows.text(position, row).endsWith("+"))));
            });
            if (!years.isEmpty()) {
                fleets.add(new Compositions(fleet, years));
            }
        });
        if (!unsized.isEmpty()) {
            warnings.warn(
                    "sample_size_assumed",
                    "There is no effective_n or count for " + Words.some(unsized)
                            + ", so each year is taken to be worth at most 100 fish.");
        }
        if (RowGroups.byName(rows, "sex").size() > 1) {
            warnings.note(
                    "sexes_pooled",
                    "The sexes in " + Frame.of(table).name() + " are added together, as the model has one.");
        }
        return fleets;
    }

    private static NavigableMap<Double, Double> amounts(
            InputRows rows, List<Integer> ofYear, String position, String amount) {
        NavigableMap<Double, Double> amounts = new TreeMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int row : ofYear) {
            String text = rows.text(position, row);
            double at = text.matches("\\d{1,3}\\+")
                    ? Double.parseDouble(text.replace("+", ""))
                    : position.equals("age") ? rows.whole(position, row) : rows.number(position, row);
            Require.that(
                    seen.add(List.of(rows.text("sex", row), at)),
                    rows.place(row) + " repeats an earlier row's fleet, year, sex and " + position
                            + ". Add the two together, or name their fleets.");
            amounts.merge(
                    Require.notNegative(rows.place(row) + ": " + position, at),
                    Require.notNegative(rows.place(row) + ": " + amount, rows.number(amount, row)),
                    Double::sum);
        }
        return amounts;
    }

    /** One size for the year; or, if each sex has its own, their sum. */
    private static OptionalDouble givenSize(InputRows rows, List<Integer> ofYear) {
        Map<String, Double> bySex = new HashMap<>();
        for (int row : ofYear) {
            if (!rows.text("effective_n", row).isEmpty()) {
                double size = Require.positive(rows.place(row) + ": effective_n", rows.number("effective_n", row));
                Require.that(
                        bySex.computeIfAbsent(rows.text("sex", row), unused -> size) == size,
                        rows.place(row)
                                + ": effective_n is that of the year's whole sample, so it must be the same in each of its rows.");
            }
        }
        return bySex.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(bySex.values().stream()
                        .distinct()
                        .mapToDouble(size -> size)
                        .sum());
    }

    /** The ages or centres that any year has. */
    public NavigableSet<Double> positions() {
        return years.values().stream()
                .flatMap(sample -> sample.shares.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The mean over years of the share of the fish below a position. */
    public double shareBelow(double position) {
        return years.values().stream()
                .mapToDouble(sample -> sample.shares.headMap(position).values().stream()
                        .mapToDouble(share -> share)
                        .sum())
                .average()
                .orElse(0);
    }

    /** The first position at which that share is passed. */
    public double quantile(double share) {
        return positions().stream()
                .filter(at -> shareBelow(Math.nextUp(at)) > share)
                .findFirst()
                .orElse(positions().last());
    }

    public double meanSize() {
        return years.values().stream().mapToDouble(Sample::size).average().orElse(0);
    }

    public Compositions inYears(Predicate<Integer> kept) {
        NavigableMap<Integer, Sample> fewer = new TreeMap<>(years);
        fewer.keySet().removeIf(kept.negate());
        return new Compositions(fleet, fewer);
    }
}
