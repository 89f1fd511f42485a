package org.yearclass.statespace.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.DataFile;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.ages.FleetKeys;
import org.yearclass.statespace.internal.stock.Fleet;
import tech.tablesaw.api.Table;

/** A configuration as a table with a row for each fleet and age, and the table of settings that may lie beside it. */
public final class KeyTables {
    private static final List<String> OF_STATES = List.of("f_state", "sd_f", "sd_n");
    private static final List<String> OF_FLEETS = List.of("q", "sd_obs", "q_power", "ar_distance", "variance_link");

    private KeyTables() {}

    private static List<int[]> arrays(AgeModelSpec spec, int fleet) {
        FleetKeys keys = spec.fleets.get(fleet);
        int[] none = FleetKeys.none(spec.data.ages());
        return Stream.concat(
                        fleet == 0 ? Stream.of(spec.fState, spec.sdF, spec.sdN) : Stream.of(none, none, none),
                        Stream.of(keys.q, keys.sd, keys.qPower, keys.distance, keys.varianceLink))
                .toList();
    }

    private static IntStream agesOf(AgeModelSpec spec, int fleet) {
        Fleet own = spec.data.fleets().get(fleet);
        return fleet == 0
                ? IntStream.rangeClosed(spec.data.firstAge(), spec.data.lastAge())
                : IntStream.rangeClosed(own.values().firstAge(), own.values().lastAge());
    }

    public static Table table(AgeModelSpec spec) {
        Rows rows = new Rows("configuration").text("fleet").integer("age").number("time");
        Stream.concat(OF_STATES.stream(), OF_FLEETS.stream()).forEach(rows::integer);
        IntStream.range(0, spec.fleets.size())
                .forEach(fleet -> agesOf(spec, fleet).forEach(age -> {
                    Fleet own = spec.data.fleets().get(fleet);
                    Stream<Object> keys = arrays(spec, fleet).stream()
                            .map(array -> array[spec.column(age)])
                            .map(key -> key < 0 ? Double.NaN : key);
                    rows.add(Stream.concat(Stream.of(own.name(), age, fleet == 0 ? Double.NaN : own.time()), keys)
                            .toArray());
                }));
        return rows.toTable();
    }

    /** From SAM's own file, or a CSV file with any {@code settings.csv} that lies beside it. */
    public static AgeModelSpec fromFile(AgeModelSpec spec, String name) {
        Path file = Documents.path(name);
        Warnings warnings = new Warnings();
        AgeModelSpec read;
        if (TextLines.read(file, new Warnings()).stream()
                .anyMatch(line -> line.text().strip().startsWith("$"))) {
            read = Options.changed(spec, o -> SamConfiguration.read(file, o, warnings));
        } else {
            Optional<Path> beside = settingsBeside(file);
            read = Options.changed(
                    fromTable(spec, DataFile.readPlain(name).table()),
                    o -> beside.ifPresent(settings ->
                            readSettings(DataFile.readPlain(settings.toString()).table(), o, warnings)));
        }
        read.checkKeys(String.valueOf(file.getFileName()));
        return read.warned(warnings);
    }

