package org.yearclass.data.internal.assembly;

import java.time.Month;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.checks.OutlierChecks;
import org.yearclass.data.internal.checks.SampleChecks;
import org.yearclass.data.internal.checks.SenseChecks;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** Turns the sources of an import into the tables of {@code Samples}. */
public final class SampleAssembler {
    /** Fish tables come first, so that the tows table's key is the column they refer to. */
    private static final List<Role> READING_ORDER =
            List.of(Role.LENGTHS, Role.AGES, Role.INDIVIDUALS, Role.CATCHES, Role.TOWS, Role.COMMERCIAL, Role.STRATA);

    private final ImportOptions options;
    private final Problems problems = new Problems();
    private final Rows mapping = TypedTable.newMapping();
    private final Map<Role, TypedTable> tables = new EnumMap<>(Role.class);

    public SampleAssembler(ImportOptions options) {
        this.options = options;
    }

    public AssembledSamples assemble() {
        readTables();
        TowTables.qualifyNames(tables, problems);
        options.only.forEach((header, values) -> ChosenRows.keep(
                tables, header, values, (source, name) -> mapped(source, "header", name, "column"), problems));
        tables.computeIfPresent(
                Role.INDIVIDUALS,
                (role, fish) -> RingRows.oneRowEach(
                        fish, header -> options.columns.containsKey(ColumnMatcher.key(header)), problems));
        // Tows are taken before the species is chosen: a tow that caught only other species is still a tow.
        TypedTable tows = table(Role.TOWS);
        boolean towsFromFish = tows.isAbsent();
        if (towsFromFish) {
            tows = TowTables.fromFishRows(table(Role.INDIVIDUALS), table(Role.LENGTHS), table(Role.AGES));
        }
        chooseSpecies();
        if (towsFromFish) {
            tows = TowTables.withColumnsOfFishRows(
                    tows,
                    table(Role.INDIVIDUALS),
                    column -> mapped(table(Role.INDIVIDUALS).source(), "column", column, "header"),
                    problems);
        } else {
            tows = table(Role.TOWS);
        }
        TowTables.requireDistinct(tows, "tow");
        TowTables.requireDistinct(table(Role.STRATA), "stratum");
        tows = TowTables.withUncountedCatches(TowTables.withCatches(tows, table(Role.CATCHES), problems), problems);
        TypedTable lengths = FishTables.withYearOfTrip(lengths(), tows, problems);
        TypedTable ages = FishTables.withYearOfTrip(ages(), tows, problems);
        new SampleChecks(tows, problems).run(lengths, ages, table(Role.COMMERCIAL), table(Role.STRATA));
        TypedTable weights = weights();
        OutlierChecks.run(tows, ages, weights, problems);
        new SenseChecks(problems).run(tows, lengths, ages, weights);
        SampleTables assembled = new SampleTables(
                standard("tows", tows, Field.text("tow", new String[0])),
                standard("lengths", lengths, Field.of("length_cm", Kind.NUMBER, new double[0])),
                standard("ages", ages, Field.of("age", Kind.INTEGER, new double[0])),
                standard("weights", weights, Field.of("weight_kg", Kind.NUMBER, new double[0])),
                standard("commercial", table(Role.COMMERCIAL), Field.of("catch_kg", Kind.NUMBER, new double[0])),
                standard("strata", table(Role.STRATA), Field.text("stratum", new String[0])));
        return new AssembledSamples(
                SampleSources.nameOf(options),
                assembled.withYears(Month.JANUARY, false),
                Month.JANUARY,
                mapping.toFrame(),
                problems.worstFirst(),
                settings());
    }

    private TypedTable table(Role role) {
        return tables.getOrDefault(role, TypedTable.empty());
    }

    /** Looks a header up as a column, or the other way round. A name that is not found is given back. */
    private String mapped(String source, String from, String name, String to) {
        Frame read = mapping.toFrame();
        String[] sources = read.labels("source");
        String[] names = read.labels(from);
        return IntStream.of(read.rowsWhere(row -> sources[row].equals(source)
                        && ColumnMatcher.key(names[row]).equals(ColumnMatcher.key(name))))
                .mapToObj(row -> read.labels(to)[row])
                .findFirst()
                .orElse(name);
    }

    private void readTables() {
        ColumnMatcher matcher = new ColumnMatcher(options, problems);
        Map<Role, TextGrid> grids = SampleSources.read(options, matcher, problems);
        for (Role role : READING_ORDER) {
            TextGrid grid = grids.remove(role);
            if (grid != null) {
                tables.put(role, TypedTable.of(grid, role, matcher, options, problems, mapping));
            }
        }
        matcher.requireAllOverridesUsed();
        Require.that(
                tables.values().stream().anyMatch(table -> table.size() > 0),
                "There are headers but no rows in "
                        + Words.some(
                                tables.values().stream().map(TypedTable::source).toList()) + ".");
    }

