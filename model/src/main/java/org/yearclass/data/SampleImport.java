package org.yearclass.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.assembly.AssembledSamples;
import org.yearclass.data.internal.assembly.SampleAssembler;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.files.TextDecoder;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import tech.tablesaw.api.Table;

/** Where samples are and how to read them. Start with {@link Samples#importing()} and end with {@link #read()}. */
public final class SampleImport implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ImportOptions options;

    SampleImport(ImportOptions options) {
        this.options = options;
    }

    ImportOptions options() {
        return options;
    }

    private SampleImport with(Consumer<ImportOptions> change) {
        return new SampleImport(Options.changed(options, change));
    }

    private SampleImport withTable(Role role, Table table) {
        return with(o -> {
            o.files = new EnumMap<>(o.files);
            o.files.remove(role);
            o.tables = new EnumMap<>(o.tables);
            o.tables.put(role, Frame.of(table));
        });
    }

    private SampleImport withFile(Role role, String file) {
        return with(o -> {
            o.tables = new EnumMap<>(o.tables);
            o.tables.remove(role);
            o.files = new EnumMap<>(o.files);
            o.files.put(role, file);
        });
    }

    /** Reads only this sheet of a workbook, or this file of a folder or zip, named without its ending. {@code *} joins all that have the same columns. */
    public SampleImport sheet(String name) {
        return with(o -> o.sheet = name.strip());
    }

    /** A folder, workbook or zip of tables, a DATRAS download, or one table of fish. Tables given singly replace its. */
    public SampleImport from(String folderOrFile) {
        Require.that(!folderOrFile.isBlank(), "The path is empty. Give a folder, a workbook or a CSV file.");
        return with(o -> o.path = folderOrFile);
    }

    public SampleImport tows(Table table) {
        return withTable(Role.TOWS, table);
    }

    public SampleImport tows(String file) {
        return withFile(Role.TOWS, file);
    }

    public SampleImport lengths(Table table) {
        return withTable(Role.LENGTHS, table);
    }

    public SampleImport lengths(String file) {
        return withFile(Role.LENGTHS, file);
    }

    public SampleImport ages(Table table) {
        return withTable(Role.AGES, table);
    }

    public SampleImport ages(String file) {
        return withFile(Role.AGES, file);
    }

    /** A row for each fish, which may repeat its tow's columns. */
    public SampleImport fish(Table table) {
        return withTable(Role.INDIVIDUALS, table);
    }

    public SampleImport fish(String file) {
        return withFile(Role.INDIVIDUALS, file);
    }

    /** Catches by tow, if they are not in the tows table. A tow with no row caught nothing. */
    public SampleImport catches(Table table) {
        return withTable(Role.CATCHES, table);
    }

    public SampleImport catches(String file) {
        return withFile(Role.CATCHES, file);
    }

    /** Every commercial tow, sampled or not. */
    public SampleImport commercial(Table table) {
        return withTable(Role.COMMERCIAL, table);
    }

    public SampleImport commercial(String file) {
        return withFile(Role.COMMERCIAL, file);
    }

    /** A survey's strata and their areas. */
    public SampleImport strata(Table table) {
        return withTable(Role.STRATA, table);
    }

    public SampleImport strata(String file) {
        return withFile(Role.STRATA, file);
    }

    /**
     * Names the samples in results.
     *
     * @param name by default, that of the folder or file
     * @return a copy with this name
     */
    public SampleImport named(String name) {
        return with(o -> o.name = name);
    }

    /**
     * @deprecated Use {@link #named}.
     */
    @Deprecated
    public SampleImport name(String name) {
        return named(name);
    }

    /** Keeps only this species in tables that have a species column. */
    public SampleImport species(String species) {
        return with(o -> o.species = species.strip());
    }

    /**
     * Says what a column holds: {@code column("Size", "length_mm")}.
     *
     * @param header as it is in the file
     * @param meaning a standard column, or one of its synonyms. A length with a ratio, such as {@code length_cm*1.05},
     *     is converted, and used for the fish that have no other length.
     * @return a copy that reads it so
     * @throws InputException if the meaning is not a standard column
     */
    public SampleImport column(String header, String meaning) {
        String factor = meaning.replaceFirst("[^*]*", "").replace(" ", "");
        String simplified = StandardColumn.simplify(meaning.replaceFirst("\\*.*", ""));
        Require.that(
                factor.isEmpty()
                        || (factor.matches("\\*\\d{1,3}(\\.\\d{1,9})?") && simplified.matches("length(cm|mm|in)")),
                "'" + meaning + "' is not a conversion. Write a length, its unit and a ratio, as in length_cm*1.05.");
        Require.that(
                Arrays.stream(Role.values())
                        .anyMatch(
                                role -> ColumnMatcher.standard(simplified, role).isPresent()),
                "'" + meaning + "' is not a standard column. Choose from: "
                        + Arrays.stream(StandardColumn.values())
                                .map(StandardColumn::columnName)
                                .toList() + ".");
        return with(o -> o.columns = Lists.with(o.columns, ColumnMatcher.key(header), simplified + factor));
    }

    /**
     * Keeps a column as a covariate, although its header looks like a standard one.
     *
     * @param header as it is in the file
     * @return a copy that keeps it
     */
    public SampleImport covariate(String header) {
        return with(o -> o.columns = Lists.with(o.columns, ColumnMatcher.key(header), ""));
    }

    /**
     * Says that a text marks a missing value, as {@code NA} does.
     *
     * @param code in any case; every cell of every column that holds just this is taken as empty
     * @return a copy that reads it so
     */
    public SampleImport missingCode(String code) {
        return with(
                o -> o.missingCodes = Lists.plus(o.missingCodes, code.strip().toLowerCase(Locale.ROOT)));
    }

    /**
     * Keeps only the rows with this value, and the fish of the tows that are kept: {@code only("quarter", "1")}.
     *
     * @param header as it is in the file, or a standard column; give it again to keep a second value
     * @param value in any case
     * @return a copy that keeps them
     */
    public SampleImport only(String header, String value) {
        String column = header.strip().toLowerCase(Locale.ROOT);
        return with(o ->
                o.only = Lists.with(o.only, column, Lists.plus(o.only.getOrDefault(column, List.of()), value.strip())));
    }

    /**
     * Says what one of your codes for sex means.
     *
     * @param code as it is in the file, in any case
     * @param sex male, female or unsexed
     * @return a copy that reads it so
     * @throws InputException if the sex is pooled
     */
    public SampleImport sexCode(String code, Sex sex) {
        Require.that(sex != Sex.POOLED, "A sex code must mean MALE, FEMALE or UNSEXED.");
        return with(o -> o.sexCodes = Lists.with(o.sexCodes, code.strip().toLowerCase(Locale.ROOT), sex));
    }

    /** Needed only when no date in a column shows the order. */
    public SampleImport dateOrder(DateOrder order) {
        return with(o -> o.dateOrder = order);
    }

    /** Needed only when no number in a file shows the mark. */
    public SampleImport decimalMark(DecimalMark mark) {
        return with(o -> o.decimalMark = mark);
    }

    /**
     * The unit of lengths under a header that names none, such as {@code Length}. By default it is worked out from
     * the weights and the sizes, and the import stops where they leave it open.
     *
     * @param unit a header that names another unit keeps its own, with a warning
     * @return a copy with this setting
     */
    public SampleImport lengthUnit(LengthUnit unit) {
        return with(o -> o.lengthUnit = unit);
    }

    /** The character set of files that are not Unicode, such as {@code "windows-1251"}. */
    public SampleImport encoding(String charsetName) {
        TextDecoder.charset(charsetName);
        return with(o -> o.encoding = charsetName);
    }

    /**
     * Reads and checks the tables.
     *
     * @return the samples, which list whatever was left out or assumed
     * @throws InputException if a file cannot be read, or a table lacks a column that it needs
     */
    public Samples read() {
        AssembledSamples found = Remedy.completing(
                () -> new SampleAssembler(options).assemble(),
                "Samples.importing()" + options.calls(),
                ".read()",
                true);
        return new Samples(
                found.name(), found.tables(), found.yearStart(), found.columns(), found.problems(), found.settings());
    }
}
