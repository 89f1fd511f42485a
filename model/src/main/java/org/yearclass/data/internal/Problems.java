package org.yearclass.data.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Words;

/** Collects what an import left out or assumed: one problem for each kind and column, with the rows it touches. */
public final class Problems {

    public record Problem(ProblemKind kind, String source, String column, int count, String examples, String message)
            implements Serializable {
        public Warning toWarning() {
            return new Warning(
                    kind.severity(),
                    kind.name().toLowerCase(Locale.ROOT),
                    source + ": " + message + (examples.isEmpty() ? "" : " (" + examples + ")"));
        }
    }

    private final List<Problem> found = new ArrayList<>();

    public void add(ProblemKind kind, String source, String column, String message) {
        found.add(new Problem(kind, source, column, 1, "", message));
    }

    public void addAll(Problems others) {
        found.addAll(others.found);
    }

    /** Adds nothing if there are no places. The places are rows, tows or strata, as {@code noun} says. */
    public void addAt(ProblemKind kind, String source, String column, String noun, List<?> places, String message) {
        if (!places.isEmpty()) {
            String counted = noun.equals("stratum")
                    ? Words.count(places.size(), noun, "strata")
                    : Words.count(places.size(), noun);
            found.add(new Problem(kind, source, column, places.size(), counted + ": " + Words.some(places), message));
        }
    }

    public List<Problem> worstFirst() {
        return found.stream()
                .sorted(Comparator.comparing(problem -> problem.kind.severity()))
                .toList();
    }
}
