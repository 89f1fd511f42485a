package org.yearclass.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yearclass.internal.Words;

/** Collects what an import left out or assumed: one problem for each kind and column, with the rows it touches. */
final class Problems {
    /** A warning may change results; a note only says what was done. */
    enum Severity {
        WARNING,
        NOTE
    }

    record Problem(Severity severity, String source, String column, int count, String examples, String message)
            implements Serializable {
        @Override
        public String toString() {
            return source + ": " + message + (examples.isEmpty() ? "" : " (" + examples + ")");
        }
    }

    private final List<Problem> found = new ArrayList<>();

    void add(Severity severity, String source, String column, String message) {
        found.add(new Problem(severity, source, column, 1, "", message));
    }

    /** Adds nothing if there are no places. The places are rows, tows or strata, as {@code noun} says. */
    void addAt(Severity severity, String source, String column, String noun, List<?> places, String message) {
        if (!places.isEmpty()) {
            String counted = noun.equals("stratum")
                    ? Words.count(places.size(), noun, "strata")
                    : Words.count(places.size(), noun);
            found.add(
                    new Problem(severity, source, column, places.size(), counted + ": " + Words.some(places), message));
        }
    }

    List<Problem> worstFirst() {
        return found.stream().sorted(Comparator.comparing(Problem::severity)).toList();
    }
}
