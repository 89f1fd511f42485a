package org.yearclass.population.internal.values;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.yearclass.internal.Spec;
import org.yearclass.population.Value;

/** Questions about a user's values. */
public final class Values {
    private Values() {}

    /** Every parameter of these values, in order of first use. One label must mean one parameter. */
    public static List<ParameterSpec> parametersOf(Stream<Value> values) {
        return Expression.parametersOf(values.map(value -> Spec.optionsOf(value)));
    }

    /** Whether the value is this number and nothing more. */
    public static boolean isNumber(Value value, double number) {
        return Spec.optionsOf(value).asNumber().equals(OptionalDouble.of(number));
    }

    public static boolean variesByYear(Value value) {
        return Spec.optionsOf(value).holds(Expression.Kind.BY_YEAR);
    }

    /** Whether fish of one age differ in it, by their lengths. */
    public static boolean variesWithinAges(Value value) {
        return Spec.optionsOf(value).holds(Expression.Kind.OVER_LENGTHS);
    }

    /** The years at which any of these values changes, in order. */
    public static Set<Integer> yearsOf(Stream<Value> values) {
        Set<Integer> years = new TreeSet<>();
        Set<Expression> seen = new HashSet<>();
        values.forEach(value -> Spec.optionsOf(value).addYears(years, seen));
        return years;
    }
}
