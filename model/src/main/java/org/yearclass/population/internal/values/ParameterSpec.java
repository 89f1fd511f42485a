package org.yearclass.population.internal.values;

import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Draws;

/** A parameter. {@code index} is an age or a year, or NaN. With no prior it is uniform between its bounds. */
public record ParameterSpec(
        String name,
        String group,
        String sex,
        double index,
        double start,
        double lower,
        double upper,
        @Nullable PriorDistribution prior)
        implements Serializable {
    public ParameterSpec {
        if (!Double.isFinite(upper - lower)) {
            throw new InputException(
                    "The bounds of " + label(name, group, sex, index) + " must be finite, not " + Words.exact(lower)
                            + " and " + Words.exact(upper) + ". Give the widest values that it could have.");
        }
        if (!(lower <= start && start <= upper)) {
            throw new InputException("The start of " + label(name, group, sex, index) + ", " + Words.exact(start)
                    + ", must lie between its bounds, " + Words.exact(lower) + " and " + Words.exact(upper) + ".");
        }
    }

    public static String label(String name, String group, String sex, double index) {
        return Words.label(name, Stream.of(group, sex, Double.isNaN(index) ? "" : Words.exact(index)));
    }

    public String label() {
        return label(name, group, sex, index);
    }

    public boolean isFree() {
        return lower < upper;
    }

    public ParameterSpec labelled(String otherGroup, String otherSex, double otherIndex) {
        return new ParameterSpec(name, otherGroup, otherSex, otherIndex, start, lower, upper, prior);
    }

    /** The start moves inside the new bounds. */
    public ParameterSpec within(double lowest, double highest) {
        Require.that(
                lowest <= highest,
                "The lower bound of " + label() + " is above its upper one, or its prior lies outside them.");
        return new ParameterSpec(
                name, group, sex, index, Math.max(lowest, Math.min(highest, start)), lowest, highest, prior);
    }

    public ParameterSpec startingAt(double value) {
        return isFree() ? new ParameterSpec(name, group, sex, index, value, lower, upper, prior) : within(value, value);
    }

    /** The bounds shrink to the prior's support. */
    public ParameterSpec withPrior(PriorDistribution density) {
        ParameterSpec with = new ParameterSpec(name, group, sex, index, start, lower, upper, density);
        if (!isFree() || density.family == PriorDistribution.Family.NORMAL) {
            return with;
        }
        return density.isBounded()
                ? with.within(Math.max(lower, density.lowest()), Math.min(upper, density.highest()))
                : with.within(lower > 0 ? lower : density.lowest(), upper);
    }

    /** From the prior, within the bounds. */
    public double draw(Draws draws) {
        if (prior == null || !isFree()) {
            return lower + draws.uniform() * (upper - lower);
        }
        for (int tries = 0; tries < 100_000; tries++) {
            double value = prior.draw(draws);
            if (value >= lower && value <= upper) {
                return value;
            }
        }
        throw new InputException("Almost none of the prior of " + label() + " lies between its bounds.");
    }

    /** Whether this is the named parameter, or one of the named family. */
    public boolean isNamed(String nameOrLabel) {
        return name.equals(nameOrLabel) || label().replace(" ", "").equals(nameOrLabel.replace(" ", ""));
    }

    /** A positive parameter whose bounds are far apart is searched for, and sampled, in logs. */
    public boolean isLogged() {
        return lower > 0 && upper > 50 * lower;
    }
}
