package org.yearclass.data.internal.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.data.internal.formats.Datras;
import org.yearclass.data.internal.formats.DatrasRecord;
import org.yearclass.data.internal.formats.Lowestoft;
import org.yearclass.data.internal.formats.Matrices;
import org.yearclass.data.internal.formats.Medits;
import org.yearclass.data.internal.formats.SplitColumns;
import org.yearclass.data.internal.formats.StackedMatrices;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Finds the table for each role of an import: by the name of its file or sheet, or else by its headers. */
final class SampleSources {
    private static final String LOOKED_FOR =
            "Looked for tables named tows, lengths, ages, fish, catch, commercial or strata; for a header row with a length or an age column; for a matrix of counts by length or age; and for DATRAS and MEDITS records.";
    private final ImportOptions options;
    private final ColumnMatcher matcher;
    private final Problems problems;
    private final Map<Role, TextGrid> grids = new EnumMap<>(Role.class);

    /** Each table that was read to find its role, with what the reading found, so that none is read twice. */
    private final IdentityHashMap<Document, Candidate> candidates = new IdentityHashMap<>();

    private record Candidate(TextGrid grid, Problems found) {}

    private SampleSources(ImportOptions options, ColumnMatcher matcher, Problems problems) {
        this.options = options;
        this.matcher = matcher;
        this.problems = problems;
    }

    static Map<Role, TextGrid> read(ImportOptions options, ColumnMatcher matcher, Problems problems) {
        SampleSources sources = new SampleSources(options, matcher, problems);
        options.tables.forEach((role, table) ->
                sources.grids.put(role, sources.standardised(TextGrid.of(table, role), role, problems)));
        options.files.forEach((role, file) -> {
            List<Document> documents = Documents.open(Documents.path(file), options.encoding, problems);
            List<Document> named = documents.stream()
                    .filter(document -> Role.ofFile(document.name()).equals(Optional.of(role)))
                    .toList();
            sources.grids.put(
                    role,
                    sources.grid(
                            Documents.one(
                                    named.isEmpty() ? documents : named,
                                    named.isEmpty() && documents.size() > 1 ? options.sheet : "",
                                    file),
                            role,
                            problems));
        });
        if (!options.path.isEmpty()) {
            sources.add(Documents.path(options.path));
        }
        Require.that(
                !sources.grids.isEmpty(),
                "There is nothing to read. Give from(folder), or tables such as tows() and lengths().");
        return sources.grids;
    }

    static String nameOf(ImportOptions options) {
        if (!options.name.isEmpty() || options.path.isEmpty()) {
            return options.name.isEmpty() ? "samples" : options.name;
        }
        return String.valueOf(
                Documents.path(options.path).toAbsolutePath().normalize().getFileName());
    }

    private TextGrid grid(Document document, Role role, Problems found) {
        Lowestoft.refuse(document);
        return standardised(
                DelimitedFile.read(
                        document, header -> matcher.meaning(header, role).isPresent(), found),
                role,
                found);
    }

    private TextGrid standardised(TextGrid given, Role role, Problems found) {
        TextGrid grid = given.withMissing(options.missingCodes);
        if (role.columns().contains(StandardColumn.LENGTH_CM)) {
            Matrices.Classes classes = role == Role.LENGTHS ? Matrices.Classes.LENGTHS : Matrices.Classes.UNKNOWN;
            grid = Matrices.lengthened(grid, matcher, classes, found);
        }
        return role.columns().contains(StandardColumn.DATE) ? SplitColumns.joined(grid, matcher, found) : grid;
    }

