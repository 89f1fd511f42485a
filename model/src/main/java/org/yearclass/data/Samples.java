package org.yearclass.data;

import java.nio.file.Path;
import java.time.Month;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.Result;
import org.yearclass.data.internal.Birthday;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Problems.Problem;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.data.internal.StoredSamples;
import org.yearclass.data.internal.assembly.SampleTables;
import org.yearclass.data.internal.assembly.TowConditions;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/** Tows, lengths, ages, commercial tows and strata of one species, in standard columns. An absent table is empty. */
public final class Samples extends StoredSamples implements Result {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final SampleTables tables;
    private final Month yearStart;
    private final Frame columns;
    private final List<Problem> problems;
    private final Frame settings;

    Samples(String name, SampleTables tables, Month yearStart, Frame columns, List<Problem> problems, Frame settings) {
        super(new SampleFrames(tables.tows(), tables.lengths(), tables.ages(), tables.commercial(), tables.strata()));
        this.name = name;
        this.tables = tables;
        this.yearStart = yearStart;
        this.columns = columns;
        this.problems = problems;
        this.settings = settings;
    }

    /** Reads a folder, workbook or zip of tables, or one table of fish or of counts by length. */
    public static Samples read(String folderOrFile) {
        return importing().from(folderOrFile).read();
    }

    public static Samples read(Path folderOrFile) {
        return read(folderOrFile.toString());
    }

    public static Samples of(Table tows, Table lengths) {
        return importing().tows(tows).lengths(lengths).read();
    }

    public static Samples of(Table tows, Table lengths, Table ages) {
        return importing().tows(tows).lengths(lengths).ages(ages).read();
    }

    /** The long form, with every table and option. */
    public static SampleImport importing() {
        return new SampleImport(new ImportOptions());
    }

    public String name() {
        return name;
    }

    public Table tows() {
        return tables.tows().toTable();
    }

    public Table lengths() {
        return tables.lengths().toTable();
    }

    /** A row for each reading. */
    public Table ages() {
        return tables.ages().toTable();
    }

    /** The fish that were weighed one by one, aged or not. */
    public Table weights() {
        return tables.weights().toTable();
    }

    public Table commercial() {
        return tables.commercial().toTable();
    }

    public Table strata() {
        return tables.strata().toTable();
    }

    /** Tows, fish and catch by year. */
    public Table coverage() {
        return tables.coverage().toTable();
    }

    /**
     * How each header was read. {@link #problems()} has what was left out.
     *
     * @return each one's {@code source} and {@code header}, the {@code column} that it became, how it was {@code
     *     read_as}, its {@code unit} once read, and a call {@code to_change} that
     */
    public Table columns() {
        return columns.toTable();
    }

    /**
     * Everything that the import left out, assumed or found suspect. A subset keeps the problems of the whole.
     *
     * @return each one's {@code severity}, {@code source}, {@code column} and {@code message}, with a {@code count}
     *     and {@code where} it is
     */
    public Table problems() {
        Rows rows = new Rows("problems")
                .text("severity", "source", "column", "message")
                .integer("count")
                .text("where");
        problems.forEach(p ->
                rows.add(Words.of(p.kind().severity()), p.source(), p.column(), p.message(), p.count(), p.examples()));
        return rows.toTable();
    }

    public Month fishingYearStart() {
        return yearStart;
    }

    /** Counts years and days from this month. A fishing year is named by the year in which it ends. */
    public Samples withFishingYearStart(Month start) {
        return new Samples(name, tables.withYears(start, true), start, columns, problems, settings);
    }

    public Samples inYear(int year) {
        return inYears(year, year);
    }

    public Samples inYears(int first, int last) {
        String years = first == last ? Integer.toString(first) : first + " to " + last;
        SampleTables subset = tables.inYears(first, last);
        Require.that(
                subset.tows().size() + subset.lengths().size() + subset.ages().size() > 0,
                "There are no samples in " + years + ". See coverage() for the years there are.");
        return new Samples(name + ", " + years, subset, yearStart, columns, problems, settings);
    }

    /** Keeps the tows named in the table's {@code tow} column, with their fish. Commercial tows all stay. */
    public Samples inTows(Table tows) {
        SampleTables subset = tables.inTows(
                new HashSet<>(Arrays.asList(Frame.of(tows).field("tow").asText())));
        Require.that(subset.tows().size() > 0, "None of the table's tows is in these samples.");
        String subsetName = name + ", " + Words.count(subset.tows().size(), "chosen tow");
        return new Samples(subsetName, subset, yearStart, columns, problems, settings);
    }

