package org.yearclass.data.internal.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yearclass.data.DateOrder;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.ColumnMatcher.Match;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Words;

/** Gives the cells of one table their types: by the schema for standard columns, cautiously for covariates. */
public final class CellReader {
    private static final Set<Double> MISSING_CODES = Set.of(-9.0, -99.0, -999.0, -9999.0);
    /** 007 and 37E9 are labels, although both could be read as numbers. */
    private static final Pattern LOOKS_LIKE_A_CODE = Pattern.compile("0\\d+|\\d+[eE]\\d+");

    private static final Set<String> UNSEXED_CODES =
            Set.of("u", "unsexed", "unknown", "undetermined", "i", "indeterminate", "j", "juvenile", "-9", "3");

    private final TextGrid grid;
    private final NumberCells numbers;
    private final ImportOptions options;
    private final Problems problems;

    public CellReader(TextGrid grid, NumberCells numbers, ImportOptions options, Problems problems) {
        this.grid = grid;
        this.numbers = numbers;
        this.options = options;
        this.problems = problems;
    }

    /** One column, and a second where the cells say more: the time in a date, the plus in an age. */
    List<Field> standard(Match match) {
        int c = match.index();
        String name = match.synonym().column().columnName();
        String factor = match.synonym().factor();
        return switch (match.synonym().column().type) {
            case LABEL -> List.of(Field.text(name, cells(c)));
            case SEX -> List.of(Field.text(name, sexes(c)));
            case DATE -> dates(c);
            case TIME -> List.of(Field.of(name, Kind.TIME, each(c, row -> time(c, row))));
            case YEAR -> List.of(Field.of(name, Kind.INTEGER, each(c, row -> whole(c, row, cells(c)[row], 0, 2200))));
            case AGE -> ages(c);
            case AMOUNT -> List.of(Field.of(name, Kind.NUMBER, amounts(c, factor)));
            case LATITUDE -> List.of(Field.of(name, Kind.NUMBER, each(c, row -> degrees(c, row, -90, 90))));
            case LONGITUDE -> List.of(Field.of(name, Kind.NUMBER, each(c, row -> degrees(c, row, -180, 360))));
        };
    }

    /** Numbers only if every cell is plainly one and no two labels would become the same number. */
    public Field covariate(int c, String name) {
        Set<String> written = new HashSet<>(Arrays.asList(cells(c)));
        written.removeIf(NumberCells::isMissing);
        Set<Double> values = new HashSet<>();
        for (String cell : written) {
            Optional<String> plain = numbers.plain(cell);
            if (plain.isEmpty() || LOOKS_LIKE_A_CODE.matcher(cell).matches() || cell.matches("\\d{16,}")) {
                return Field.text(name, cells(c));
            }
            values.add(Double.valueOf(plain.get()));
        }
        if (values.size() < written.size()) {
            report(
                    ProblemKind.DATA_READ_AS,
                    c,
                    "Kept as text: it writes one number in two ways, as the labels 1.1 and 1.10 do.");
        }
        return written.isEmpty() || values.size() < written.size() ? Field.text(name, cells(c)) : number(c, name);
    }

    /** A column that must hold numbers. */
    public Field number(int c, String name) {
        return Field.of(name, Kind.NUMBER, each(c, row -> number(c, row, cells(c)[row], "1")));
    }

    private String[] cells(int c) {
        return grid.columns().get(c);
    }

    private void report(ProblemKind kind, int c, String message) {
        problems.add(kind, grid.source(), grid.headers().get(c), message);
    }

    /** Reads each distinct cell once. */
    private double[] each(int c, IntToDoubleFunction readRow) {
        Map<String, Double> known = new HashMap<>();
        return IntStream.range(0, grid.size())
                .mapToDouble(row -> known.computeIfAbsent(
                        cells(c)[row], cell -> NumberCells.isMissing(cell) ? Double.NaN : readRow.applyAsDouble(row)))
                .toArray();
    }

    /** The unit's factor is applied in decimal, so that 299 mm is exactly 29.9 cm. */
    private double number(int c, int row, String cell, String factor) {
        String plain = numbers.plain(cell)
                .orElseThrow(() -> grid.badCell(
                        c,
                        row,
                        NumberCells.isNumber(cell)
                                ? "could hold a decimal mark or a thousands mark. Give decimalMark(DecimalMark.POINT)"
                                        + " or COMMA; in a report, -p decimal_mark point or comma."
                                : "is not a number. Correct it, or leave the cell empty."));
        double value = factor.equals("1")
                ? Double.parseDouble(plain)
                : new BigDecimal(plain).multiply(new BigDecimal(factor)).doubleValue();
        if (Double.isInfinite(value)) {
            throw grid.badCell(c, row, "is too large. Correct it, or leave the cell empty.");
        }
        return value;
    }

