package org.yearclass.data;

import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Reads a table for an assessment, such as catches or an index, from a CSV file or a workbook, by the same rules as samples. */
public final class DataFile extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;
    private final Frame columns;

    DataFile(Frame table, Frame columns, Problems problems) {
        super(new Warnings()
                .addAll(problems.worstFirst().stream()
                        .map(Problems.Problem::toWarning)
                        .toList())
                .findings(
                        table.name() + ": " + Words.count(table.size(), "row") + " of "
                                + String.join(", ", table.columnNames()),
                        Rows.settings().add("source", table.name())));
        this.table = table;
        this.columns = columns;
    }

    /**
     * The long form, with every option.
     *
     * @return settings that need at least {@link DataImport#from}
     */
    public static DataImport importing() {
        return new DataImport(new ImportOptions());
    }

    /**
     * Reads catches, indices or parameters, as {@link DataImport#read} does.
     *
     * @param file a text file or a workbook of one sheet
     * @return the table
     * @throws InputException if the file cannot be read
     */
    public static DataFile read(String file) {
        return read(file, "");
    }

    /**
     * Reads one sheet as {@link #read(String)} does.
     *
     * @param file a workbook or zip
     * @param sheet its name; empty if there is only one
     * @return the table
     * @throws InputException if there is no such sheet, or it cannot be read
     */
    public static DataFile read(String file, String sheet) {
        return importing().from(file).sheet(sheet).read();
    }

    /**
     * Reads numbers or proportions at age, as {@link DataImport#readByAge} does.
     *
     * @param file a text file or a workbook of one sheet
     * @return a row for each year and age
     * @throws InputException if the file cannot be read, or has nothing by age
     */
    public static DataFile readByAge(String file) {
        return readByAge(file, "");
    }

    /**
     * Reads one sheet as {@link #readByAge(String)} does.
     *
     * @param file a workbook or zip
     * @param sheet its name; empty if there is only one
     * @return a row for each year and age
     * @throws InputException if there is no such sheet, or it has nothing by age
     */
    public static DataFile readByAge(String file, String sheet) {
        return importing().from(file).sheet(sheet).readByAge();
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
        return importing().from(file).sheet(sheet).readPlain();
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
     * How each column was read. The warnings say what was left out.
     *
     * @return the columns of {@link Samples#columns()}
     */
    public Table columns() {
        return columns.toTable();
    }
}
