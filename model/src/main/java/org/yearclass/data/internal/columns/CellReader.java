package org.yearclass.data.internal.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.DateOrder;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher.Match;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Words;

/** Gives the cells of one table their types: by the schema for standard columns, cautiously for covariates. */
public final class CellReader {
    private static final Pattern MINUTES = Pattern.compile(
            "(?i)(-?)(\\d{1,3}(?:[.,]\\d+)?)(?:[\u00b0\u00ba: ] *(?:(\\d\\d?(?:[.,]\\d+)?)['\u2032\u2019: ]? *(?:(\\d\\d?(?:[.,]\\d+)?)(?:\"|\u2033|'')?)?)?)? *([NSEW]?)");

    /** 007 and 37E9 are labels, although both could be read as numbers. */
    private static final Pattern LOOKS_LIKE_A_CODE = Pattern.compile("0\\d+|\\d+[eE]\\d+");

    /** From 1982 to 2036. */
    private static final Pattern DAY_NUMBER = Pattern.compile("[34]\\d{4}");

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int MOST_CODES = 10;
    private static final int MOST_LABELS = 30;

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
            case SEX -> List.of(Field.text(name, SexCells.read(grid, c, options.sexCodes, problems)));
            case DATE -> dates(c);
            case TIME -> List.of(Field.of(name, Kind.TIME, each(c, row -> time(c, row))));
            case YEAR -> List.of(years(c));
            case AGE -> ages(c);
            case AMOUNT -> List.of(Field.of(name, Kind.NUMBER, amounts(c, factor, name.equals("length_cm"))));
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

    /** As a covariate, but many different numbers, or any in scientific form, are amounts however they are written. */
    public Field amountOrLabel(int c, String name) {
        Set<String> written = new HashSet<>(Arrays.asList(cells(c)));
        written.removeIf(NumberCells::isMissing);
        boolean amounts = written.stream()
                        .allMatch(cell -> numbers.plain(cell).isPresent()
                                && !LOOKS_LIKE_A_CODE.matcher(cell).matches()
                                && cell.length() < 25
                                && !cell.matches("\\d{16,}"))
                && (written.size() > MOST_LABELS
                        || written.stream().anyMatch(cell -> cell.matches(".*[eE].*|.*[.,]0+")));
        return amounts ? number(c, name) : covariate(c, name);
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
                .orElseThrow(() -> NumberCells.isNumber(cell)
                        ? twoWays(grid, c, row)
                        : notA("number", c, row, NumberCells::isNumber));
        double value =
                switch (factor) {
                    case "1" -> Double.parseDouble(plain);
                    case "1/60" -> Double.parseDouble(plain) / 60;
                    default ->
                        new BigDecimal(plain).multiply(new BigDecimal(factor)).doubleValue();
                };
        if (Double.isInfinite(value)) {
            throw grid.badCell(c, row, "is too large. Correct it, or leave the cell empty.");
        }
        return value;
    }

    /** The refusal of a cell such as 1,234, where nothing shows the file's decimal mark. */
    public static InputException twoWays(TextGrid grid, int c, int row) {
        return grid.badCell(
                c,
                row,
                "could hold a decimal mark or a thousands mark. Say whether the decimal mark is a point or a comma.",
                Remedy.option(
                        grid.separator() == ';' && grid.cells(c)[row].contains(",")
                                ? DecimalMark.COMMA
                                : DecimalMark.POINT));
    }

    /** One line sets aside all of a column's few bad cells, or else the column. */
    private InputException notA(String kind, int c, int row, Predicate<String> isGood) {
        List<String> bad = Stream.of(cells(c))
                .distinct()
                .filter(cell -> !NumberCells.isMissing(cell)
                        && !isGood.test(cell)
                        && (cell.equals(cells(c)[row]) || !isGood.test(ValueClues.classStart(cell))))
                .toList();
        return grid.badCell(
                c,
                row,
                "is not a " + kind + (bad.size() > 1 ? ", nor are " + Words.some(bad.subList(1, bad.size())) : "")
                        + ". Correct it, leave the cell empty, or set it aside.",
                bad.isEmpty() || bad.size() > MOST_CODES
                        ? Remedy.covariate(grid.headers().get(c))
                        : bad.stream().map(Remedy::missing).reduce(Remedy::and).orElseThrow());
    }

