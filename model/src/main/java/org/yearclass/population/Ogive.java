package org.yearclass.population;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;

/** Curves of age. {@code byLength()} makes any of them a curve of length. */
public final class Ogive {
    private Ogive() {}

    /**
     * A curve that rises from 0 to 1 with age, for selectivity or maturity: 1 / (1 + 19^((a50 - age) / to95)).
     *
     * <p>{@code Ogive.logistic(Value.of(3), Value.of(1.5))} is 0.5 at age 3 and 0.95 at age 4.5. After {@link
     * Value#byLength()}, both arguments are in cm, and the curve is read at each age's mean length.
     *
     * @param a50 the age at which the curve is 0.5, in years
     * @param to95 the further years that it takes to reach 0.95; keep it, and its lower bound, above 0
     * @return a share from 0 to 1 at each age
     */
    public static Value logistic(Value a50, Value to95) {
        return Value.of(1)
                .over(a50.minus(Value.AGE)
                        .over(to95)
                        .times(Math.log(19))
                        .atMost(200)
                        .exp()
                        .plus(1));
    }

    public static Value logistic(double a50, double to95) {
        return logistic(Value.of(a50), Value.of(Require.positive("The width of a logistic", to95)));
    }

    /** 2^-((age - peak) / s)², where s is {@code left} below the peak and {@code right} above it. */
    public static Value doubleNormal(Value peak, Value left, Value right) {
        Value past = Value.AGE.minus(peak);
        return past.atMost(0)
                .over(left)
                .plus(past.atLeast(0).over(right))
                .squared()
                .times(-Math.log(2))
                .exp();
    }

    public static Value doubleNormal(double peak, double left, double right) {
        return doubleNormal(
                Value.of(peak),
                Value.of(Require.positive("The left width", left)),
                Value.of(Require.positive("The right width", right)));
    }

    /** Straight lines in logs from (first, atFirst) to (turn, atTurn) to (last, atLast). It suits natural mortality. */
    public static Value doubleExponential(
            double first, Value atFirst, Value turn, Value atTurn, double last, Value atLast) {
        Value past = Value.AGE.minus(turn);
        return past.atMost(0)
                .over(Value.of(first).minus(turn))
                .times(atFirst.over(atTurn).log())
                .plus(past.atLeast(0)
                        .over(Value.of(last).minus(turn))
                        .times(atLast.over(atTurn).log()))
                .exp()
                .times(atTurn);
    }

    /** A copy of the parameter for each of these ages. Younger fish have 0, and older ones the last. */
    public static Value free(Parameter each, int firstAge, int lastAge) {
        return Value.byAge(
                firstAge,
                IntStream.rangeClosed(firstAge, lastAge).mapToObj(each::at).toList());
    }

    /** Straight lines between values at rising points, and flat beyond them. With {@code byLength()}, a free curve of length. */
    public static Value through(double[] points, List<? extends Value> values) {
        Require.that(points.length > 0 && points.length == values.size(), "Give one value for each point.");
        Value curve = values.get(0);
        for (int i = 1; i < points.length; i++) {
            double width = Require.positive("The step from one point to the next", points[i] - points[i - 1]);
            curve = curve.plus(Value.AGE
                    .minus(points[i - 1])
                    .over(width)
                    .atLeast(0)
                    .atMost(1)
                    .times(values.get(i).minus(values.get(i - 1))));
        }
        return curve;
    }
}
