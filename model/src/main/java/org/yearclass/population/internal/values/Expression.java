package org.yearclass.population.internal.values;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** What a {@code Value} is made of. {@code keys} holds its number, parameter, stocks, years or first age. */
public final class Expression extends Options {
    private static final long serialVersionUID = 1L;

    /** AT reads its first part with the second in place of the age, and OVER_LENGTHS with each length class. */
    public enum Kind {
        NUMBER,
        PARAMETER,
        AGE,
        LENGTH,
        BY_SEX,
        BY_STOCK,
        BY_AGE,
        BY_YEAR,
        PLUS,
        MINUS,
        TIMES,
        OVER,
        EXP,
        LOG,
        MIN,
        MAX,
        AT,
        OVER_LENGTHS
    }

    public final Kind kind;
    public final List<?> keys;
    public final List<Expression> parts;
    private final EnumSet<Kind> holds;

    public Expression(Kind kind, List<?> keys, List<Expression> parts) {
        this.kind = kind;
        this.keys = keys;
        this.parts = parts;
        holds = EnumSet.of(kind);
        parts.forEach(part -> holds.addAll(part.holds));
    }

    public boolean holds(Kind other) {
        return holds.contains(other);
    }

    /** The parameter, if this is nothing more than one. */
    public Optional<ParameterSpec> asParameter() {
        return kind == Kind.PARAMETER ? Optional.of((ParameterSpec) keys.get(0)) : Optional.empty();
    }

    /** The number, if this is nothing more than one. */
    public OptionalDouble asNumber() {
        return kind == Kind.NUMBER ? OptionalDouble.of((Double) keys.get(0)) : OptionalDouble.empty();
    }

    /** Of a BY_YEAR, the part that holds in a year: the last to have started, or else the first. */
    public int blockOf(int year) {
        int block = 0;
        while (block + 1 < keys.size() && (Integer) keys.get(block + 1) <= year) {
            block++;
        }
        return block;
    }

    /** The years at which this or any part of it changes. */
    void addYears(Set<Integer> years, Set<Expression> seen) {
        if (holds(Kind.BY_YEAR) && seen.add(this)) {
            if (kind == Kind.BY_YEAR) {
                keys.forEach(year -> years.add((Integer) year));
            }
            parts.forEach(part -> part.addYears(years, seen));
        }
    }

    static List<ParameterSpec> parametersOf(Stream<Expression> expressions) {
        Map<String, ParameterSpec> found = new LinkedHashMap<>();
        Set<Expression> seen = new HashSet<>();
        expressions.forEach(expression -> expression.collect(found, seen));
        return List.copyOf(found.values());
    }

    private void collect(Map<String, ParameterSpec> found, Set<Expression> seen) {
        if (seen.add(this)) {
            asParameter()
                    .ifPresent(unknown -> Require.that(
                            found.computeIfAbsent(unknown.label(), unused -> unknown)
                                    .equals(unknown),
                            "Two different parameters are both called " + unknown.label()
                                    + ". Rename one, or use the same one in both places."));
            parts.forEach(part -> part.collect(found, seen));
        }
    }

    @Override
    public String toString() {
        return kind == Kind.NUMBER
                ? Words.exact((Double) keys.get(0))
                : asParameter().map(ParameterSpec::label).orElse("a value of " + Words.of(kind));
    }
}