    /** Keeps the sampled and commercial tows that start inside the boundary, with their fish. */
    public Samples within(Boundary boundary) {
        Require.that(
                tables.tows().hasValues("latitude") && tables.tows().hasValues("longitude"),
                "A boundary needs the tows' latitude and longitude.");
        Problems found = new Problems();
        SampleTables subset = tables.within(boundary, found);
        Require.that(
                subset.tows().size() > 0,
                "No sampled tow is inside the boundary. Southern latitudes and western longitudes are negative.");
        return new Samples(
                name + ", within a boundary",
                subset,
                yearStart,
                columns,
                Stream.concat(found.worstFirst().stream(), problems.stream()).toList(),
                settings);
    }

    /** Adds the column {@code light}, from the sun's height when each tow started. The zone is that of the tows' times. */
    public Samples withDayAndNight(String timeZone) {
        ZoneId zone = TowConditions.zone(timeZone);
        return withTowColumn((tows, found) -> TowConditions.withLight(tows, zone, found));
    }

    /** Adds the column {@code fishing_method}: midwater if the net was over 10 m above {@code bottom_depth_m}. */
    public Samples withFishingMethod() {
        return withTowColumn(TowConditions::withMethod);
    }

    private Samples withTowColumn(BiFunction<Frame, Problems, Frame> add) {
        Problems found = new Problems();
        SampleTables changed = new SampleTables(
                add.apply(tables.tows(), found),
                tables.lengths(),
                tables.ages(),
                tables.weights(),
                add.apply(tables.commercial(), found),
                tables.strata());
        return new Samples(
                name,
                changed,
                yearStart,
                columns,
                Stream.concat(found.worstFirst().stream(), problems.stream()).toList(),
                settings);
    }

    /** Keeps these rows of {@link #ages()}. */
    public Samples withAgesWhere(Selection rows) {
        Frame kept = tables.ages().where(rows::contains);
        return new Samples(name + ", chosen readings", tables.withAges(kept), yearStart, columns, problems, settings);
    }

    /** The ages with each fish's {@code year_class} and {@code exact_age}, given the birthday as MM-DD. Both need a date. */
    public Table yearClasses(String birthday) {
        Birthday day = Birthday.parse(birthday);
        double[] age = tables.ages().numbers("age");
        double[] time = Arrays.stream(tables.valuesOf(tables.ages(), "date"))
                .map(date -> Double.isNaN(date) ? date : day.timeOf(date))
                .toArray();
        return tables.ages()
                .with(Field.of(
                        "year_class",
                        Field.Kind.INTEGER,
                        IntStream.range(0, age.length)
                                .mapToDouble(row -> Math.floor(time[row]) - age[row])
                                .toArray()))
                .with(Field.of(
                        "exact_age",
                        Field.Kind.NUMBER,
                        IntStream.range(0, age.length)
                                .mapToDouble(row -> age[row] + time[row] % 1)
                                .toArray()))
                .toTable();
    }

    /** Whether there are stratum areas and no commercial tows. */
    public boolean isSurvey() {
        return tables.commercial().size() == 0 && tables.strata().hasValues("area");
    }

    /** The notes are in {@link #problems()} alone. */
    private Warnings doubts() {
        return new Warnings()
                .addAll(problems.stream()
                        .map(Problem::toWarning)
                        .filter(warning -> warning.severity() != Warning.Severity.NOTE)
                        .toList());
    }

    @Override
    public List<String> warnings() {
        return doubts().messages();
    }

    @Override
    public Table warningTable() {
        return doubts().toTable();
    }

    @Override
    public Table settings() {
        return Rows.settings()
                .add("data", name)
                .add("fishing year starts", Words.of(yearStart))
                .toTable()
                .append(settings.toTable());
    }

    @Override
    public String toString() {
        return "Samples (" + name + "): " + Words.count(tables.tows().size(), "tow") + ", "
                + Words.count(Arrays.stream(tables.lengths().numbers("count")).sum(), "fish") + " measured, "
                + Words.count(Arrays.stream(tables.ages().numbers("count")).sum(), "age reading") + ", "
                + Words.count(tables.commercial().size(), "commercial tow") + ", "
                + Words.count(warnings().size(), "warning");
    }
}
