package org.yearclass.statespace.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Assembly;
import org.yearclass.statespace.internal.stock.Biology;
import org.yearclass.statespace.internal.stock.Fleet;
import org.yearclass.statespace.internal.stock.YearsByAge;

/** Finds a stock's Lowestoft files by their names, as SAM (cn.dat) or the older VPA programs (CANUM.txt) have them. */
public final class LowestoftFolder {
    private final Path folder;
    private final List<Path> unused;
    private final Warnings warnings = new Warnings();

    private LowestoftFolder(Path folder) {
        this.folder = folder;
        Require.that(
                Files.isDirectory(folder),
                folder
                        + " is not a folder. Give the folder that holds cn.dat, survey.dat and the other Lowestoft files.");
        try (Stream<Path> files = Files.list(folder)) {
            unused = new ArrayList<>(files.filter(Files::isRegularFile)
                    .filter(file -> nameOf(file).matches("(?i)[^.~][^.]*(|.*\\.(dat|txt|low|tun|prn|cfg))"))
                    .sorted()
                    .toList());
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " cannot be read. Check its permissions.", e);
        }
    }

    public static AgeData read(String folder) {
        return new LowestoftFolder(Documents.path(folder)).read();
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stemOf(Path file) {
        return nameOf(file).toLowerCase(Locale.ROOT).replaceFirst("\\.[^.]*$", "");
    }

    /** A short name must end the stem, after any prefix. A long one may stand anywhere in it. */
    private static String namesOf(Biology quantity) {
        return switch (quantity) {
            case STOCK_WEIGHT_KG -> ".*sw|(.*[^a-z])?west";
            case CATCH_WEIGHT_KG -> ".*cw|.*weca.*";
            case LANDED_WEIGHT_KG -> ".*lw|.*weland.*";
            case NATURAL_MORTALITY -> ".*nm|.*natmor.*";
            case MATURITY -> ".*mo|.*matprop.*";
            case LANDED_FRACTION -> ".*lf";
            case F_BEFORE_SPAWNING -> ".*pf|.*fprop.*";
            case M_BEFORE_SPAWNING -> ".*pm|.*mprop.*";
        };
    }

    private AgeData read() {
        YearsByAge catches = matrix(".*cn|.*canum.*", "the catch in numbers")
                .orElseThrow(() -> absent("catches in numbers", "cn.dat or CANUM.txt"));
        Map<Biology, YearsByAge> biology = new EnumMap<>(Biology.class);
        for (Biology quantity : Biology.values()) {
            one(named(namesOf(quantity)), quantity.words)
                    .ifPresent(file ->
                            biology.put(quantity, new LowestoftFile(file, warnings).matrix(quantity::objection)));
        }
        if (!biology.containsKey(Biology.LANDED_FRACTION)) {
            matrix(".*lanum.*", "the landings in numbers")
                    .ifPresent(landed -> biology.put(
                            Biology.LANDED_FRACTION,
                            landed.with((year, age) -> Math.min(1, landed.at(year, age) / catches.at(year, age)))));
        }
        List<Fleet> surveys = new LowestoftFile(surveyFile(), warnings).surveys();
        tellOfUnused();
        warnings.note(
                "data_reading_assumed",
                "Catches are taken to be in thousands of fish and weights in kg, as is usual in Lowestoft files, so"
                        + " that biomass is in tonnes.");
        return Assembly.of(nameOf(folder.toAbsolutePath().normalize()), catches, surveys, biology, warnings);
    }

    /** INDEX.txt may list the other files or hold the surveys, so its contents decide. */
    private Path surveyFile() {
        List<Path> found = named(".*(survey|fleet|tuning).*|.*tun");
        if (found.isEmpty()) {
            found = unused.stream()
                    .filter(file -> stemOf(file).matches(".*(index|indices|cpue).*")
                            || nameOf(file).matches("(?i).*\\.tun"))
                    .filter(file -> new LowestoftFile(file, new Warnings()).holdsSurveys())
                    .toList();
        }
        List<Path> exact = found.stream()
                .filter(file -> stemOf(file).matches(".*(surveys?|fleets?|tuning|tun)"))
                .toList();
        return one(exact.isEmpty() ? found : exact, "the surveys")
                .orElseThrow(() -> absent("surveys", "survey.dat or FLEET.txt"));
    }

    private List<Path> named(String pattern) {
        return unused.stream()
                .filter(file -> stemOf(file).matches(pattern) && !nameOf(file).endsWith(".cfg"))
                .toList();
    }

    private Optional<YearsByAge> matrix(String pattern, String what) {
        return one(named(pattern), what).map(file -> new LowestoftFile(file, warnings).matrix(value -> ""));
    }

    private Optional<Path> one(List<Path> found, String what) {
        Require.that(
                found.size() <= 1,
                "More than one file in " + folder + " could give " + what + ": "
                        + Words.some(found.stream().map(LowestoftFolder::nameOf).toList())
                        + ". Move all but one out of the folder. The model has one catch fleet, so add any fleets' catches together.");
        unused.removeAll(found);
        return found.stream().findFirst();
    }

    private InputException absent(String what, String names) {
        return new InputException(
                folder + " has no file of " + what + ". Its name should be " + names + ", with any prefix.");
    }

    private void tellOfUnused() {
        // Discards' weights are part of the usual set, but the catch's and the landings' say all that is needed.
        unused.removeAll(named(".*dw"));
        for (Path file : List.copyOf(unused)) {
            if (nameOf(file).endsWith(".cfg")) {
                warnings.note(
                        "data_left_out",
                        nameOf(file)
                                + " is not read with the data. It is used only if you give it as the configuration.");
                unused.remove(file);
            } else if (stemOf(file).matches("(.*[^a-z])?(tags?|recap.*)\\d*")) {
                warnings.warn(
                        "data_left_out", nameOf(file) + " seems to hold tag returns, which the model cannot use.");
                unused.remove(file);
            }
        }
        if (!unused.isEmpty()) {
            warnings.note(
                    "data_left_out",
                    "These files are not used: "
                            + String.join(
                                    ", ",
                                    unused.stream().map(LowestoftFolder::nameOf).toList()) + ".");
        }
    }
}
