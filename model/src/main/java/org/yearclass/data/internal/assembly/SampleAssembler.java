package org.yearclass.data.internal.assembly;

import java.time.Month;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.checks.OutlierChecks;
import org.yearclass.data.internal.checks.SampleChecks;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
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
    private final Rows mapping = new Rows("columns").text("source", "header", "column", "read_as");
    private final Map<Role, TypedTable> tables = new EnumMap<>(Role.class);

    public SampleAssembler(ImportOptions options) {
        this.options = options;
    }

    public AssembledSamples assemble() {
        readTables();
        TowTables.qualifyByTrip(tables, problems);
        // Tows are taken before the species is chosen: a tow that caught only other species is still a tow.
        TypedTable tows = table(Role.TOWS);
        boolean towsFromFish = tows.isAbsent();
        if (towsFromFish) {
            tows = TowTables.fromFishRows(table(Role.INDIVIDUALS), table(Role.LENGTHS), table(Role.AGES));
        }
        chooseSpecies();
        if (towsFromFish) {
            tows = TowTables.withColumnsOfFishRows(tows, table(Role.INDIVIDUALS), problems);
        } else {
            tows = table(Role.TOWS);
        }
        TowTables.requireDistinct(tows, "tow");
        TowTables.requireDistinct(table(Role.STRATA), "stratum");
        tows = TowTables.withCatches(tows, table(Role.CATCHES), problems);
        TypedTable lengths = lengths();
        TypedTable ages = ages();
        new SampleChecks(tows, problems).run(lengths, ages, table(Role.COMMERCIAL), table(Role.STRATA));
        TypedTable weights = weights();
        OutlierChecks.run(tows, ages, weights, problems);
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

    private void readTables() {
        ColumnMatcher matcher = new ColumnMatcher(options.columns, options.lengthUnit, problems);
        Map<Role, TextGrid> grids = SampleSources.read(options, matcher, problems);
        for (Role role : READING_ORDER) {
            TextGrid grid = grids.remove(role);
            if (grid != null) {
                tables.put(role, TypedTable.of(grid, matcher.match(grid, role), options, problems, mapping));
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
        Set<String> found = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        tables.values()
                .forEach(table -> found.addAll(Arrays.asList(table.frame().labels("species"))));
        found.remove("");
        if (options.species.isEmpty()) {
            Require.that(
                    found.size() <= 1,
                    "The data hold " + found.size() + " species: " + Words.some(found)
                            + ". Choose one with species(name); in a report, -p species NAME.");
        } else if (found.isEmpty()) {
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    "all tables",
                    "",
                    "No species column: every row that was read counts as " + options.species + ".");
        } else {
            Require.that(
                    found.contains(options.species),
                    "The data hold no '" + options.species + "'. Their species are " + Words.some(found) + ".");
            tables.replaceAll((role, table) -> ofChosenSpecies(role, table));
        }
    }

    private TypedTable ofChosenSpecies(Role role, TypedTable table) {
        if (!table.frame().has("species")) {
            return table;
        }
        String[] species = table.frame().labels("species");
        String chosen = options.species.toLowerCase(Locale.ROOT);
        boolean[] other = new boolean[species.length];
        for (int row = 0; row < other.length; row++) {
            other[row] = !species[row].toLowerCase(Locale.ROOT).equals(chosen);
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
        return source.isAbsent() ? source : FishTables.measured(source, problems);
    }

    private TypedTable ages() {
        if (!table(Role.AGES).isAbsent()) {
            return FishTables.aged(table(Role.AGES), ProblemKind.DATA_LEFT_OUT, problems);
        }
        TypedTable fish = table(Role.INDIVIDUALS);
        List<String> likely = fish.frame().columnNames().stream()
                .filter(name -> name.matches("(?i)(.*[^a-z])?ages?([^a-z].*)?"))
                .toList();
        if (!fish.frame().has("age") && !likely.isEmpty()) {
            problems.add(
                    ProblemKind.DATA_MISSING,
                    fish.source(),
                    "",
                    "No column is read as the age. To use one of " + Words.some(likely)
                            + ", give column(\"header\", \"age\"); in a report, -p columns header=age.");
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
        return settings.toFrame();
    }
}
