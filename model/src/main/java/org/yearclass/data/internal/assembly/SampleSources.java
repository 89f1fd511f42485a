package org.yearclass.data.internal.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.data.internal.formats.Datras;
import org.yearclass.data.internal.formats.DatrasRecord;
import org.yearclass.data.internal.formats.WideLengths;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Finds the table for each role of an import: by the name of its file or sheet, or else by its headers. */
final class SampleSources {
    private static final String LOOKED_FOR =
            "Looked for tables named tows, lengths, ages, fish, catch, commercial or strata; for a header row with a length or an age column; for a matrix of counts by length and date, year or tow; and for DATRAS records.";
    private final ImportOptions options;
    private final ColumnMatcher matcher;
    private final Problems problems;
    private final Map<Role, TextGrid> grids = new EnumMap<>(Role.class);

    private SampleSources(ImportOptions options, ColumnMatcher matcher, Problems problems) {
        this.options = options;
        this.matcher = matcher;
        this.problems = problems;
    }

    static Map<Role, TextGrid> read(ImportOptions options, ColumnMatcher matcher, Problems problems) {
        SampleSources sources = new SampleSources(options, matcher, problems);
        options.tables.forEach(
                (role, table) -> sources.grids.put(role, sources.lengthened(TextGrid.of(table, role), role, problems)));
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
        return lengthened(
                DelimitedFile.read(
                        document, header -> matcher.meaning(header, role).isPresent(), found),
                role,
                found);
    }

    private TextGrid lengthened(TextGrid grid, Role role, Problems found) {
        return role == Role.LENGTHS || role == Role.INDIVIDUALS
                ? WideLengths.lengthened(
                        grid,
                        header -> matcher.meaning(header, Role.INDIVIDUALS).map(StandardColumn.Synonym::column),
                        found)
                : grid;
    }

    private void add(Path path) {
        Require.that(Files.exists(path), "There is no file or folder " + path.toAbsolutePath() + ".");
        List<Document> all = (Files.isDirectory(path) ? inFolder(path) : List.of(path))
                .stream()
                        .flatMap(file -> Documents.open(file, options.encoding, problems).stream())
                        .toList();
        List<Document> documents =
                options.sheet.isEmpty() ? all : List.of(Documents.one(all, options.sheet, path.toString()));
        List<Document> exchange = documents.stream()
                .filter(document -> DatrasRecord.startsFile(document.text()))
                .toList();
        Map<Role, Document> chosen = new EnumMap<>(Role.class);
        List<Document> others = new ArrayList<>();
        for (Document document :
                documents.stream().filter(one -> !exchange.contains(one)).toList()) {
            Role.ofFile(document.name())
                    .ifPresentOrElse(role -> claim(chosen, role, document), () -> others.add(document));
        }
        Set<Role> named = Set.copyOf(chosen.keySet());
        boolean lone = documents.size() == 1;
        for (Document other : others) {
            Optional<Role> role = !exchange.isEmpty() || (!named.isEmpty() && !other.isSheet())
                    ? Optional.empty()
                    : byHeaders(other, lone).filter(found -> !named.contains(found));
            role.ifPresent(found -> claim(chosen, found, other));
            if (!lone) {
                problems.add(
                        ProblemKind.DATA_READ_AS,
                        other.source(),
                        "",
                        role.map(found -> "Taken to be the " + found.label() + " table, by its headers.")
                                .orElse("Not read: its name is not that of a sample table."));
            }
        }
        if (exchange.isEmpty()
                && named.isEmpty()
                && Collections.disjoint(chosen.keySet(), List.of(Role.LENGTHS, Role.INDIVIDUALS))
                && !(lone && chosen.containsKey(Role.TOWS))) {
            throw new InputException("No samples in " + path.toAbsolutePath() + ". " + LOOKED_FOR + describe(others));
        }
        chosen.forEach((role, document) -> grids.computeIfAbsent(role, unused -> grid(document, role, problems)));
        if (!exchange.isEmpty()) {
            new Datras(exchange, options.species, problems).grids().forEach(grids::putIfAbsent);
        }
    }

    private static void claim(Map<Role, Document> chosen, Role role, Document document) {
        Document rival = chosen.put(role, document);
        if (rival != null) {
            throw new InputException(
                    "Both " + rival.source() + " and " + document.source() + " look like the " + role.label()
                            + " table. Put them in one, rename or move one, or choose one with sheet(name); in a report, -p sheet NAME.");
        }
    }

    private List<String> headers(Document document) {
        return DelimitedFile.headers(
                document, header -> matcher.meaning(header, Role.INDIVIDUALS).isPresent());
    }

    private Optional<Role> byHeaders(Document document, boolean lone) {
        List<String> headers = headers(document);
        TextGrid bare = lengthened(
                new TextGrid(
                        document.source(),
                        headers,
                        headers.stream().map(unused -> new String[0]).toList(),
                        new int[0],
                        ','),
                Role.INDIVIDUALS,
                new Problems());
        BiPredicate<Role, StandardColumn> has = (role, column) -> bare.headers().stream()
                .anyMatch(header -> matcher.meaning(header, role)
                        .filter(found -> found.column() == column)
                        .isPresent());
        boolean aged = has.test(Role.INDIVIDUALS, StandardColumn.AGE)
                && headers.stream().filter(NumberCells::isNumber).count() < 3;
        if (aged || has.test(Role.INDIVIDUALS, StandardColumn.LENGTH_CM)) {
            return Optional.of(
                    aged
                                    || lone
                                    || has.test(Role.INDIVIDUALS, StandardColumn.WEIGHT_KG)
                                    || !has.test(Role.LENGTHS, StandardColumn.COUNT)
                            ? Role.INDIVIDUALS
                            : Role.LENGTHS);
        }
        return has.test(Role.TOWS, StandardColumn.TOW)
                        && (!lone
                                || has.test(Role.TOWS, StandardColumn.CATCH_KG)
                                || has.test(Role.TOWS, StandardColumn.CATCH_NUMBER))
                ? Optional.of(Role.TOWS)
                : has.test(Role.STRATA, StandardColumn.STRATUM) && has.test(Role.STRATA, StandardColumn.AREA)
                        ? Optional.of(Role.STRATA)
                        : Optional.empty();
    }

    private String describe(List<Document> documents) {
        return documents.stream()
                        .limit(6)
                        .map(document -> {
                            List<String> headers = headers(document).stream()
                                    .filter(header -> !header.isEmpty())
                                    .toList();
                            boolean byAge = headers.stream().anyMatch(header -> header.equalsIgnoreCase("age"))
                                    && headers.stream()
                                                    .filter(NumberCells::isNumber)
                                                    .count()
                                            >= 3;
                            return " " + document.source()
                                    + (headers.isEmpty()
                                            ? " is empty."
                                            : byAge
                                                    ? " looks like a summary by age, which DataFile.readByAge reads."
                                                    : " has the headers " + Words.some(headers) + ".");
                        })
                        .collect(Collectors.joining())
                + " Give a header's meaning with column(\"header\", \"length_cm\"); in a report, -p columns header=length_cm.";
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
