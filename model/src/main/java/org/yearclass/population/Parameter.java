package org.yearclass.population;

import java.util.List;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.Expression;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;

/** A value to estimate. Its label, such as {@code maturation[eastern, male, 3]}, is its identity wherever it is used. */
public final class Parameter extends Value {
    private static final long serialVersionUID = 1L;

    private final ParameterSpec unknown;

    private Parameter(ParameterSpec unknown) {
        super(new Expression(Expression.Kind.PARAMETER, List.of(unknown), List.of()));
        this.unknown = unknown;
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

    /** The prior is cut off at the bounds. */
    public Parameter prior(Prior prior) {
        return new Parameter(unknown.withPrior(optionsOf(prior)));
    }

    /** Labels it with a stock, area or fishery. */
    public Parameter in(String group) {
        return new Parameter(unknown.labelled(group, unknown.sex(), unknown.index()));
    }

    public Parameter ofSex(Sex sex) {
        return new Parameter(unknown.labelled(unknown.group(), Words.of(sex), unknown.index()));
    }

    /** Labels it with an age or a year. */
    public Parameter at(int ageOrYear) {
        return new Parameter(unknown.labelled(unknown.group(), unknown.sex(), ageOrYear));
    }

    public String label() {
        return unknown.label();
    }
}
