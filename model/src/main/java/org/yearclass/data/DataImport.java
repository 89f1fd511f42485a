package org.yearclass.data;

import java.io.Serializable;
import java.util.Locale;
import java.util.function.Consumer;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.data.internal.files.Document;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.data.internal.series.Compositions;
import org.yearclass.data.internal.series.SeriesHeaders;
import org.yearclass.data.internal.series.SeriesTable;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;

/** Where an assessment's table is and how to read it. Start with {@link DataFile#importing()} and end with a read. */
public final class DataImport implements Serializable {
    private static final long serialVersionUID = 1L;

    private interface Reader {
        Frame read(Document document, Problems problems, Rows mapping);
    }

    private final ImportOptions options;

    DataImport(ImportOptions options) {
        this.options = options;
    }

    private DataImport with(Consumer<ImportOptions> change) {
        return new DataImport(Options.changed(options, change));
    }

    /**
     * Names the file.
     *
     * @param file a text file, a workbook or a zip
     * @return a copy with this setting
     */
    public DataImport from(String file) {
        return with(o -> o.path = file);
    }

    /**
     * Chooses one sheet of a workbook, or one file of a zip.
     *
     * @param name without any ending; by default the only one
     * @return a copy with this setting
     */
    public DataImport sheet(String name) {
        return with(o -> o.sheet = name.strip());
    }

    /**
     * Says what a column holds: {@code column("Landed", "catch_kg")}.
     *
     * @param header as it is in the file
     * @param meaning a standard column; or {@code catch_kg}, {@code catch_lb}, {@code catch_kt}, {@code se}, {@code se_log} or {@code cv_percent}, which are converted
     * @return a copy with this setting
     * @throws InputException if the meaning is not one of those
     */
    public DataImport column(String header, String meaning) {
        Require.that(
                SeriesHeaders.isKnown(meaning)
                        || ColumnMatcher.standard(StandardColumn.simplify(meaning), Role.AGES)
                                .isPresent(),
                "'" + meaning
                        + "' is not a standard column. Choose from: year, catch_t, catch_kg, value, cv, cv_percent, se, se_log, series, fishery, sex, age, length_cm, count, effective_n.");
        return with(
                o -> o.columns = Lists.with(o.columns, ColumnMatcher.key(header), StandardColumn.simplify(meaning)));
    }

    /**
     * Gives a column no meaning, although its header looks like a standard one.
     *
     * @param header as it is in the file
     * @return a copy with this setting
     */
    public DataImport covariate(String header) {
        return with(o -> o.columns = Lists.with(o.columns, ColumnMatcher.key(header), ""));
    }

    /**
     * Says that a text marks a missing value, as {@code NA} does.
     *
     * @param code in any case; every cell that holds just this is taken as empty
     * @return a copy with this setting
     */
    public DataImport missingCode(String code) {
        return with(
                o -> o.missingCodes = Lists.plus(o.missingCodes, code.strip().toLowerCase(Locale.ROOT)));
    }

    /**
     * Keeps only the rows with this value: {@code only("stock", "North")}.
     *
     * @param header as it is in the file; give it again to keep a second value
     * @param value in any case
     * @return a copy with this setting
     */
    public DataImport only(String header, String value) {
        return new DataImport(new SampleImport(options).only(header, value).options());
    }

    /**
     * Makes {@link #read()} add up each year's catches over areas, gears or whatever else divides them. Fisheries are
     * kept apart, and the table has just {@code year}, {@code catch_t} and any {@code fishery}.
     *
     * @return a copy with this setting
     */
    public DataImport sumCatches() {
        return with(o -> o.sumCatches = true);
    }

    /**
     * Says what a code for sex means in a composition.
     *
     * @param code as it is in the file, in any case
     * @param sex male, female or unsexed
     * @return a copy with this setting
     * @throws InputException if the sex is pooled
     */
    public DataImport sexCode(String code, Sex sex) {
        return new DataImport(new SampleImport(options).sexCode(code, sex).options());
    }

    /**
     * Gives the decimal mark, which is needed only when no number in the file shows it.
     *
     * @param mark a point or a comma
     * @return a copy with this setting
     */
    public DataImport decimalMark(DecimalMark mark) {
        return with(o -> o.decimalMark = mark);
    }

