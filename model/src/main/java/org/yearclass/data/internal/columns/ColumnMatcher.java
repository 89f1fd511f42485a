package org.yearclass.data.internal.columns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.StandardColumn.Synonym;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Decides which column of a table is which standard column, by its header and its values. */
public final class ColumnMatcher {
    record Match(int index, String header, Synonym synonym) {
        Match inUnit(String factor) {
            return new Match(index, header, synonym.inUnit(factor));
        }

        Match as(StandardColumn column) {
            return new Match(index, header, new Synonym(column, synonym.header(), HeaderGuesses.RANK, "1", ""));
        }
    }

    /** Together these name a tow, so the other columns of a tow must be the same wherever they are. */
    private static final List<StandardColumn> NAMING_A_TOW = List.of(
            StandardColumn.TOW, StandardColumn.TRIP, StandardColumn.YEAR, StandardColumn.DATE, StandardColumn.SITE);

    /** No tow lasts this many hours, and few last fewer minutes. */
    private static final double LONGEST_HOURS = 10;

    private final Map<String, String> overrides;
    private final Set<String> overridesUsed = new HashSet<>();
    private final @Nullable LengthUnit lengthUnit;
    private final String species;
    private final Problems problems;

    /** The header by which the fish tables name their tow; the tows table's key is the same one, if it has it. */
    private String towHeader = "";

    public ColumnMatcher(ImportOptions options, Problems problems) {
        this.overrides = options.columns;
        this.lengthUnit = options.lengthUnit;
        this.species = options.species;
        this.problems = problems;
    }