    private void chooseSpecies() {
        Map<String, Integer> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        tables.values()
                .forEach(table ->
                        Stream.of(table.frame().labels("species")).forEach(name -> found.merge(name, 1, Integer::sum)));
        found.keySet().removeIf(NumberCells::isMissing);
        List<String> commonest = found.keySet().stream()
                .sorted(Comparator.comparing(name -> -found.getOrDefault(name, 0)))
                .toList();
        if (options.species.isEmpty()) {
            if (found.size() > 1) {
                throw Remedy.text("species", commonest.get(0))
                        .refusing("The data hold " + found.size() + " species, the commonest first: "
                                + Words.some(commonest) + ". Choose one.");
            }
        } else if (found.isEmpty()) {
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    "all tables",
                    "",
                    "No species column: every row that was read counts as " + options.species + ".");
        } else {
            String chosen = commonest.stream()
                    .filter(name -> name.equalsIgnoreCase(options.species))
                    .findFirst()
                    .or(() -> commonest.stream()
                            .filter(name -> ColumnMatcher.key(name).equals(ColumnMatcher.key(options.species)))
                            .findFirst())
                    .orElseThrow(() -> Remedy.text("species", commonest.get(0))
                            .refusing("The data hold no '" + options.species + "'. Their species are "
                                    + Words.some(commonest) + "."));
            tables.replaceAll((role, table) -> ofSpecies(chosen, role, table));
        }
    }

    private TypedTable ofSpecies(String chosen, Role role, TypedTable table) {
        if (!table.frame().has("species")) {
            return table;
        }
        String[] species = table.frame().labels("species");

        boolean[] other = new boolean[species.length];
        for (int row = 0; row < other.length; row++) {
            other[row] = !species[row].equalsIgnoreCase(chosen);
        }
        return role == Role.TOWS
                ? TowTables.ofOneSpecies(table, other, problems)
                : table.without(
                        row -> other[row],
                        ProblemKind.DATA_READ_AS,
                        "species",
                        "Other species are left out.",
                        problems);
    }

    private TypedTable lengths() {
        TypedTable source = table(Role.LENGTHS);
        if (source.isAbsent() && table(Role.INDIVIDUALS).frame().has("length_cm")) {
            source = FishTables.oneRowEach(table(Role.INDIVIDUALS));
            source = source.with(source.frame()
                    .select(Role.LENGTHS.columns().stream()
                            .map(StandardColumn::columnName)
                            .toList()));
        }
        if (source.isAbsent()) {
            TypedTable fish = table(Role.INDIVIDUALS).isAbsent() ? table(Role.AGES) : table(Role.INDIVIDUALS);
            fish.frame().columnNames().stream()
                    .filter(name -> !fish.frame().has("length_cm")
                            && name.matches("(?i:.*(length|lenght|size).*)|.*[a-z_. ][TFS]L"))
                    .findFirst()
                    .ifPresent(name -> problems.add(
                            ProblemKind.DATA_MISSING,
                            fish.source(),
                            name,
                            "No column is read as the length. To use '" + name + "', "
                                    + Remedy.column(name, "length").hint() + "."));
        }
        return source.isAbsent() ? source : FishTables.measured(source, problems);
    }

    private TypedTable ages() {
        if (!table(Role.AGES).isAbsent()) {
            return FishTables.aged(table(Role.AGES), ProblemKind.DATA_LEFT_OUT, problems);
        }
        TypedTable fish = table(Role.INDIVIDUALS);
        List<String> likely = fish.frame().columnNames().stream()
                .filter(name -> name.matches("(?i)(.*[^a-z])?ages?([^a-z].*)?")
                        || name.matches("[Aa]ge[A-Z].*|.*[a-z]Age([^a-z].*)?"))
                .map(name -> mapped(fish.source(), "column", name, "header"))
                .filter(header -> !options.columns.containsKey(ColumnMatcher.key(header)))
                .toList();
        if (!fish.frame().has("age") && !likely.isEmpty()) {
            problems.add(
                    ProblemKind.DATA_MISSING,
                    fish.source(),
                    "",
                    "No column is read as the age. To use one of " + Words.some(likely) + ", "
                            + Remedy.column(likely.get(0), "age").hint() + ".");
        }
        return fish.frame().has("age") ? FishTables.aged(fish, ProblemKind.DATA_READ_AS, problems) : TypedTable.empty();
    }

    private TypedTable weights() {
        TypedTable fish = table(table(Role.INDIVIDUALS).frame().has("weight_kg") ? Role.INDIVIDUALS : Role.AGES);
        return fish.frame().has("weight_kg") ? FishTables.weighed(fish, problems) : TypedTable.empty();
    }

    /** A table that was not given is empty but for its main column, so that it can be written and read again. */
    private static Frame standard(String name, TypedTable table, Field ifAbsent) {
        return table.isAbsent()
                ? new Frame(name, List.of(ifAbsent))
                : table.frame().named(name);
    }

    private Frame settings() {
        Rows settings = Rows.settings();
        tables.forEach((role, table) -> settings.add(role.label() + " from", table.source()));
        if (!options.species.isEmpty()) {
            settings.add("species", options.species);
        }
        if (options.dateOrder != null) {
            settings.add("date order", Words.of(options.dateOrder));
        }
        if (options.decimalMark != null) {
            settings.add("decimal mark", Words.of(options.decimalMark));
        }
        if (options.lengthUnit != null) {
            settings.add("length unit", Words.of(options.lengthUnit));
        }
        if (!options.encoding.isEmpty()) {
            settings.add("encoding", options.encoding);
        }
        options.sexCodes.forEach((code, sex) -> settings.add("sex code " + code, Words.of(sex)));
        options.columns.forEach(
                (header, meaning) -> settings.add("column " + header, meaning.isEmpty() ? "covariate" : meaning));
        options.missingCodes.forEach(code -> settings.add("missing code", code));
        options.only.forEach((header, values) -> settings.add("only " + header, String.join(", ", values)));
        return settings.toFrame();
    }
}
