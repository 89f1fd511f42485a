package org.yearclass.notebook;

import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.Result;
import org.yearclass.composition.LengthWeightFit;
import org.yearclass.data.DataFile;
import org.yearclass.data.DataImport;
import org.yearclass.data.DateOrder;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.SampleImport;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** For report notebooks, whose parameters arrive as text. */
public final class Reports {
    private Reports() {}

    /** An empty option is not set. {@code dateOrder} is dmy or mdy; {@code decimalMark} is point or comma. The last two are lists such as "Size=length_mm; Rings=age". */
    public static Samples read(
            String data,
            String species,
            String dateOrder,
            String decimalMark,
            String encoding,
            String sheet,
            String columns,
            String sexCodes) {
        return read(data, species, dateOrder, decimalMark, encoding, sheet, columns, sexCodes, "");
    }

    /**
     * The same, with the unit of lengths whose header names none.
     *
     * @param lengthUnit cm, mm or in; empty to work it out
     * @return the samples, with their lengths in cm
     * @throws InputException if an option is not one of its choices, or the data cannot be read
     */
    public static Samples read(
            String data,
            String species,
            String dateOrder,
            String decimalMark,
            String encoding,
            String sheet,
            String columns,
            String sexCodes,
            String lengthUnit) {
        SampleImport source = Samples.importing().from(data).species(species).sheet(sheet);
        if (!lengthUnit.isBlank()) {
            source = source.lengthUnit(choice("length_unit", lengthUnit, LengthUnit.values()));
        }
        for (List<String> pair : pairs("columns", columns)) {
            source = withColumnSetting(source, pair.get(0), pair.get(1));
        }
        for (List<String> pair : pairs("sex_codes", sexCodes)) {
            source = source.sexCode(pair.get(0), choice("A sex", pair.get(1), Sex.MALE, Sex.FEMALE, Sex.UNSEXED));
        }
        if (!dateOrder.isBlank()) {
            source = source.dateOrder(choice("date_order", dateOrder, DateOrder.values()));
        }
        if (!decimalMark.isBlank()) {
            source = source.decimalMark(choice("decimal_mark", decimalMark, DecimalMark.values()));
        }
        return (encoding.isBlank() ? source : source.encoding(encoding)).read();
    }

    /**
     * Reads an assessment's table. The settings are as for samples, and an empty one is not set.
     *
     * @param holds series (catches or indices by year), ages or lengths (compositions)
     * @return the table, with how it was read
     * @throws InputException if an option is not one of its choices, or the file cannot be read
     */
    public static DataFile readTable(
            String data,
            String holds,
            String dateOrder,
            String decimalMark,
            String encoding,
            String sheet,
            String columns,
            String sexCodes,
            String lengthUnit) {
        DataImport source = DataFile.importing().from(data).sheet(sheet);
        for (List<String> pair : pairs("columns", columns)) {
            source = withColumnSetting(source, pair.get(0), pair.get(1));
        }
        for (List<String> pair : pairs("sex_codes", sexCodes)) {
            source = source.sexCode(pair.get(0), choice("A sex", pair.get(1), Sex.MALE, Sex.FEMALE, Sex.UNSEXED));
        }
        source = lengthUnit.isBlank()
                ? source
                : source.lengthUnit(choice("length_unit", lengthUnit, LengthUnit.values()));
        source = dateOrder.isBlank() ? source : source.dateOrder(choice("date_order", dateOrder, DateOrder.values()));
        source = decimalMark.isBlank()
                ? source
                : source.decimalMark(choice("decimal_mark", decimalMark, DecimalMark.values()));
        source = encoding.isBlank() ? source : source.encoding(encoding);
        return switch (choice("holds", holds, "series", "ages", "lengths")) {
            case "ages" -> source.readByAge();
            case "lengths" -> source.readByLength();
            default -> source.read();
        };
    }

    private static DataImport withColumnSetting(DataImport source, String left, String right) {
        if (left.endsWith("=")) {
            return source.only(left.substring(0, left.length() - 1), right);
        }
        return switch (simplified(right)) {
            case "covariate" -> source.covariate(left);
            case "missing" -> source.missingCode(left);
            default -> source.column(left, right);
        };
    }