    /**
     * Gives the order of dates, which is needed only when no date shows it.
     *
     * @param order day or month first
     * @return a copy with this setting
     */
    public DataImport dateOrder(DateOrder order) {
        return with(o -> o.dateOrder = order);
    }

    /**
     * Gives the unit of lengths whose headers name none.
     *
     * @param unit by default it is worked out, as for samples
     * @return a copy with this setting
     */
    public DataImport lengthUnit(LengthUnit unit) {
        return with(o -> o.lengthUnit = unit);
    }

    /**
     * Gives the character set of a file that is not Unicode.
     *
     * @param charsetName such as {@code "windows-1251"}
     * @return a copy with this setting
     * @throws InputException if there is no such set
     */
    public DataImport encoding(String charsetName) {
        return new DataImport(new SampleImport(options).encoding(charsetName).options());
    }

    /**
     * Reads catches, indices or parameters. Usual headers get their standard names, as "Catch (t)" becomes {@code
     * catch_t}. Columns that need converting, such as "Catch in kg" or {@code se_log}, are kept, and the standard one is
     * added. A table with a column for each fleet or series stays so, and a model takes the column that it names.
     *
     * @return the table
     * @throws InputException if the file cannot be read, or a standard column holds something else
     */
    public DataFile read() {
        return read(".read()", (document, problems, mapping) -> SeriesTable.read(document, options, problems, mapping));
    }

    /**
     * Reads a table as it is written, as {@link DataFile#readPlain(String)} does.
     *
     * @return the table
     * @throws InputException if the file cannot be read, has no rows, or has two columns with one header
     */
    public DataFile readPlain() {
        return read(
                ".readPlain()",
                (document, problems, mapping) -> SeriesTable.plain(document, options, problems, mapping));
    }

    /**
     * Reads matrices of years and ages, either way up, or a table with a row for each age. A series is named by its
     * fleet if there are several, or else by the title above it, or else by the file.
     *
     * @return {@code series}, {@code year}, {@code age}, {@code plus_group}, {@code value} (also as {@code number}),
     *     {@code effective_n}, {@code proportion} (the value over its year's sum, unless no value is over 1), and {@code
     *     sex} and {@code fishery} if the file has them
     * @throws InputException if the file cannot be read, or has nothing by age
     */
    public DataFile readByAge() {
        return read(
                ".readByAge()",
                (document, problems, mapping) -> new Compositions(options, problems, mapping).byAge(document));
    }

    /**
     * Reads a matrix of years and length classes, either way up, or a table with a row for each class.
     *
     * @return {@code length_cm} (the class as the file labels it) and {@code count}, with {@code year}, {@code sex},
     *     {@code fishery}, {@code effective_n} and any other columns that the file has
     * @throws InputException if the file cannot be read, has nothing by length, or leaves the unit of length open
     */
    public DataFile readByLength() {
        return read(
                ".readByLength()",
                (document, problems, mapping) -> new Compositions(options, problems, mapping).byLength(document));
    }

    /**
     * Reads mean lengths at age, as {@code GrowthData.meanLengths} takes them. Dates, sexes and units are read as for
     * samples.
     *
     * @return {@code date}, {@code age} and {@code length_cm}, with {@code sex} and any other columns that the file has
     * @throws InputException if the file cannot be read, lacks one of those three, or leaves the unit of length open
     */
    public DataFile readMeanLengths() {
        return read(
                ".readMeanLengths()",
                (document, problems, mapping) -> new Compositions(options, problems, mapping).meanLengths(document));
    }

    private DataFile read(String call, Reader reader) {
        Require.that(!options.path.isBlank(), "There is nothing to read. Give from(file).");
        Require.that(
                !options.sumCatches || call.equals(".read()"), "sumCatches() applies only to read(). Take it out.");
        Problems problems = new Problems();
        Rows mapping = TypedTable.newMapping();
        Frame table = Remedy.completing(
                () -> reader.read(
                        Documents.one(
                                Documents.open(Documents.path(options.path), options.encoding, problems),
                                options.sheet,
                                options.path),
                        problems,
                        mapping),
                "DataFile.importing()" + options.calls(),
                call,
                false);
        return new DataFile(table, mapping.toFrame(), problems);
    }
}
