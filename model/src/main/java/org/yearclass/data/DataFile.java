package org.yearclass.data;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.CellReader;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.data.internal.formats.AgeMatrices;
import org.yearclass.internal.Field;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Reads a table for an assessment, such as catches or an index, from a CSV file or a workbook, by the same rules as samples. */
public final class DataFile extends Findings {
    private static final long serialVersionUID = 1L;

    private static final Map<String, String> NAMES = names(
            "year yr fishingyear",
            "catch_t catchtonnes catchtons catchmt landingst landingstonnes",
            "value index abundanceindex",
            "cv",
            "biomass_t",
            "series survey",
            "fishery fleet",
            "sex",
            "age",
            "plus_group",
            "proportion prop",
            "number numbers",
            "effective_n neff effectivesamplesize",
            "true_age",
            "observed_age",
            "probability",
            "name",
            "group",
            "stock_or_ground",
            "age_or_year",
            "stock");
    private static final Set<String> LABELS =
            Set.of("series", "fishery", "sex", "name", "group", "stock_or_ground", "stock");
    private static final Set<String> AMOUNTS =
            Set.of("year", "catch_t", "value", "cv", "biomass_t", "proportion", "number", "effective_n", "probability");
    private final Frame table;

    private DataFile(Frame table, Problems problems) {
        super(new Warnings()
                .addAll(problems.worstFirst().stream()
                        .map(Problems.Problem::toWarning)
                        .toList())
                .findings(
                        table.name() + ": " + Words.count(table.size(), "row") + " of "
                                + String.join(", ", table.columnNames()),
                        Rows.settings().add("source", table.name())));
        this.table = table;
    }

    private static Map<String, String> names(String... lines) {
        return Stream.of(lines)
                .map(line -> line.split(" ", -1))
                .flatMap(words -> Stream.of(words).map(word -> Map.entry(StandardColumn.simplify(word), words[0])))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Document open(String file, String sheet, Problems problems) {
        return Documents.one(Documents.open(Documents.path(file), "", problems), sheet.strip(), file);
    }

    /** Usual headers get their standard names, as "Catch (t)" becomes {@code catch_t}. */
    public static DataFile read(String file) {
        return read(file, "");
    }

    public static DataFile read(String file, String sheet) {
        Problems problems = new Problems();
        TextGrid grid = DelimitedFile.read(
                open(file, sheet, problems), header -> NAMES.containsKey(StandardColumn.simplify(header)), problems);
        Require.that(grid.size() > 0, grid.source() + " has headers but no rows.");
        List<String> names = grid.headers().stream()
                .map(header -> NAMES.getOrDefault(StandardColumn.simplify(header), header))
                .toList();
        CellReader reader = new CellReader(
                grid,
                NumberCells.of(
                        grid,
                        IntStream.range(0, names.size())
                                .filter(c -> !LABELS.contains(names.get(c)))
                                .mapToObj(grid.columns()::get)
                                .toList(),
                        null),
                new ImportOptions(),
                problems);
        Frame frame = new Frame(grid.source(), List.of());
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c);
            Require.that(
                    !frame.has(name), grid.source() + " has two columns that mean " + name + ". Remove or rename one.");
            frame = frame.with(
                    LABELS.contains(name)
                            ? Field.text(name, grid.columns().get(c))
                            : AMOUNTS.contains(name) ? reader.number(c, name) : reader.covariate(c, name));
        }
        return new DataFile(frame, problems);
    }

    /** Reads matrices with years down and ages across, as {@code series}, {@code year}, {@code age}, {@code plus_group} and {@code value}. Each is named by the title above it. */
    public static DataFile readByAge(String file) {
        return readByAge(file, "");
    }

    public static DataFile readByAge(String file, String sheet) {
        Problems problems = new Problems();
        return new DataFile(AgeMatrices.read(open(file, sheet, problems), problems), problems);
    }

    /**
     * The file's rows. A model or a fit that is given this table carries the file's warnings.
     *
     * @return the columns, under their standard names where they have them
     */
    public Table table() {
        return new Warnings().from(this).attachedTo(table.toTable());
    }


    /**
     * Reads a table with a row for each record, such as a logbook. No column is renamed, reshaped or converted.
     *
     * @param file a text file or a workbook of one sheet
     * @return the table; a column holds numbers if all its cells are numbers or missing, and otherwise text
     * @throws InputException if the file cannot be read, has no rows, or has two columns with one header
     */
    public static DataFile readPlain(String file) {
        return readPlain(file, "");
    }

    /**
     * Reads one sheet as {@link #readPlain(String)} does.
     *
     * @param file a workbook or zip
     * @param sheet its name; empty if there is only one
     * @return the table
     * @throws InputException if there is no such sheet, or it cannot be read
     */
    public static DataFile readPlain(String file, String sheet) {
        Problems problems = new Problems();
        TextGrid grid = DelimitedFile.read(
                open(file, sheet, problems), header -> NAMES.containsKey(StandardColumn.simplify(header)), problems);
        Require.that(grid.size() > 0, grid.source() + " has headers but no rows.");
        CellReader reader =
                new CellReader(grid, NumberCells.of(grid, grid.columns(), null), new ImportOptions(), problems);
        Frame frame = new Frame(grid.source(), List.of());
        for (int c = 0; c < grid.headers().size(); c++) {
            String name = grid.headers().get(c);
            Require.that(!frame.has(name), grid.source() + " has two columns headed '" + name + "'. Rename one.");
            frame = frame.with(reader.covariate(c, name));
        }
        return new DataFile(frame, problems);
    }
}
