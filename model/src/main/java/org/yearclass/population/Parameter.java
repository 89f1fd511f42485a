package org.yearclass.population;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.Expression;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;

/**
 * A value to estimate. Its label, such as {@code maturation[eastern, male, 3]}, is its identity wherever it is used.
 *
 * <p>{@link #blocks} and {@link #deviations} let it change over time, wherever a model takes a {@link Value}. The
 * unfished state has the first year's values, and reference points have the last year's.
 */
public final class Parameter extends Value {
    private static final long serialVersionUID = 1L;

    private final ParameterSpec spec;

    private Parameter(ParameterSpec spec) {
        super(new Expression(Expression.Kind.PARAMETER, List.of(spec), List.of()));
        this.spec = spec;
    }

    /** Equal bounds fix it. Its prior is uniform between them unless you give another. */
    public static Parameter of(String name, double start, double lower, double upper) {
        Require.that(name.matches("[^\\[\\]]+"), "A parameter needs a name, without square brackets.");
        return new Parameter(new ParameterSpec(name, "", "", Double.NaN, start, lower, upper, null));
    }

    /** Starts at the prior's median, with bounds that leave out a billionth of it at most. */
    public static Parameter of(String name, Prior prior) {
        PriorDistribution density = optionsOf(prior);
        return of(name, density.quantile(0.5), density.lowest(), density.highest())
                .prior(prior);
    }

    /**
     * Gives it a prior, which is cut off at the bounds.
     *
     * @param prior in the parameter's own units
     * @return a copy whose bounds lie within the prior's range
     * @throws InputException if the prior lies outside the bounds
     */
    public Parameter prior(Prior prior) {
        return new Parameter(spec.withPrior(optionsOf(prior)));
    }

    /**
     * Labels it with a group, so that it is another parameter.
     *
     * @param group a stock, area or fishery
     * @return a copy with that label
     */
    public Parameter in(String group) {
        return new Parameter(spec.labelled(group, spec.sex(), spec.index()));
    }

    /**
     * Labels it with a sex, so that it is another parameter.
     *
     * @param sex only a label; {@link Value#bySex} says which fish it applies to
     * @return a copy with that label
     */
    public Parameter ofSex(Sex sex) {
        return new Parameter(spec.labelled(spec.group(), Words.of(sex), spec.index()));
    }

    /**
     * Labels it with an age or a year, so that it is another parameter.
     *
     * @param ageOrYear only a label
     * @return a copy with that label
     */
    public Parameter at(int ageOrYear) {
        return new Parameter(spec.labelled(spec.group(), spec.sex(), ageOrYear));
    }

    /**
     * Estimates this parameter separately for each block of years, as when a survey changes its gear. {@code
     * q.blocks(1991, 2006)} is {@code q[1991]} up to 2005, and {@code q[2006]} from then on, projections included.
     * Each has this start, bounds and prior. An age in the label moves to its group.
     *
     * @param firstYears the first year of each block, rising; the first block also holds before its year
     * @return a value that varies by year
     * @throws InputException if there are under two years, or they do not rise
     */
    public Value blocks(int... firstYears) {
        Require.that(
                firstYears.length > 1
                        && IntStream.range(1, firstYears.length).allMatch(i -> firstYears[i] > firstYears[i - 1]),
                "Give the first year of every block of " + label() + ": two or more, each later than the one before.");
        return byYear(
                Arrays.stream(firstYears).boxed().collect(Collectors.toMap(year -> year, year -> inYear(this, year))));
    }

    /**
     * Lets this parameter vary from year to year about its median: in year y it is p exp(d), where d is estimated as
     * {@code NAME_deviation[y]} with a normal prior of mean 0. In other years, projections included, it is p. The
     * bounds hold p alone, and a fit warns if a year's value is impossible.
     *
     * @param firstYear the first year with a deviation
     * @param lastYear the last
     * @param logSd the prior's standard deviation, which is about the c.v. between years
     * @return a value that varies by year
     * @throws InputException if the years are out of order, the s.d. is not above zero, or the parameter may be
     *     negative
     */
    public Value deviations(int firstYear, int lastYear, double logSd) {
        Require.that(
                spec.lower() >= 0,
                label() + " may be negative, so its deviations cannot be in logs. Use additiveDeviations.");
        return varying(firstYear, lastYear, logSd, deviation -> times(deviation.exp()));
    }

    /**
     * As {@link #deviations}, but in year y the value is p + d. It suits a parameter that may be negative, or a
     * position such as the age at selection.
     *
     * @param firstYear the first year with a deviation
     * @param lastYear the last
     * @param sd the prior's standard deviation, in the parameter's units
     * @return a value that varies by year
     * @throws InputException if the years are out of order, or the s.d. is not above zero
     */
    public Value additiveDeviations(int firstYear, int lastYear, double sd) {
        return varying(firstYear, lastYear, sd, this::plus);
    }

    private Value varying(int firstYear, int lastYear, double sd, UnaryOperator<Value> apply) {
        Require.between("The last year of deviations", lastYear, firstYear, firstYear + 500);
        Parameter deviation =
                of(spec.name() + "_deviation", Prior.normal(0, Require.positive("The s.d. of deviations", sd)));
        Map<Integer, Value> values = new HashMap<>(Map.of(firstYear - 1, this, lastYear + 1, this));
        IntStream.rangeClosed(firstYear, lastYear)
                .forEach(year -> values.put(year, apply.apply(inYear(deviation, year))));
        return byYear(values);
    }

    /** The other, with this one's group and sex and the year. A label has one number, so an age joins the group. */
    private Parameter inYear(Parameter other, int year) {
        String group =
                Double.isNaN(spec.index()) ? spec.group() : (spec.group() + " " + Words.exact(spec.index())).strip();
        return new Parameter(other.spec.labelled(group, spec.sex(), year));
    }

    /**
     * What an assessment's methods call it.
     *
     * @return its name, with any group, sex and age or year in square brackets
     */
    public String label() {
        return spec.label();
    }
}