    /** Numbers of zero or more, in which a code such as -9 is missing. With {@code classes}, 10-12 is 10. */
    public double[] amounts(int c, String factor, boolean classes) {
        Set<String> ranges = new LinkedHashSet<>();
        double[] values = each(c, row -> {
            String cell = classes ? ValueClues.classStart(cells(c)[row]) : cells(c)[row];
            if (!cell.equals(cells(c)[row]) && !cells(c)[row].equals(cell + "+")) {
                ranges.add(cells(c)[row]);
            }
            double written = number(c, row, cell, "1");
            if (written < 0 && written != -1 && !NumberCells.isMissingCode(written)) {
                throw grid.badCell(c, row, "cannot be negative. Correct it, leave the cell empty, or set it aside.");
            }
            return written < 0 ? written : number(c, row, cell, factor);
        });
        if (!ranges.isEmpty()) {
            report(ProblemKind.DATA_READ_AS, c, "Each class is read as its lowest value: " + Words.some(ranges) + ".");
        }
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

    /** Whole years, or fishing years such as 2004/05. */
    public Field years(int c) {
        Stream.of(cells(c))
                .distinct()
                .filter(ValueClues::isSplitYear)
                .findFirst()
                .ifPresent(cell -> report(
                        ProblemKind.DATA_READ_AS,
                        c,
                        "A fishing year is named by its end: " + cell + " is " + Words.exact(ValueClues.year(cell))
                                + "."));
        return Field.of("year", Kind.INTEGER, each(c, row -> {
            String cell = cells(c)[row];
            if (ValueClues.year(cell) > 0) {
                return ValueClues.year(cell);
            } else if (!NumberCells.isNumber(cell)) {
                throw notA("year", c, row, other -> NumberCells.isNumber(other) || ValueClues.year(other) > 0);
            }
            double value = number(c, row, cell, "1");
            if (NumberCells.isMissingCode(value)) {
                return Double.NaN;
            } else if (value != Math.rint(value) || value < 0 || value > 2200) {
                throw grid.badCell(c, row, "must be a whole number from 0 to 2200.");
            }
            return value;
        }));
    }

    /** The number if there is one, and otherwise degrees and minutes such as 42 30.0 S; NaN for neither. */
    static double degrees(String cell, double number) {
        Matcher parts = MINUTES.matcher(cell);
        if (!Double.isNaN(number) || !parts.matches()) {
            return number;
        }
        double degrees = 0;
        for (int part = 0; part < 3; part++) {
            String text = parts.group(2 + part);
            double value = text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
            degrees += part > 0 && value >= 60 ? Double.NaN : value / Math.pow(60, part);
        }
        return !parts.group(1).isEmpty() || parts.group(5).matches("(?i)[SW]") ? -degrees : degrees;
    }

    private double degrees(int c, int row, int lowest, int highest) {
        String cell = cells(c)[row];
        double value = degrees(cell, NumberCells.isNumber(cell) ? number(c, row, cell, "1") : Double.NaN);
        if (!(value >= lowest && value <= highest)) {
            throw grid.badCell(c, row, "must be degrees from " + lowest + " to " + highest + ", or empty.");
        }
        return value;
    }

    /** Whole years, with a plus group and exact ages if the cells have them. */
    public List<Field> ages(int c) {
        if (!options.columns.containsKey(ColumnMatcher.key(grid.headers().get(c)))) {
            AgeCodes.refuse(grid, c);
        }
        double[] exact = amounts(c, "1", true);
        for (int row = 0; row < exact.length; row++) {
            if (exact[row] > 500) {
                throw grid.badCell(c, row, "must be an age from 0 to 500.");
            } else if (cells(c)[row].indexOf('-') > 0 && !NumberCells.isNumber(cells(c)[row])) {
                throw grid.badCell(c, row, "is a range of ages. Give one age, or set it aside.");
            }
        }
        List<Field> fields = new ArrayList<>(List.of(Field.of(
                "age", Kind.INTEGER, DoubleStream.of(exact).map(Math::floor).toArray())));
        double[] plus = Arrays.stream(cells(c))
                .mapToDouble(cell -> cell.endsWith("+") || cell.startsWith(">=") ? 1 : 0)
                .toArray();
        if (Arrays.stream(plus).sum() > 0) {
            fields.add(Field.of("plus_group", Kind.BOOLEAN, plus));
        }
        if (!ValueClues.areWhole(exact)) {
            report(ProblemKind.DATA_READ_AS, c, "Ages are rounded down to whole years, and kept in full as exact_age.");
            fields.add(Field.of("exact_age", Kind.NUMBER, exact));
        }
        return fields;
    }

    private double time(int c, int row) {
        return cells(c)[row].equals("-9")
                ? Double.NaN
                : DateCells.time(cells(c)[row])
                        .orElseThrow(() -> grid.badCell(
                                c,
                                row,
                                "is not a time of day. Write it as 14:30.",
                                Remedy.covariate(grid.headers().get(c))))
                        .toSecondOfDay();
    }

    /** A spreadsheet saves dates so if their column has lost its format. */
    private Field dayNumbers(int c) {
        double[] days = each(c, row -> {
            if (!DAY_NUMBER.matcher(cells(c)[row]).matches()) {
                throw notA("day number", c, row, DAY_NUMBER.asMatchPredicate());
            }
            return DAY_ZERO.toEpochDay() + Long.parseLong(cells(c)[row]);
        });
        report(
                ProblemKind.DATA_READING_ASSUMED,
                c,
                "'" + grid.headers().get(c) + "' is read as a spreadsheet's day numbers, which start on "
                        + LocalDate.ofEpochDay((long) DoubleStream.of(days)
                                .filter(Double::isFinite)
                                .min()
                                .orElse(0))
                        + ". If that is wrong, format the column as dates and save it again.");
        return Field.of("date", Kind.DATE, days);
    }

    private List<Field> dates(int c) {
        if (ValueClues.share(cells(c), cell -> cell.length() == 4 && ValueClues.year(cell) > 0) == 1) {
            return List.of(years(c));
        }
        if (ValueClues.share(cells(c), cell -> DAY_NUMBER.matcher(cell).matches()) > 0.9) {
            return List.of(dayNumbers(c));
        }
        Optional<DateOrder> order = Optional.ofNullable(options.dateOrder).or(() -> DateCells.orderShownBy(cells(c)));
        double[] days = each(c, row -> {
            String cell = cells(c)[row];
            if (order.isEmpty() && DateCells.dependsOnOrder(cell)) {
                throw grid.badCell(
                        c,
                        row,
                        "could be day first or month first, and no date in the column shows which. Say whether the order is dmy or mdy.",
                        Remedy.option(DateOrder.DMY));
            }
            LocalDate date = DateCells.date(cell, order.orElse(DateOrder.DMY))
                    .or(() -> DateCells.midMonth(cell))
                    .orElseThrow(() -> grid.badCell(
                            c,
                            row,
                            "is not a date"
                                    + order.map(known -> " in the order " + Words.of(known))
                                            .orElse("")
                                    + (cell.matches("\\d{5}")
                                            ? ". It may be a spreadsheet's day number: format the column as dates."
                                            : ". Write it as 1999-04-03."),
                            ValueClues.share(cells(c), DateCells::isDate) > 0.9
                                    ? Remedy.missing(cell)
                                    : Remedy.covariate(grid.headers().get(c))));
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
        written.stream()
                .filter(cell -> DateCells.midMonth(cell).isPresent())
                .findFirst()
                .ifPresent(cell -> report(
                        cell.matches(".*\\d{4}.*") ? ProblemKind.DATA_READ_AS : ProblemKind.DATA_READING_ASSUMED,
                        c,
                        "A month with no day is dated its 15th: " + cell + " is "
                                + DateCells.midMonth(cell).orElseThrow() + "."));
        Field date = Field.of("date", Kind.DATE, days);
        double[] times = each(c, row -> cells(c)[row].contains(":") ? time(c, row) : Double.NaN);
        // A spreadsheet writes a plain date with the time 00:00.
        return Arrays.stream(times).anyMatch(second -> second > 0)
                ? List.of(date, Field.of("time", Kind.TIME, times))
                : List.of(date);
    }
}