    /** "Size=length_mm", "Set=covariate", "UNK=missing" or "quarter==1". */
    private static SampleImport withColumnSetting(SampleImport source, String left, String right) {
        if (left.endsWith("=")) {
            return source.only(left.substring(0, left.length() - 1), right);
        }
        return switch (simplified(right)) {
            case "covariate" -> source.covariate(left);
            case "missing" -> source.missingCode(left);
            default -> source.column(left, right);
        };
    }

    private static List<List<String>> pairs(String parameter, String text) {
        return Stream.of(text.split(";", -1))
                .filter(pair -> !pair.isBlank())
                .map(pair -> {
                    int sign = pair.lastIndexOf('=');
                    require(
                            sign > 0,
                            parameter + " must be pairs such as a=b, separated by semicolons, not '" + pair.strip()
                                    + "'.");
                    return List.of(
                            pair.substring(0, sign).strip(),
                            pair.substring(sign + 1).strip());
                })
                .toList();
    }

    /** Our table with a published column added under this heading, matched on the keys. */
    public static Table beside(Table ours, Table published, String column, String heading, String... keys) {
        Function<Row, List<String>> key = row ->
                Stream.of(keys).map(name -> String.valueOf(row.getObject(name))).toList();
        Map<List<String>, Double> values = new HashMap<>();
        published.forEach(
                row -> values.put(key.apply(row), row.isMissing(column) ? Double.NaN : row.getNumber(column)));
        return ours.copy()
                .addColumns(DoubleColumn.create(
                        heading, ours.stream().mapToDouble(row -> values.getOrDefault(key.apply(row), Double.NaN))));
    }

    /** The option with this name, in any case and with hyphens or spaces for underscores. */
    @SafeVarargs
    public static <T> T choice(String parameter, String value, T... options) {
        List<String> names = new ArrayList<>();
        for (T option : options) {
            names.add(simplified(String.valueOf(option)));
        }
        require(
                names.contains(simplified(value)),
                parameter + " must be one of " + String.join(", ", names) + ", not '" + value + "'.");
        return options[names.indexOf(simplified(value))];
    }

    private static String simplified(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }

    /** The samples with the fishing year starting in this month, from 1 to 12; as they are for 0. */
    public static Samples startingIn(int month, Samples samples) {
        return Require.between("year_start_month", month, 0, 12) == 0
                ? samples
                : samples.withFishingYearStart(Month.of(month));
    }

    /** The relation a L^b in kg and cm, if given; else one fitted to the weighed fish, if tows have no numbers to raise to. */
    public static Optional<LengthWeight> lengthWeight(Samples samples, double a, double b) {
        require(Double.isNaN(a) == Double.isNaN(b), "Give both weight_a and weight_b, or neither.");
        if (!Double.isNaN(a)) {
            return Optional.of(LengthWeight.ofKg(a, b));
        }
        boolean needed = has(samples.tows(), "catch_kg") && !has(samples.tows(), "catch_number");
        return needed && samples.weights().rowCount() >= 10
                ? Optional.of(LengthWeightFit.of(samples).lengthWeight())
                : Optional.empty();
    }

    /**
     * Writes {@code warnings.csv}, even if there are none. {@code yearclass report} adds to it those of every result that
     * the notebook showed or kept in a variable.
     *
     * @param results whose warnings go in, each once and the gravest first
     */
    public static void saveWarnings(Result... results) {
        Warnings all = new Warnings();
        Stream.of(results).forEach(all::from);
        Notebook.saveTable(all.toTable(), "warnings.csv");
    }

    /** Whether the table has a value in this column. */
    public static boolean has(Table table, String column) {
        return table.containsColumn(column) && table.column(column).countMissing() < table.rowCount();
    }

    /** The value of an optional step, or the reason that these data do not allow it. */
    public static Object ifPossible(Supplier<?> step) {
        try {
            return step.get();
        } catch (InputException e) {
            return "Not done. " + e.getMessage();
        }
    }

    /** Stops the report with this message unless the condition holds. */
    public static void require(boolean condition, String otherwise) {
        Require.that(condition, otherwise);
    }
}