    /** Unlike a simplified header, this keeps letters of any script. */
    public static String key(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public boolean isSetByUser(String header) {
        return overrides.containsKey(key(header));
    }

    public boolean hasLengthUnit() {
        return lengthUnit != null;
    }

    /** For a header that will be gone by the time that the table is matched. */
    public void markUsed(String header) {
        overridesUsed.add(key(header));
    }

    public Optional<Synonym> meaning(String header, Role role) {
        String given = overrides.get(key(header));
        String simplified = given == null ? StandardColumn.simplify(header) : given.replaceFirst("\\*.*", "");
        Optional<Synonym> found = standard(simplified, role);
        if (given == null) {
            // A share of the fish is not their number.
            return found.filter(synonym -> !synonym.isGuess() || !header.contains("%"));
        }
        return found.map(synonym -> new Synonym(
                synonym.column(),
                synonym.header(),
                0,
                given.contains("*")
                        ? new BigDecimal(synonym.factor())
                                .multiply(new BigDecimal(given.replaceFirst(".*\\*", "")))
                                .toPlainString()
                        : synonym.factor(),
                synonym.assumedUnit()));
    }

    /** What a simplified header means in this kind of table, or may mean. */
    public static Optional<Synonym> standard(String simplified, Role role) {
        return role.columns().stream()
                .flatMap(column -> column.match(simplified, role).stream())
                .findFirst()
                .or(() -> role.columns().stream()
                        .flatMap(column -> HeaderGuesses.match(column, simplified).stream())
                        .findFirst());
    }

    /** The meaning of a column, unless it is a guess that the values do not bear out. */
    public Optional<StandardColumn> meaning(TextGrid grid, int c, Role role) {
        return meaning(grid.headers().get(c), role)
                .filter(synonym -> !synonym.isGuess() || fit(synonym.column(), grid.cells(c)) >= 0.9)
                .map(Synonym::column);
    }

    /** The share of the cells that could be of this column. */
    private static double fit(StandardColumn column, String[] cells) {
        return ValueClues.share(cells, cell -> {
            double number = NumberCells.loosely(ValueClues.classStart(cell));
            return NumberCells.isMissingCode(number)
                    || switch (column.type) {
                        case LABEL -> true;
                        case SEX -> SexCells.isKnown(cell);
                        case DATE -> DateCells.isDate(cell);
                        case TIME -> DateCells.time(cell).isPresent();
                        case YEAR -> ValueClues.year(cell) > 0;
                        case AGE -> number >= -1 && number <= 200;
                        case AMOUNT -> number >= 0;
                        case LATITUDE -> Math.abs(CellReader.degrees(cell, number)) <= 90;
                        case LONGITUDE -> Math.abs(CellReader.degrees(cell, number)) <= 360;
                    };
        });
    }

    Map<StandardColumn, Match> match(TextGrid grid, Role role) {
        Map<StandardColumn, List<Match>> candidates = new EnumMap<>(StandardColumn.class);
        for (int c = 0; c < grid.headers().size(); c++) {
            String header = grid.headers().get(c);
            markUsed(header);
            Optional<Synonym> synonym = meaning(header, role);
            if (synonym.isPresent() && holds(grid, role, new Match(c, header, synonym.get()))) {
                candidates
                        .computeIfAbsent(synonym.get().column(), unused -> new ArrayList<>())
                        .add(new Match(c, header, synonym.get()));
            }
        }
        Map<StandardColumn, Match> chosen = new EnumMap<>(StandardColumn.class);
        candidates.forEach((column, matches) -> chosen.put(column, choose(grid, column, matches)));
        boolean ofFish = role.columns().contains(StandardColumn.LENGTH_CM);
        readSetAsTow(grid, role, chosen);
        if (ofFish) {
            readNamesAsSpecies(grid, chosen);
            readCatchAsCount(grid, chosen);
            dropGuessesThatVaryInATow(grid, chosen);
        }
        chosen.computeIfPresent(StandardColumn.EFFORT, (column, effort) -> inHours(grid, effort));
        requireNeeded(grid, role, chosen);
        nameOtherAges(grid, chosen.get(StandardColumn.AGE));
        if (ofFish) {
            CountColumns counts = new CountColumns(grid, chosen, this::isSetByUser, problems);
            counts.dropIdentifier();
            new FishUnits(grid, chosen, problems).settle(lengthUnit);
            counts.accountForTheRest();
            Match length = chosen.get(StandardColumn.LENGTH_CM);
            if (length != null) {
                candidates.getOrDefault(StandardColumn.LENGTH_CM, List.of()).stream()
                        .filter(other -> other.index() != length.index() && !isConverted(other))
                        .forEach(other -> nameOtherLengths(ofSpecies(grid), length, other));
            }
        }
        Match tow = chosen.get(StandardColumn.TOW);
        if (tow != null && towHeader.isEmpty()) {
            towHeader = key(tow.header());
        }
        return chosen;
    }

    /** A guess must suit its cells. A usual header of a tow's detail is given up, with a warning, if most do not, or if there are no tows. */
    private boolean holds(TextGrid grid, Role role, Match match) {
        StandardColumn column = match.synonym().column();
        if (match.synonym().isGuess()) {
            // A detail that was only guessed must never stop the import.
            boolean main = EnumSet.of(StandardColumn.LENGTH_CM, StandardColumn.AGE, StandardColumn.COUNT)
                    .contains(column);
            return fit(column, grid.cells(match.index())) >= (main ? 0.9 : 1);
        }
        boolean detail = EnumSet.range(StandardColumn.TIME, StandardColumn.BOTTOM_DEPTH_M)
                .contains(column);
        boolean noTows = role == Role.INDIVIDUALS
                && grid.headers().stream()
                        .flatMap(header -> meaning(header, role).stream())
                        .noneMatch(
                                found -> found.column() == StandardColumn.TOW || found.column() == StandardColumn.SET);
        if (!detail
                || isSetByUser(match.header())
                || grid.size() < 5
                || !(fit(column, grid.cells(match.index())) < (noTows ? 1 : 0.5))) {
            return true;
        }
        problems.add(
                ProblemKind.DATA_LEFT_OUT,
                grid.source(),
                match.header(),
                "'" + match.header() + "' is kept only as a covariate, as some of its cells cannot be read as "
                        + column.columnName() + ".");
        return false;
    }

    private static void requireNeeded(TextGrid grid, Role role, Map<StandardColumn, Match> chosen) {
        if (role.needsOneOf().stream().noneMatch(chosen::containsKey)) {
            List<String> needed =
                    role.needsOneOf().stream().map(StandardColumn::columnName).toList();
            Set<Integer> used = chosen.values().stream().map(Match::index).collect(Collectors.toSet());
            String free = grid.columnsWhere(c -> !used.contains(c)).stream()
                    .map(grid.headers()::get)
                    .findFirst()
                    .orElse("header");
            throw Remedy.column(free, needed.get(0))
                    .refusing(grid.source() + " has no " + String.join(" or ", needed) + " column. Its headers are "
                            + grid.headers() + ". Rename one, or say which it is.");
        }
    }

    private void nameOtherAges(TextGrid grid, @Nullable Match age) {
        List<String> others = grid.headers().stream()
                .filter(header -> header.matches("(?i)(.*[^a-z])?ages?([^a-z].*)?")
                        && meaning(header, Role.AGES).isEmpty())
                .toList();
        if (age != null && age.synonym().isGuess() && !others.isEmpty()) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    age.header(),
                    "'" + age.header() + "' is read as the age, and not " + Words.some(others) + ". To use another, "
                            + Remedy.column(others.get(0), "age").hint() + ".");
        }
    }

    /** Longliners and netters call each fishing event a set. */
    private void readSetAsTow(TextGrid grid, Role role, Map<StandardColumn, Match> chosen) {
        Match set = chosen.get(StandardColumn.SET);
        if (set == null && role != Role.STRATA && role != Role.COMMERCIAL) {
            set = grid.columnsWhere(c -> meaning(grid, c, Role.TOWS).equals(Optional.of(StandardColumn.SET))).stream()
                    .map(c -> new Match(c, grid.headers().get(c), new Synonym(StandardColumn.SET, "set", 0, "1", "")))
                    .findFirst()
                    .orElse(null);
        }
        if (set != null && role != Role.COMMERCIAL && !chosen.containsKey(StandardColumn.TOW)) {
            chosen.put(StandardColumn.TOW, set.as(StandardColumn.TOW));
        }
    }

    /** A column headed "fish" or "name" holds species, and not single fish, if it repeats a few words. */
    private void readNamesAsSpecies(TextGrid grid, Map<StandardColumn, Match> chosen) {
        for (int c : grid.columnsWhere(column -> key(grid.headers().get(column)).matches("fish(name|type)?|name"))) {
            String header = grid.headers().get(c);
            if (!chosen.containsKey(StandardColumn.SPECIES)
                    && !isSetByUser(header)
                    && 5 * ValueClues.distinct(grid.cells(c)) <= grid.size()
                    && ValueClues.share(grid.cells(c), cell -> cell.matches("\\D{3,}")) == 1) {
                chosen.values().removeIf(match -> match.index() == c);
                Synonym guess = new Synonym(StandardColumn.SPECIES, key(header), HeaderGuesses.RANK, "1", "");
                chosen.put(StandardColumn.SPECIES, new Match(c, header, guess));
            }
        }
    }

    /** A column headed just "catch" that is not a tow's holds the fish of each class, as TropFishR writes it. */
    private static void readCatchAsCount(TextGrid grid, Map<StandardColumn, Match> chosen) {
        Match caught = chosen.get(StandardColumn.CATCH_KG);
        if (caught != null
                && caught.synonym().header().equals("catch")
                && !chosen.containsKey(StandardColumn.COUNT)
                && (!chosen.containsKey(StandardColumn.TOW) || variesInATow(grid, chosen, caught))) {
            chosen.remove(StandardColumn.CATCH_KG);
            chosen.put(StandardColumn.COUNT, caught.as(StandardColumn.COUNT));
        }
        Match number = chosen.get(StandardColumn.CATCH_NUMBER);
        if (number != null
                && !chosen.containsKey(StandardColumn.COUNT)
                && (!chosen.containsKey(StandardColumn.TOW) || variesInATow(grid, chosen, number))) {
            chosen.remove(StandardColumn.CATCH_NUMBER);
            chosen.put(StandardColumn.COUNT, number.as(StandardColumn.COUNT));
        }
    }

    private static void dropGuessesThatVaryInATow(TextGrid grid, Map<StandardColumn, Match> chosen) {
        Match tow = chosen.get(StandardColumn.TOW);
        if (tow == null) {
            return;
        }
        List<Match> varying = EnumSet.range(StandardColumn.TOW, StandardColumn.STRATUM).stream()
                .filter(column -> !NAMING_A_TOW.contains(column))
                .map(chosen::get)
                .filter(match -> match != null
                        && (tow.synonym().isGuess() || match.synonym().isGuess())
                        && variesInATow(grid, chosen, match))
                .toList();
        varying.forEach(match ->
                chosen.remove(match.synonym().isGuess() ? match.synonym().column() : StandardColumn.TOW));
    }

    private static boolean variesInATow(TextGrid grid, Map<StandardColumn, Match> chosen, Match match) {
        List<String[]> names = Stream.concat(
                        NAMING_A_TOW.stream(),
                        Stream.of(StandardColumn.SPECIES)
                                .filter(unused ->
                                        match.synonym().column().name().startsWith("CATCH")))
                .map(chosen::get)
                .filter(Objects::nonNull)
                .map(name -> grid.cells(name.index()))
                .toList();
        String[] cells = grid.cells(match.index());
        Map<List<String>, String> first = new HashMap<>();
        return IntStream.range(0, cells.length)
                .filter(row -> !NumberCells.isMissing(cells[row]))
                .anyMatch(row -> !first.computeIfAbsent(
                                names.stream().map(name -> name[row]).toList(), unused -> cells[row])
                        .equals(cells[row]));
    }

    /** A guessed duration is in minutes or hours, whichever a tow could last. */
    private @Nullable Match inHours(TextGrid grid, Match effort) {
        if (!effort.synonym().isGuess()) {
            return effort;
        }
        double[] values = ValueClues.numbers(grid.cells(effort.index()));
        if (DoubleStream.of(values).anyMatch(value -> !(value > 0))) {
            problems.add(
                    ProblemKind.DATA_LEFT_OUT,
                    grid.source(),
                    effort.header(),
                    "'" + effort.header() + "' is not used as the effort, as some tows lack it. To use it, "
                            + Remedy.column(effort.header(), "effort").hint() + ".");
            return null;
        }
        boolean named = effort.synonym().assumedUnit().isEmpty();
        boolean minutes = named
                ? !effort.synonym().factor().equals("1")
                : ValueClues.median(values) >= LONGEST_HOURS
                        && !effort.synonym().header().startsWith("soak");
        problems.add(
                named ? ProblemKind.DATA_READ_AS : ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                effort.header(),
                "'" + effort.header() + "' is read as the effort in " + (minutes ? "minutes" : "hours")
                        + ", so catch rates are by the hour."
                        + (named
                                ? ""
                                : " If that is wrong, "
                                        + Remedy.column(effort.header(), minutes ? "effort_hours" : "effort_minutes")
                                                .hint()
                                        + "."));
        return effort.inUnit(minutes ? "1/60" : "1");
    }

    private boolean isConverted(Match match) {
        return overrides.getOrDefault(key(match.header()), "").contains("*");
    }

    /** The lengths that the user converts, which fill the gaps in the main column. */
    List<Match> convertedLengths(TextGrid grid, Role role) {
        return grid.columnsWhere(c -> true).stream()
                .flatMap(c ->
                        meaning(grid.headers().get(c), role)
                                .map(synonym -> new Match(c, grid.headers().get(c), synonym))
                                .stream())
                .filter(match -> match.synonym().column() == StandardColumn.LENGTH_CM && isConverted(match))
                .toList();
    }

    private Match choose(TextGrid grid, StandardColumn column, List<Match> matches) {
        // One kind of length may be taken for some species, and another for the rest.
        TextGrid wanted = column == StandardColumn.LENGTH_CM && matches.size() > 1 ? ofSpecies(grid) : grid;
        ToLongFunction<Match> filled = match -> Stream.of(wanted.cells(match.index()))
                .filter(cell -> !NumberCells.isMissing(cell))
                .count();
        // A database's export has a column for each kind of length, of which one is in use.
        double sparse = column == StandardColumn.LENGTH_CM
                ? matches.stream().mapToLong(filled).max().orElse(0) / 3.0
                : 1;
        matches.sort(Comparator.comparing(this::isConverted)
                .thenComparing(match -> !isSetByUser(match.header()))
                .thenComparing(match -> filled.applyAsLong(match) < sparse)
                .thenComparing(match -> !key(match.header()).equals(towHeader))
                .thenComparing(match -> !match.header().equals(column.columnName()))
                .thenComparing(match -> match.synonym().rank()));
        Match best = matches.get(0);
        if (matches.size() == 1 || isSetByUser(best.header()) || isConverted(matches.get(matches.size() - 1))) {
            return best;
        }
        Match rival = matches.get(1);
        Require.that(
                !rival.header().equals(best.header()),
                grid.source() + " has two columns headed '" + rival.header() + "'. Remove or rename one.");
        if (column == StandardColumn.COUNT && best.synonym().isGuess()) {
            throw Remedy.column(best.header(), "count")
                    .refusing(grid.source() + ": both '" + best.header() + "' and '" + rival.header()
                            + "' could be the number of fish in a row. Say which is.");
        }
        boolean sure = key(best.header()).equals(towHeader)
                || (rival.synonym().isGuess() && !best.synonym().isGuess());
        problems.add(
                sure ? ProblemKind.DATA_READ_AS : ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                best.header(),
                "'" + best.header() + "' is read as " + column.columnName() + ", and '" + rival.header()
                        + "' is kept as a covariate.");
        return best;
    }

    /** The rows of the species that was asked for, or all if the table does not name it. */
    private TextGrid ofSpecies(TextGrid grid) {
        return grid
                .columnsWhere(c -> !species.isEmpty()
                        && Stream.of(grid.cells(c)).anyMatch(species::equalsIgnoreCase)
                        && meaning(grid, c, Role.INDIVIDUALS).equals(Optional.of(StandardColumn.SPECIES)))
                .stream()
                .findFirst()
                .map(c -> grid.where(row -> grid.cells(c)[row].equalsIgnoreCase(species)))
                .orElse(grid);
    }

    private void nameOtherLengths(TextGrid grid, Match best, Match other) {
        // A length that names no unit is in that of the one beside it.
        String factor = (other.synonym().assumedUnit().isEmpty() ? other : best)
                .synonym()
                .factor();
        String unit = Map.of("0.1", "mm", "2.54", "in").getOrDefault(factor, "cm");
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                grid.source(),
                other.header(),
                "row",
                IntStream.range(0, grid.size())
                        .filter(row -> NumberCells.isMissing(grid.cells(best.index())[row])
                                && NumberCells.loosely(grid.cells(other.index())[row]) > 0)
                        .mapToObj(row -> grid.rowNumbers()[row])
                        .toList(),
                "Fish with a '" + other.header() + "' but no '" + best.header()
                        + "' have no length. To convert it, with your own ratio in place of 1.0, "
                        + Remedy.column(other.header(), "length_" + unit + "*1.0")
                                .hint() + ".");
    }

    public void requireAllOverridesUsed() {
        for (String header : overrides.keySet()) {
            Require.that(
                    overridesUsed.contains(header),
                    "No table has a column '" + header + "'. Check its spelling; the headers are "
                            + new TreeSet<>(overridesUsed) + ".");
        }
    }
}