    /** In any case of letters, as Windows would find it. */
    private static Optional<Path> settingsBeside(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling(".");
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(
                            other -> String.valueOf(other.getFileName()).equalsIgnoreCase("settings.csv"))
                    .toList();
            Require.that(found.size() <= 1, "More than one settings.csv lies beside " + file + ". Keep one.");
            return found.stream().findFirst();
        } catch (IOException e) {
            throw new InputException("The folder of " + file + " cannot be read. Check its permissions.", e);
        }
    }

    public static AgeModelSpec fromTable(AgeModelSpec spec, Table table) {
        InputRows rows = InputRows.of(table);
        Stream.of("fleet", "f_state", "sd_f", "sd_n", "q", "sd_obs").forEach(rows::firstOf);
        List<String> columns =
                Stream.concat(OF_STATES.stream(), OF_FLEETS.stream()).toList();
        table.columnNames()
                .forEach(column -> Require.that(
                        columns.contains(column.toLowerCase(Locale.ROOT))
                                || column.matches("(?i)fleet|age|time|(remark|note|comment)s?"),
                        table.name() + " has a column '" + column + "', which Yearclass does not support. The keys are "
                                + String.join(", ", columns) + "."));
        Warnings warnings = new Warnings().from(table);
        AgeModelSpec read = Options.changed(spec, o -> {
            clear(o);
            Set<List<Integer>> seen = new HashSet<>();
            for (int row = 0; row < rows.size(); row++) {
                readRow(rows, row, columns, o, seen, warnings);
            }
            IntStream.range(0, o.fleets.size()).forEach(fleet -> finishFleet(table.name(), o, fleet, seen));
        });
        read.checkKeys(table.name());
        return read.warned(warnings);
    }

    /** Gives the settings arrays of their own, to be filled in. */
    private static void clear(AgeModelSpec spec) {
        int ages = spec.data.ages();
        spec.fState = FleetKeys.none(ages);
        spec.sdF = FleetKeys.none(ages);
        spec.sdN = spec.sdN.clone();
        IntStream.range(0, spec.fleets.size()).forEach(fleet -> spec.changeFleet(fleet, keys -> keys.clear(ages)));
    }

    private static void readRow(
            InputRows rows,
            int row,
            List<String> columns,
            AgeModelSpec spec,
            Set<List<Integer>> seen,
            Warnings warnings) {
        int fleet;
        try {
            fleet = spec.data.position(rows.text("fleet", row));
        } catch (InputException e) {
            throw new InputException(rows.place(row) + ": " + e.getMessage(), e);
        }
        Fleet own = spec.data.fleets().get(fleet);
        int age = own.hasAges() ? rows.whole("age", row) : Fleet.NO_AGE;
        Require.that(
                agesOf(spec, fleet).anyMatch(other -> other == age),
                rows.place(row) + ": " + own.name() + " has no age " + age + " in the data. Take the row out.");
        Require.that(seen.add(List.of(fleet, age)), rows.place(row) + " repeats a fleet and age. Keep one row.");
        List<int[]> arrays = arrays(spec, fleet);
        for (int c = 0; c < columns.size(); c++) {
            String column = columns.get(c);
            if (!rows.text(column, row).matches("|NA|-1")) {
                Require.that(
                        fleet == 0 ? !column.startsWith("q") : !OF_STATES.contains(column),
                        rows.place(row) + ": " + own.name() + " cannot have a key for " + column + ". Leave it blank.");
                arrays.get(c)[spec.column(age)] =
                        Require.between(rows.place(row) + ": " + column, rows.whole(column, row), 0, 3000);
            }
        }
        if (fleet > 0 && Math.abs(rows.numberOr("time", row, own.time()) - own.time()) > 0.005) {
            warnings.warn(
                    "setting_not_used",
                    "The configuration gives " + own.name() + " another time than its data do. The data's, "
                            + Words.rounded(own.time(), 3) + ", is used.");
        }
    }

    private static void finishFleet(String source, AgeModelSpec spec, int fleet, Set<List<Integer>> seen) {
        Fleet own = spec.data.fleets().get(fleet);
        agesOf(spec, fleet)
                .forEach(age -> Require.that(
                        seen.contains(List.of(fleet, age)) || own.values().known(age).length == 0,
                        source + " has no row for " + own.name() + " at age " + age + ". Add one."));
        spec.changeFleet(fleet, keys -> {
            if (Arrays.stream(keys.distance).anyMatch(key -> key >= 0)) {
                keys.correlation = AgeCorrelation.AR1;
            } else if (keys.correlation == AgeCorrelation.AR1) {
                keys.correlation = AgeCorrelation.INDEPENDENT;
            }
        });
    }

    private static void readSettings(Table table, AgeModelSpec spec, Warnings warnings) {
        InputRows rows = InputRows.of(table);
        String names = rows.firstOf("setting");
        int[] fbar = {-1, -1};
        for (int row = 0; row < rows.size(); row++) {
            String value = rows.text("value", row);
            String place = rows.place(row) + ": " + rows.text(names, row);
            switch (rows.text(names, row)) {
                case "f_correlation" -> spec.setFCorrelation(choice(place, value, AgeCorrelation.values()));
                case "recruitment" -> spec.recruitment = choice(place, value, RecruitmentCurve.values());
                case "fbar_first_age" -> fbar[0] = rows.whole("value", row);
                case "fbar_last_age" -> fbar[1] = rows.whole("value", row);
                case "scaled_catch_years" -> spec.scaleCatches(years(place, value));
                case "plus_group_fleets" -> setPlusGroups(spec, value);
                default ->
                    throw new InputException(place + " is not a setting that Yearclass supports. Take the row out.");
            }
        }
        if (fbar[0] >= 0 || fbar[1] >= 0) {
            spec.setFbarAges(fbar[0], fbar[1]);
        }
        warnings.note("data_reading_assumed", "settings.csv lies beside the configuration, and was read with it.");
    }

    private static void setPlusGroups(AgeModelSpec spec, String names) {
        List<Integer> fleets = Stream.of(names.split(";", -1))
                .filter(name -> !name.isBlank())
                .map(spec.data::position)
                .toList();
        IntStream.range(0, spec.fleets.size())
                .forEach(fleet -> spec.changeFleet(fleet, keys -> keys.plusGroup = fleets.contains(fleet)));
    }

    private static <T extends Enum<T>> T choice(String place, String value, T[] options) {
        return Stream.of(options)
                .filter(option -> Words.of(option).equalsIgnoreCase(value.replaceAll("[-_]", " ")))
                .findFirst()
                .orElseThrow(() -> new InputException(place + " is '" + value
                        + "', which Yearclass does not support. Use "
                        + String.join(", ", Stream.of(options).map(Words::of).toList()) + "."));
    }

    /** Such as "1993-2005; 2008". */
    private static int[] years(String place, String text) {
        return Stream.of(text.split("[;,]", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .flatMapToInt(part -> {
                    Require.that(
                            part.matches("\\d{4}(\\s*[-:]\\s*\\d{4})?"),
                            place + " must be years such as 1993-2005, not '" + text + "'.");
                    int first = Integer.parseInt(part.substring(0, 4));
                    int last = Integer.parseInt(part.substring(part.length() - 4));
                    return IntStream.rangeClosed(first, Require.between(place + ": the last year", last, first, 9999));
                })
                .toArray();
    }
}
