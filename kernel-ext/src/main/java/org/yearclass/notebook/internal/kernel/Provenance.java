package org.yearclass.notebook.internal.kernel;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.yearclass.Result;
import org.yearclass.internal.Rows;
import org.yearclass.notebook.internal.view.TableView;

/** The versions, seeds and input files behind everything that this kernel has run, for the foot of a report. */
public final class Provenance {
    private static final int MOST_SEEDS = 10;
    private static final Map<String, Set<Long>> SEEDS = new LinkedHashMap<>();
    private static final Set<List<String>> INPUTS = new LinkedHashSet<>();

    private Provenance() {}

    static synchronized void seed(String purpose, long seed) {
        Set<Long> seeds = SEEDS.computeIfAbsent(purpose, unused -> new TreeSet<>());
        if (seeds.size() <= MOST_SEEDS) {
            seeds.add(seed);
        }
    }

    static synchronized void input(Path file, byte[] content) {
        try {
            String checksum = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(content));
            INPUTS.add(List.of(String.valueOf(file.getFileName()), checksum));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static synchronized TableView table() {
        Rows rows = new Rows("provenance")
                .text("item", "value")
                .add(
                        "Yearclass",
                        Objects.requireNonNullElse(Result.class.getPackage().getImplementationVersion(), "unpackaged"))
                .add("Java", System.getProperty("java.runtime.version") + ", " + System.getProperty("java.vendor"));
        SEEDS.forEach((purpose, seeds) -> rows.add(
                "seed of " + purpose,
                seeds.stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", "", seeds.size() > MOST_SEEDS ? " and more" : ""))));
        INPUTS.forEach(input -> rows.add("SHA-256 of " + input.get(0), input.get(1)));
        return new TableView(rows.toTable(), 1000);
    }
}