    private void add(Path path) {
        Require.that(Files.exists(path), "There is no file or folder " + path.toAbsolutePath() + ".");
        List<Document> all = (Files.isDirectory(path) ? inFolder(path) : List.of(path))
                .stream()
                        .flatMap(file -> Documents.open(file, options.encoding, problems).stream())
                        .toList();
        List<Document> documents = options.sheet.isEmpty() || options.sheet.equals(JoinedSheets.ALL)
                ? all
                : List.of(Documents.one(all, options.sheet, path.toString()));
        List<Document> datras = documents.stream()
                .filter(document -> DatrasRecord.startsFile(document.text()))
                .toList();
        List<Document> medits = documents.stream().filter(Medits::holds).toList();
        boolean exchange = !datras.isEmpty() || !medits.isEmpty();
        Map<Role, List<Document>> chosen = new EnumMap<>(Role.class);
        List<Document> others = new ArrayList<>();
        for (Document document : documents.stream()
                .filter(one -> !datras.contains(one) && !medits.contains(one))
                .toList()) {
            Role.ofFile(document.name())
                    .filter(role -> role != Role.CATCHES || documents.size() > 1 || !isOfFish(document))
                    .ifPresentOrElse(
                            role -> chosen.computeIfAbsent(role, unused -> new ArrayList<>())
                                    .add(document),
                            () -> others.add(document));
        }
        Set<Role> named = Set.copyOf(chosen.keySet());
        boolean lone = documents.size() == 1;
        for (Document other : others) {
            Optional<Role> role = exchange || (!named.isEmpty() && !other.isSheet())
                    ? Optional.empty()
                    : byContent(other, lone).filter(found -> !named.contains(found));
            role.ifPresent(found ->
                    chosen.computeIfAbsent(found, unused -> new ArrayList<>()).add(other));
            if (!lone) {
                problems.add(
                        ProblemKind.DATA_READ_AS,
                        other.source(),
                        "",
                        role.map(found -> "Taken to be the " + found.label() + " table, by its headers.")
                                .orElse("Not read: its name is not that of a sample table."));
            }
        }
        if (!exchange
                && named.isEmpty()
                && Collections.disjoint(chosen.keySet(), List.of(Role.LENGTHS, Role.INDIVIDUALS))
                && !(lone && chosen.containsKey(Role.TOWS))) {
            throw noSamples(path, others);
        }
        chosen.forEach((role, rivals) -> grids.computeIfAbsent(
                role,
                unused -> JoinedSheets.of(
                        rivals,
                        rivals.stream().map(document -> taken(document, role)).toList(),
                        role,
                        options.sheet,
                        problems)));
        if (!datras.isEmpty()) {
            new Datras(datras, options.species, options.only.containsKey("validity"), problems)
                    .grids()
                    .forEach(grids::putIfAbsent);
        }
        Medits.grids(medits, options, problems).forEach(grids::putIfAbsent);
    }

    private TextGrid taken(Document document, Role role) {
        Candidate read = candidates.remove(document);
        if (read == null || role == Role.STRATA) {
            return grid(document, role, problems);
        }
        problems.addAll(read.found());
        return read.grid();
    }

    private List<String> headers(Document document) {
        return DelimitedFile.headers(
                document, header -> matcher.meaning(header, Role.INDIVIDUALS).isPresent());
    }

    /** A trap's or a net's "catch" may list the fish themselves. */
    private boolean isOfFish(Document document) {
        return headers(document).stream()
                .flatMap(header -> matcher.meaning(header, Role.INDIVIDUALS).stream())
                .anyMatch(found -> found.column() == StandardColumn.LENGTH_CM);
    }

    /** Among several tables, one that cannot be read is judged by its headers, as it may be no table of samples. */
    private TextGrid tried(Document document, boolean lone) {
        try {
            Problems found = new Problems();
            TextGrid read = grid(document, Role.INDIVIDUALS, found);
            TextGrid grid = lone ? CatchRows.named(read, matcher, found) : read;
            candidates.put(document, new Candidate(grid, found));
            return grid;
        } catch (InputException e) {
            if (lone) {
                throw e;
            }
            List<String> headers = headers(document);
            return new TextGrid(
                    document.source(),
                    headers,
                    headers.stream().map(unused -> new String[0]).toList(),
                    new int[0],
                    ',');
        }
    }

    private Optional<Role> byContent(Document document, boolean lone) {
        TextGrid grid = tried(document, lone);
        BiPredicate<Role, StandardColumn> has = (role, column) -> !grid.columnsWhere(
                        c -> matcher.meaning(grid.headers().get(c), role)
                                        .filter(found -> found.column() == column)
                                        .isPresent()
                                && matcher.meaning(grid, c, role).isPresent())
                .isEmpty();
        boolean measured = has.test(Role.INDIVIDUALS, StandardColumn.LENGTH_CM);
        List<String> written = headers(document);
        boolean ageMatrix = !measured
                && written.stream().filter(header -> header.matches(".*\\d.*")).count() > 2
                && grid.headers().contains("count");
        boolean aged = has.test(Role.INDIVIDUALS, StandardColumn.AGE)
                && grid.headers().stream().filter(NumberCells::isNumber).count() < 3
                && (!ageMatrix || (lone && isOneSetOfCounts(document, grid)));
        if (aged || measured) {
            return Optional.of(
                    aged
                                    || lone
                                    || has.test(Role.INDIVIDUALS, StandardColumn.WEIGHT_KG)
                                    || !has.test(Role.LENGTHS, StandardColumn.COUNT)
                            ? Role.INDIVIDUALS
                            : Role.LENGTHS);
        } else if ((has.test(Role.TOWS, StandardColumn.TOW) || (lone && has.test(Role.TOWS, StandardColumn.SET)))
                && (!lone
                        || has.test(Role.TOWS, StandardColumn.CATCH_KG)
                        || has.test(Role.TOWS, StandardColumn.CATCH_NUMBER))) {
            return Optional.of(Role.TOWS);
        }
        return has.test(Role.STRATA, StandardColumn.STRATUM) && has.test(Role.STRATA, StandardColumn.AREA)
                ? Optional.of(Role.STRATA)
                : Optional.empty();
    }

