package org.yearclass.statespace.internal.ages;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.yearclass.internal.laplace.FixedEffect;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.laplace.ScalarGraph;

/** The fixed effects of one model. Each is made when first used, so a refit has none that its data do not touch. */
final class Parameters {
    /** {@code position} is among the graph's fixed effects, or -1 for a constant. */
    record Entry(ParameterKind kind, int key, Scalar scalar, int position, Map<String, SortedSet<Integer>> uses) {
        String label() {
            return kind.label(key);
        }

        /** Such as "catch, 3 to 6". */
        String usedBy() {
            return uses.entrySet().stream()
                    .map(use -> (use.getKey() + " " + span(use.getValue())).strip())
                    .collect(Collectors.joining("; "));
        }

        private static String span(SortedSet<Integer> numbers) {
            return numbers.size() > 1 && numbers.last() - numbers.first() == numbers.size() - 1
                    ? numbers.first() + " to " + numbers.last()
                    : numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
        }
    }

    private record Key(ParameterKind kind, int key) {}

    private final ScalarGraph graph;
    private final Map<String, Double> fixed;
    private final Map<String, Double> values;
    private final boolean free;
    private final Map<Key, Entry> entries = new HashMap<>();
    private int count;

    Parameters(ScalarGraph graph, Map<String, Double> fixed, Map<String, Double> values, boolean free) {
        this.graph = graph;
        this.fixed = fixed;
        this.values = values;
        this.free = free;
    }

    /** @param user with {@code number}, which is an age or a year, or else negative, says what it is for */
    Scalar get(ParameterKind kind, int key, String user, int number) {
        Entry entry = entries.computeIfAbsent(new Key(kind, key), unused -> make(kind, key));
        SortedSet<Integer> numbers = entry.uses.computeIfAbsent(user, unused -> new TreeSet<>());
        if (number >= 0) {
            numbers.add(number);
        }
        return entry.scalar;
    }

    private Entry make(ParameterKind kind, int key) {
        String label = kind.label(key);
        double value = fixed.getOrDefault(label, values.getOrDefault(label, kind.start));
        if (!free || fixed.containsKey(label)) {
            return new Entry(kind, key, graph.constant(value), -1, new LinkedHashMap<>());
        }
        Scalar input = graph.fixed(new FixedEffect(label, value, kind.lower, kind.upper, kind.isOfCovariance()));
        return new Entry(kind, key, input, count++, new LinkedHashMap<>());
    }

    List<Entry> inOrder() {
        return entries.values().stream()
                .sorted(Comparator.comparing(Entry::kind).thenComparingInt(Entry::key))
                .toList();
    }
}
