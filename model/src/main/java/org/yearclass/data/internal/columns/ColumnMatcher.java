package org.yearclass.data.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.StandardColumn.Synonym;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Decides which column of a table is which standard column. */
public final class ColumnMatcher {
    record Match(int index, String header, Synonym synonym) {}

    private final Map<String, String> overrides;
    private final Set<String> overridesUsed = new HashSet<>();
    private final @Nullable LengthUnit lengthUnit;
    private final Problems problems;
    /** The header by which the fish tables name their tow; the tows table's key is the same one, if it has it. */
    private String towHeader = "";

    public ColumnMatcher(Map<String, String> overrides, @Nullable LengthUnit lengthUnit, Problems problems) {
        this.overrides = overrides;
        this.lengthUnit = lengthUnit;
        this.problems = problems;
    }

    /** Unlike a simplified header, this keeps letters of any script. */
    public static String key(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public Optional<Synonym> meaning(String header, Role role) {
        String simplified = overrides.getOrDefault(key(header), StandardColumn.simplify(header));
        return role.columns().stream()
                .flatMap(column -> column.match(simplified, role).stream())
                .findFirst();
    }

    public Map<StandardColumn, Match> match(TextGrid grid, Role role) {
        Map<StandardColumn, List<Match>> candidates = new EnumMap<>(StandardColumn.class);
        for (int c = 0; c < grid.headers().size(); c++) {
            String header = grid.headers().get(c);
            overridesUsed.add(key(header));
            Optional<Synonym> synonym = meaning(header, role);
            if (synonym.isPresent()) {
                candidates
                        .computeIfAbsent(synonym.get().column(), unused -> new ArrayList<>())
                        .add(new Match(c, header, synonym.get()));
            }
        }
        Map<StandardColumn, Match> chosen = new EnumMap<>(StandardColumn.class);
        candidates.forEach((column, matches) -> chosen.put(column, choose(grid, column, matches)));
        readCatchAsCount(grid, role, chosen);
        chosen.computeIfPresent(StandardColumn.LENGTH_CM, (column, length) -> inGivenUnit(grid, length));
        List<String> needed =
                role.needsOneOf().stream().map(StandardColumn::columnName).toList();
        Require.that(
                role.needsOneOf().stream().anyMatch(chosen::containsKey),
                grid.source() + " has no " + String.join(" or ", needed) + " column. Its headers are "
                        + grid.headers() + ". Rename one, or give its meaning with column(\"header\", \""
                        + needed.get(0) + "\").");
        Match tow = chosen.get(StandardColumn.TOW);
        if (tow != null && towHeader.isEmpty()) {
            towHeader = key(tow.header());
        }
        return chosen;
    }

    private Match inGivenUnit(TextGrid grid, Match length) {
        Synonym found = length.synonym();
        if (lengthUnit == null) {
            return length;
        } else if (!found.assumedUnit().isEmpty()) {
            Synonym given = new Synonym(found.column(), found.header(), found.rank(), factorOf(lengthUnit), "");
            return new Match(length.index(), length.header(), given);
        } else if (!found.factor().equals(factorOf(lengthUnit))) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    length.header(),
                    "'" + length.header() + "' names its own unit, so the length unit " + Words.of(lengthUnit)
                            + " is not applied to it.");
        }
        return length;
    }

    /** The centimetres in one unit, as text so that it is applied in decimal. */
    private static String factorOf(LengthUnit unit) {
        return switch (unit) {
            case CM -> "1";
            case MM -> "0.1";
            case IN -> "2.54";
        };
    }

    /** With no tows to have a catch, a column headed just "catch" holds the fish of each length, as TropFishR writes it. */
    private void readCatchAsCount(TextGrid grid, Role role, Map<StandardColumn, Match> chosen) {
        Match caught = chosen.get(StandardColumn.CATCH_KG);
        if (role == Role.INDIVIDUALS
                && caught != null
                && caught.synonym().header().equals("catch")
                && !chosen.containsKey(StandardColumn.TOW)
                && !chosen.containsKey(StandardColumn.COUNT)) {
            chosen.remove(StandardColumn.CATCH_KG);
            chosen.put(
                    StandardColumn.COUNT,
                    new Match(caught.index(), caught.header(), new Synonym(StandardColumn.COUNT, "catch", 0, "1", "")));
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    grid.source(),
                    caught.header(),
                    "'" + caught.header() + "' is read as the number of fish in its row.");
        }
    }

    private Match choose(TextGrid grid, StandardColumn column, List<Match> matches) {
        matches.sort(Comparator.comparing((Match match) -> !overrides.containsKey(key(match.header())))
                .thenComparing(match -> !key(match.header()).equals(towHeader))
                .thenComparing(match -> !match.header().equals(column.columnName()))
                .thenComparing(match -> match.synonym().rank()));
        Match best = matches.get(0);
        if (matches.size() > 1 && !overrides.containsKey(key(best.header()))) {
            String rival = matches.get(1).header();
            Require.that(
                    !rival.equals(best.header()),
                    grid.source() + " has two columns headed '" + rival + "'. Remove or rename one.");
            problems.add(
                    key(best.header()).equals(towHeader) ? ProblemKind.DATA_READ_AS : ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    best.header(),
                    "'" + best.header() + "' is read as " + column.columnName() + ", and '" + rival
                            + "' is kept as a covariate.");
        }
        return best;
    }

    public void requireAllOverridesUsed() {
        for (String header : overrides.keySet()) {
            Require.that(overridesUsed.contains(header), "No table has a column '" + header + "'. Check its spelling.");
        }
    }
}