    /** A matrix by age that is one of several, or holds proportions, sums samples up and is none itself. */
    private static boolean isOneSetOfCounts(Document document, TextGrid grid) {
        return DoubleStream.of(ValueClues.numbers(grid.cells(grid.headers().indexOf("count"))))
                        .anyMatch(count -> count > 1)
                && StackedMatrices.of(document, unused -> false, new Problems()).size() == 1;
    }

    private InputException noSamples(Path path, List<Document> documents) {
        String cause = "No samples in " + path.toAbsolutePath() + ". " + LOOKED_FOR
                + documents.stream()
                        .limit(6)
                        .map(document -> " " + document.source() + " has the headers "
                                + Words.some(headers(document).stream()
                                        .filter(header -> !header.isEmpty())
                                        .toList()) + ".")
                        .collect(Collectors.joining());
        Candidate only = documents.size() == 1 ? candidates.get(documents.get(0)) : null;
        if (only == null) {
            return documents.isEmpty()
                    ? new InputException(cause)
                    : Remedy.text("sheet", documents.get(0).name()).refusing(cause + " Choose one to hear more of it.");
        }
        TextGrid grid = only.grid();
        List<Integer> years = grid.columnsWhere(c -> ValueClues.areYears(grid.cells(c)));
        List<String> numeric = grid
                .columnsWhere(c -> !years.contains(c)
                        && matcher.meaning(grid, c, Role.INDIVIDUALS).isEmpty()
                        && ValueClues.areAmounts(grid.cells(c))
                        && !ValueClues.isSerial(ValueClues.numbers(grid.cells(c))))
                .stream()
                .sorted(Comparator.comparing(c -> !grid.headers().get(c).matches("(?i).*(len|size|[tfs]l).*")))
                .map(grid.headers()::get)
                .toList();
        if (grid.headers().containsAll(List.of("age", "count"))
                || grid.headers().stream().filter(NumberCells::isNumber).count() >= 3) {
            return Remedy.pointingTo(
                    cause + " It may hold summaries by age.",
                    "DataFile" + Remedy.call("readByAge", path.toString(), options.sheet));
        } else if (numeric.isEmpty()
                || (!years.isEmpty() && ValueClues.distinct(grid.cells(years.get(0))) == grid.size())) {
            return Remedy.pointingTo(
                    cause + " It may hold catches or an index.",
                    "DataFile" + Remedy.call("read", path.toString(), options.sheet));
        }
        return CatchRows.likelyCatch(grid, numeric)
                .orElse(Remedy.column(numeric.get(0), "length"))
                .refusing(cause + " Say which column is the length or the age, or if each row is a tow or a net, which"
                        + " is its catch_kg or catch_number. The line below is only a guess.");
    }

    /** The files with a table's name, or if there are none, all that may hold tables. */
    private List<Path> inFolder(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).matches("[.~].*"))
                    .filter(file ->
                            Documents.isText(file.toString()) || file.toString().matches("(?i).*\\.(xlsx?|ods|zip)"))
                    .sorted()
                    .toList();
            List<Path> named = files.stream()
                    .filter(file -> Role.ofFile(Documents.stem(String.valueOf(file.getFileName())))
                            .isPresent())
                    .toList();
            List<Path> read = named.stream()
                            .allMatch(file -> Role.ofFile(Documents.stem(String.valueOf(file.getFileName())))
                                    .equals(Optional.of(Role.STRATA)))
                    ? files
                    : named;
            files.stream()
                    .filter(file -> !read.contains(file))
                    .forEach(file -> problems.add(
                            ProblemKind.DATA_READ_AS,
                            String.valueOf(file.getFileName()),
                            "",
                            "Not read: its name is not that of a sample table."));
            return read;
        } catch (IOException e) {
            throw new InputException("Cannot list " + folder + ". Check that you may read it.", e);
        }
    }
}
