package org.yearclass.stock.internal.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.DataFile;
import org.yearclass.data.DataImport;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Finds a stock's tables by their names, among the files of a folder or the sheets of a workbook. */
public final class StockFiles {
    private static final String SAMPLES = "samples";
    private static final List<String> TABLES = List.of(
            "catches",
            "biology",
            "indices",
            "length_compositions",
            "age_compositions",
            "weights_at_age",
            "maturity_at_age",
            "ageing_error",
            SAMPLES);

    /** Other names that people give them, without spaces or underscores. */
    private static final Map<String, String> ALSO = Map.of(
            "catch",
            "catches",
            "index",
            "indices",
            "lengthcomposition",
            "length_compositions",
            "agecomposition",
            "age_compositions",
            "weightatage",
            "weights_at_age",
            "agingerror",
            "ageing_error");

    private record Place(String file, String sheet) {}

    private final String source;
    private final Map<String, Place> places = new HashMap<>();
    private final List<String> others = new ArrayList<>();

    private StockFiles(String source) {
        this.source = source;
        Path path = Documents.path(source);
        Require.that(Files.exists(path), "There is no folder or workbook " + path.toAbsolutePath() + ".");
        if (!Files.isDirectory(path)) {
            Documents.open(path, "", new Problems())
                    .forEach(sheet -> add(sheet.name(), new Place(source, sheet.name())));
            return;
        }
        try (Stream<Path> files = Files.list(path)) {
            files.sorted()
                    .filter(file -> !String.valueOf(file.getFileName()).matches("[.~].*|.*\\.(md|pdf|html|png|ipynb)"))
                    .forEach(file -> add(String.valueOf(file.getFileName()), new Place(file.toString(), "")));
        } catch (IOException e) {
            throw new InputException("Cannot list the folder " + source + ". Check that you may read it.", e);
        }
    }

    private void add(String name, Place place) {
        String simple =
                name.replaceFirst("\\.\\w{2,4}$", "").toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        String table = TABLES.stream()
                .filter(one -> one.replace("_", "").equals(simple))
                .findFirst()
                .orElse(ALSO.get(simple));
        if (table == null) {
            others.add(name);
        } else {
            Require.that(
                    places.put(table, place) == null,
                    source + " has two tables that mean " + table + ". Remove or rename one.");
        }
    }

    private Optional<Table> table(String name) {
        return Optional.ofNullable(places.get(name)).map(place -> {
            DataImport file = DataFile.importing().from(place.file).sheet(place.sheet);
            return switch (name) {
                case "length_compositions" ->
                    inLongForm(file, "length_cm").orElseGet(file::readByLength).table();
                case "age_compositions" ->
                    inLongForm(file, "age").orElseGet(file::readByAge).table();
                default -> file.read().table();
            };
        });
    }

    /** Empty if the file may be a matrix, whose reader will then say what is wrong with it. */
    private static Optional<DataFile> inLongForm(DataImport file, String column) {
        try {
            return Optional.of(file.read()).filter(read -> read.table().containsColumn(column));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Table needed(String name, String columns) {
        return table(name)
                .orElseThrow(() -> new InputException(
                        source + " has no table called " + name + ", which needs the columns " + columns + "."
                                + (others.isEmpty() ? "" : " Rename it if it is among: " + Words.some(others) + ".")));
    }

    public static StockTables read(String source) {
        StockFiles files = new StockFiles(source);
        StockTables tables = new StockTables(
                files.needed("catches", "year and catch_t"), files.needed("biology", "parameter and value"));
        tables = files.table("indices").map(tables::withIndices).orElse(tables);
        tables = files.table("length_compositions").map(tables::withLengths).orElse(tables);
        tables = files.table("age_compositions").map(tables::withAges).orElse(tables);
        tables = files.table("weights_at_age").map(tables::withWeights).orElse(tables);
        tables = files.table("maturity_at_age").map(tables::withMaturity).orElse(tables);
        tables = files.table("ageing_error").map(tables::withAgeingError).orElse(tables);
        Warnings unused = new Warnings();
        if (!files.others.isEmpty()) {
            unused.warn(
                    "data_left_out",
                    "Not used: " + Words.some(files.others) + ". The tables that are read are called "
                            + String.join(", ", TABLES) + ".");
        }
        tables = tables.withBiology(tables.biology, unused);
        Place samples = files.places.get(SAMPLES);
        return samples == null
                ? tables
                : FromSamples.added(
                        tables,
                        Samples.importing()
                                .from(samples.file)
                                .sheet(samples.sheet)
                                .read(),
                        "");
    }
}
