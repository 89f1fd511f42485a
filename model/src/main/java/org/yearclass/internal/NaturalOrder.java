package org.yearclass.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Sorts labels as people do: 2 before 10. */
public final class NaturalOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_WIDTH = 20;

    private NaturalOrder() {}

    /** The distinct labels, without the empty one. */
    public static List<String> distinct(Collection<String> labels) {
        return labels.stream()
                .filter(label -> !label.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(NaturalOrder::padded).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static String padded(String label) {
        return DIGITS.matcher(label)
                .replaceAll(run ->
                        "0".repeat(Math.max(0, PADDED_WIDTH - run.group().length())) + run.group());
    }
}
