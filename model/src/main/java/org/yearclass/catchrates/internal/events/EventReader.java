package org.yearclass.catchrates.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.catchrates.internal.events.RateOptions.Variable;
import org.yearclass.catchrates.internal.glm.Term;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Checks a table of fishing events, and says which rows it leaves out. Rows are counted from 1, below the header. */
public final class EventReader {
    /** The normal equations are dense, so their cost is the cube of this. */
    private static final int MOST_LEVELS = 3000;

    private final RateOptions options;
    private final Frame table;
    private final Warnings warnings;
    private final EventColumns columns;
    private final boolean[] leftOut;

    public EventReader(RateOptions options, Warnings warnings) {
        this.options = options;
        this.warnings = warnings;
        table = options.table;
        Require.that(table.size() > 0, table.name() + " has no rows. Give one for each fishing event.");
        columns = EventColumns.of(options, warnings);
        leftOut = new boolean[table.size()];
    }

    public EventColumns columns() {
        return columns;
    }

    public Events read() {
        requireEachColumnOnce();
        double[] years = numbers(columns.year());
        refuse(columns.year(), row -> years[row] % 1 > 0 || years[row] < 0 || years[row] > 9999, "is not a year");
        double[] catches = amounts(columns.caught());
        double[] efforts = columns.effort().isEmpty()
                ? Arrays.stream(catches).map(unused -> 1).toArray()
                : amounts(columns.effort());
        leaveOut(row -> efforts[row] == 0, "with an effort of zero");
        for (Variable variable : options.variables) {
            if (variable.degree() > 0) {
                numbers(variable.column());
            } else {
                leaveOutMissing(table.field(variable.column()));
            }
        }
        int[] rows = table.rowsWhere(row -> !leftOut[row]);
        Require.that(rows.length > 0, "Every row of " + table.name() + " lacks a value that the model needs.");
        List<Term> terms = new ArrayList<>(
                List.of(factor(table.field(columns.year()).at(rows).named("year"))));
        for (Variable variable : options.variables) {
            Field field = table.field(variable.column()).at(rows);
            terms.add(
                    variable.degree() == 0
                            ? factor(field)
                            : Term.Covariate.of(field.name(), variable.degree(), field.numbers()));
        }
        return new Events(
                Arrays.stream(rows)
                        .mapToDouble(row -> catches[row] / efforts[row])
                        .toArray(),
                terms,
                rows);
    }

    private void requireEachColumnOnce() {
        Set<String> used = new HashSet<>(List.of(columns.year(), columns.caught()));
        for (Variable variable : options.variables) {
            String name = table.field(variable.column()).name();
            Require.that(
                    used.add(name),
                    "'" + name + "' is in the model twice. The year and the catch are always in it, and need not be"
                            + " listed among the factors or covariates.");
        }
    }

    private double[] amounts(String column) {
        double[] values = numbers(column);
        refuse(column, row -> values[row] < 0, "is below zero. If it is a code for a missing value, leave it empty");
        refuse(column, row -> values[row] > 1e15, "is too large to be a catch or an effort");
        return values;
    }

    private double[] numbers(String column) {
        Field field = table.field(column);
        if (field.kind() == Field.Kind.TEXT) {
            refuse(
                    column,
                    row -> !field.labels()[row].matches("[-+]?[0-9.,]*([eE][-+]?[0-9]+)?"),
                    "is not a number. Correct it, or if the column holds labels, make it a factor");
        }
        double[] values = table.numbers(column);
        refuse(column, row -> Double.isInfinite(values[row]), "is not finite");
        leaveOutMissing(field);
        return values;
    }

    private void refuse(String column, IntPredicate isWrong, String fault) {
        IntStream.range(0, table.size()).filter(isWrong).findFirst().ifPresent(row -> {
            throw new InputException(table.name() + ", event " + (row + 1) + ", column '" + column + "': '"
                    + table.field(column).textAt(row) + "' " + fault + ".");
        });
    }

    private void leaveOutMissing(Field field) {
        leaveOut(field::isMissing, "with no value of '" + field.name() + "'");
    }

    private void leaveOut(IntPredicate test, String reason) {
        int[] rows = table.rowsWhere(row -> !leftOut[row] && test.test(row));
        Arrays.stream(rows).forEach(row -> leftOut[row] = true);
        if (rows.length > 0) {
            warnings.warn(
                    "data_left_out",
                    "Left out: " + Words.count(rows.length, "event") + " " + reason + " ("
                            + Words.percent((double) rows.length / table.size()) + " of all; numbers "
                            + Words.some(
                                    Arrays.stream(rows).mapToObj(row -> row + 1).toList()) + ").");
        }
    }

    /** Levels are in the order of their numbers, or of their labels. */
    private static Term.Factor factor(Field field) {
        boolean text = field.kind() == Field.Kind.TEXT;
        Map<Object, Integer> firstRows = new HashMap<>();
        int[] sameAs = IntStream.range(0, field.size())
                .map(row -> firstRows.computeIfAbsent(
                        text ? field.labels()[row] : (Object) (field.numbers()[row] + 0.0), unused -> row))
                .toArray();
        Require.that(
                firstRows.size() <= MOST_LEVELS,
                "'" + field.name() + "' has " + Words.count(firstRows.size(), "level") + ", and a factor may have "
                        + MOST_LEVELS + ". Group them, or if they are measurements, make it a covariate.");
        List<Integer> ordered = text
                ? NaturalOrder.distinct(
                                firstRows.values().stream().map(field::textAt).toList())
                        .stream()
                        .map(firstRows::get)
                        .toList()
                : firstRows.values().stream()
                        .sorted((a, b) -> Double.compare(field.numbers()[a], field.numbers()[b]))
                        .toList();
        int[] codeOfFirst = new int[field.size()];
        IntStream.range(0, ordered.size()).forEach(code -> codeOfFirst[ordered.get(code)] = code);
        return new Term.Factor(
                field.name(),
                ordered.stream().map(field::textAt).toList(),
                Arrays.stream(sameAs).map(first -> codeOfFirst[first]).toArray());
    }
}
