package org.yearclass.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.Problems.Severity;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Finds the file for each table of an import. */
final class SampleSources {
    private static final List<String> TEXT_ENDINGS = List.of(".csv", ".tsv", ".txt", ".tab", ".dat");

    private SampleSources() {}

    static Map<Role, Path> files(ImportOptions options, Problems problems) {
        Map<Role, Path> files = new EnumMap<>(Role.class);
        if (!options.path.isEmpty()) {
            Path path = path(options.path);
            Require.that(Files.exists(path), "There is no file or folder " + path.toAbsolutePath() + ".");
            if (Files.isDirectory(path)) {
                files.putAll(inFolder(path, problems));
            } else {
                files.put(roleOf(path).orElse(Role.INDIVIDUALS), path);
            }
        }
        options.files.forEach((role, file) -> files.put(role, path(file)));
        files.keySet().removeAll(options.tables.keySet());
        Require.that(
                !files.isEmpty() || !options.tables.isEmpty(),
                "There is nothing to read. Give from(folder), or tables such as tows() and lengths().");
        return files;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is not a path on this system: " + e.getReason() + ".", e);
        }
    }

    static String nameOf(ImportOptions options) {
        if (!options.name.isEmpty() || options.path.isEmpty()) {
            return options.name.isEmpty() ? "samples" : options.name;
        }
        return String.valueOf(path(options.path).toAbsolutePath().normalize().getFileName());
    }

    private static boolean isText(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return TEXT_ENDINGS.stream().anyMatch(name::endsWith);
    }

    private static Optional<Role> roleOf(Path file) {
        return Role.ofFile(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    private static Map<Role, Path> inFolder(Path folder, Problems problems) {
        Map<Role, Path> files = new EnumMap<>(Role.class);
        List<Path> others = new ArrayList<>();
        for (Path file : list(folder)) {
            Optional<Role> role = isText(file) ? roleOf(file) : Optional.empty();
            if (role.isPresent()) {
                Path rival = files.put(role.get(), file);
                if (rival != null) {
                    throw new InputException("Both " + rival + " and " + file + " look like the "
                            + role.get().label() + " table. Rename or move one.");
                }
            } else if (isText(file) || file.toString().matches("(?i).*\\.(xlsx?|ods|zip)")) {
                others.add(file.getFileName());
            }
        }
        if (files.isEmpty() && others.size() == 1) {
            return Map.of(Role.INDIVIDUALS, folder.resolve(others.get(0)));
        }
        Require.that(
                !files.isEmpty(),
                "No samples in " + folder.toAbsolutePath() + ". Looked for tows.csv, lengths.csv, ages.csv, fish.csv,"
                        + " catch.csv, commercial.csv and strata.csv"
                        + (others.isEmpty() ? "." : "; found " + Words.some(others) + "."));
        for (Path other : others) {
            problems.add(Severity.NOTE, other.toString(), "", "Not read: its name is not that of a sample table.");
        }
        return files;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).matches("[.~].*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("Cannot list " + folder + ". Check that you may read it.", e);
        }
    }
}