    private double[] amounts(int c, String factor) {
        double[] values = each(c, row -> {
            double written = number(c, row, cells(c)[row], "1");
            if (written < 0 && !MISSING_CODES.contains(written)) {
                throw grid.badCell(c, row, "cannot be negative. Correct it, or leave the cell empty.");
            }
            return written < 0 ? written : number(c, row, cells(c)[row], factor);
        });
        List<Integer> coded = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                values[row] = Double.NaN;
                coded.add(grid.rowNumbers()[row]);
            }
        }
        String header = grid.headers().get(c);
        problems.addAt(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                header,
                "row",
                coded,
                "A code such as -9 in '" + header + "' is missing.");
        return values;
    }

    private double whole(int c, int row, String cell, int lowest, int highest) {
        double value = number(c, row, cell, "1");
        if (MISSING_CODES.contains(value)) {
            return Double.NaN;
        } else if (value != Math.rint(value) || value < lowest || value > highest) {
            throw grid.badCell(c, row, "must be a whole number from " + lowest + " to " + highest + ".");
        }
        return value;
    }

    private double degrees(int c, int row, int lowest, int highest) {
        double value = number(c, row, cells(c)[row], "1");
        if (value < lowest || value > highest) {
            throw grid.badCell(c, row, "must be decimal degrees from " + lowest + " to " + highest + ", or empty.");
        }
        return value;
    }

    private List<Field> ages(int c) {
        Field age = Field.of(
                "age", Kind.INTEGER, each(c, row -> whole(c, row, cells(c)[row].replaceFirst("\\s*\\+$", ""), 0, 500)));
        double[] plus = Arrays.stream(cells(c))
                .mapToDouble(cell -> cell.endsWith("+") ? 1 : 0)
                .toArray();
        return Arrays.stream(plus).sum() == 0 ? List.of(age) : List.of(age, Field.of("plus_group", Kind.BOOLEAN, plus));
    }

    private double time(int c, int row) {
        return cells(c)[row].equals("-9")
                ? Double.NaN
                : DateCells.time(cells(c)[row])
                        .orElseThrow(() -> grid.badCell(c, row, "is not a time of day. Write it as 14:30."))
                        .toSecondOfDay();
    }

    private List<Field> dates(int c) {
        Optional<DateOrder> order = Optional.ofNullable(options.dateOrder).or(() -> DateCells.orderShownBy(cells(c)));
        double[] days = each(c, row -> {
            String cell = cells(c)[row];
            if (order.isEmpty() && DateCells.dependsOnOrder(cell)) {
                throw grid.badCell(
                        c,
                        row,
                        "could be day first or month first, and no date in the column shows which. Give"
                                + " dateOrder(DateOrder.DMY) or MDY; in a report, -p date_order dmy or mdy.");
            }
            LocalDate date = DateCells.date(cell, order.orElse(DateOrder.DMY))
                    .orElseThrow(() -> grid.badCell(
                            c,
                            row,
                            "is not a date"
                                    + order.map(known -> " in the order " + Words.of(known))
                                            .orElse("")
                                    + (cell.matches("\\d{5}")
                                            ? ". It may be a spreadsheet's day number: format the column as dates."
                                            : ". Write it as 1999-04-03.")));
            return (double) date.toEpochDay();
        });
        Set<String> written = new LinkedHashSet<>(Arrays.asList(cells(c)));
        if (written.stream().anyMatch(DateCells::hasTwoDigitYear)) {
            int first = 1900 + DateCells.CENTURY_PIVOT;
            report(
                    ProblemKind.DATA_READING_ASSUMED,
                    c,
                    "Two-digit years are read as " + first + " to " + (first + 99) + ".");
        }
        Field date = Field.of("date", Kind.DATE, days);
        double[] times = each(c, row -> cells(c)[row].contains(":") ? time(c, row) : Double.NaN);
        // A spreadsheet writes a plain date with the time 00:00.
        return Arrays.stream(times).anyMatch(second -> second > 0)
                ? List.of(date, Field.of("time", Kind.TIME, times))
                : List.of(date);
    }

    private String[] sexes(int c) {
        Map<String, String> known = new HashMap<>();
        String[] sexes = IntStream.range(0, grid.size())
                .mapToObj(row -> known.computeIfAbsent(cells(c)[row], cell -> Words.of(sex(c, row))))
                .toArray(String[]::new);
        if (known.keySet().stream()
                .anyMatch(code -> code.matches("[12](\\.0)?") && !options.sexCodes.containsKey(code))) {
            report(
                    ProblemKind.DATA_READING_ASSUMED,
                    c,
                    "Sex 1 is read as male, 2 as female and 3 as unsexed; sexCode() changes that.");
        }
        return sexes;
    }

    private Sex sex(int c, int row) {
        String code = cells(c)[row].toLowerCase(Locale.ROOT).replaceFirst("\\.0$", "");
        Sex given = options.sexCodes.get(code);
        if (given != null) {
            return given;
        } else if (NumberCells.isMissing(code) || UNSEXED_CODES.contains(code)) {
            return Sex.UNSEXED;
        }
        return switch (code) {
            case "m", "male", "males", "1" -> Sex.MALE;
            case "f", "female", "females", "2" -> Sex.FEMALE;
            default ->
                throw grid.badCell(
                        c,
                        row,
                        "is not a known sex. Write M, F or U, or give its meaning with sexCode(\"" + code
                                + "\", Sex.FEMALE)."
                                + (code.equals("false") ? " Tablesaw and R read a column of F as false." : ""));
        };
    }
}
