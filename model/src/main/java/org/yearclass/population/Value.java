package org.yearclass.population;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.values.Expression;

/**
 * A number in a model. It may be estimated, and may vary with age, length, sex, stock and year. Arithmetic on values
 * gives values, so parameters can be shared or tied in any way.
 */
public class Value extends Spec<Expression> {
    private static final long serialVersionUID = 1L;

    /** The age in whole years at that point of the cycle. */
    public static final Value AGE = make(Expression.Kind.AGE);
    /** The mean length in cm, for the stock and sex, at that point of the cycle. */
    public static final Value LENGTH = make(Expression.Kind.LENGTH);

    Value(Expression expression) {
        super(expression);
    }

    private static Value make(Expression.Kind kind, Value... parts) {
        return make(kind, List.of(), List.of(parts));
    }

    private static Value make(Expression.Kind kind, List<?> keys, List<? extends Value> parts) {
        return new Value(new Expression(
                kind, keys, parts.stream().map(part -> optionsOf(part)).toList()));
    }

    public static Value of(double number) {
        Require.that(Double.isFinite(number), "A value in a model must be a number, not " + number + ".");
        return make(Expression.Kind.NUMBER, List.of(number), List.of());
    }

    public static Value bySex(Value male, Value female) {
        return make(Expression.Kind.BY_SEX, male, female);
    }

    public static Value bySex(double male, double female) {
        return bySex(of(male), of(female));
    }

    public static Value byStock(Map<String, ? extends Value> values) {
        Map<String, Value> sorted = new TreeMap<>(values);
        return make(Expression.Kind.BY_STOCK, List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
    }

    /** A value for each age from the first. Younger fish have 0, and older ones the last value. */
    public static Value byAge(int firstAge, List<? extends Value> values) {
        Require.that(!values.isEmpty(), "Give a value for at least one age.");
        return make(Expression.Kind.BY_AGE, List.of(firstAge), values);
    }

    public static Value byAge(int firstAge, double... values) {
        return byAge(firstAge, Arrays.stream(values).mapToObj(Value::of).toList());
    }

    /** Each value holds from its year until the next that is given. The first also holds before its year. */
    public static Value byYear(Map<Integer, ? extends Value> values) {
        Require.that(!values.isEmpty(), "Give a value for at least one year.");
        Map<Integer, Value> sorted = new TreeMap<>(values);
        return make(Expression.Kind.BY_YEAR, List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
    }

    public static Value mean(Collection<? extends Value> values) {
        Require.that(!values.isEmpty(), "A mean needs at least one value.");
        return make(Expression.Kind.PLUS, List.of(), List.copyOf(values)).over(values.size());
    }

    public final Value plus(Value other) {
        return make(Expression.Kind.PLUS, this, other);
    }

    public final Value plus(double number) {
        return plus(of(number));
    }

    public final Value minus(Value other) {
        return make(Expression.Kind.MINUS, this, other);
    }

    public final Value minus(double number) {
        return minus(of(number));
    }

    /** 1 less this. */
    public final Value complement() {
        return of(1).minus(this);
    }

    public final Value times(Value other) {
        return make(Expression.Kind.TIMES, this, other);
    }

    public final Value times(double number) {
        return times(of(number));
    }

    public final Value over(Value other) {
        return make(Expression.Kind.OVER, this, other);
    }

    public final Value over(double number) {
        return over(of(number));
    }

    public final Value squared() {
        return times(this);
    }

    public final Value exp() {
        return make(Expression.Kind.EXP, this);
    }

    public final Value log() {
        return make(Expression.Kind.LOG, this);
    }

    public final Value atLeast(double floor) {
        return make(Expression.Kind.MAX, this, of(floor));
    }

    public final Value atMost(double ceiling) {
        return make(Expression.Kind.MIN, this, of(ceiling));
    }

    /** This curve of age, read at one age. */
    public final Value atAge(int age) {
        return make(Expression.Kind.AT, this, of(age));
    }

    /** This curve of age, with the mean length in cm in place of the age. */
    public final Value byLength() {
        return make(Expression.Kind.AT, this, LENGTH);
    }

    /**
     * This curve of age as a curve of each fish's own length in cm, where {@link #byLength()} reads it at the mean
     * length alone. An age then has the curve's mean over its lengths, and gear that takes the larger fish of an age
     * takes heavier ones. Arithmetic on the result is done at each length, before any mean. It needs {@link
     * Growth#lengthCv} and {@link PopulationModel#lengthClassesCm}.
     *
     * @return a value that is read at the centre of each length class
     * @throws InputException if this is already a curve of length
     */
    public final Value overLengths() {
        Require.that(
                !options().holds(Expression.Kind.LENGTH) && !options().holds(Expression.Kind.OVER_LENGTHS),
                "This is already a curve of length. Use byLength() or overLengths(), and only once.");
        return make(Expression.Kind.OVER_LENGTHS, this);
    }

    @Override
    public String toString() {
        return options().toString();
    }
}
