package org.yearclass.assessment;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.InputException;
import org.yearclass.assessment.internal.fit.IntegratedFit;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.population.internal.values.ParameterSpec;

/**
 * An {@link Assessment} in which some parameters are random effects. Its fit integrates them out by the Laplace
 * approximation, so their spread can be estimated: that of recruitment with {@code Stock.estimateStrengths}, and that of
 * any other parameter with {@link #deviations}. {@link Nuts} samples the same assessment without the approximation.
 */
public final class RandomEffects implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AssessmentSpec spec;
    private final List<ParameterSpec> random;

    private RandomEffects(AssessmentSpec spec, List<ParameterSpec> random) {
        this.spec = spec;
        this.random = random;
    }

    /**
     * Marks parameters as random. Each one's prior is its distribution, and its bounds no longer hold. One with no prior
     * is flat, in logs if it is positive; marking B0 so gives restricted maximum likelihood.
     *
     * @param assessment the model and its data
     * @param parameters labels, or the names of whole families; by default every year class's strength, and every
     *     parameter whose name ends in {@code _deviate} or {@code _deviation}
     * @return settings to fit
     * @throws InputException if none is found, a prior is neither normal nor lognormal, or a series is fitted by least
     *     squares
     */
    public static RandomEffects of(Assessment assessment, String... parameters) {
        AssessmentSpec spec = Spec.optionsOf(assessment);
        return new RandomEffects(spec, IntegratedFit.marked(spec, List.of(parameters)));
    }

    /**
     * Lets a parameter vary from year to year, with a spread that can be estimated. In year y it is p exp(s z), where z
     * is a standard normal named {@code NAME_deviate[y]}. In other years, projections included, it is p.
     *
     * @param parameter p, the median, such as natural mortality or the age at selection
     * @param firstYear the first year with a deviation
     * @param lastYear the last
     * @param logSd s, usually a parameter from about 0.01 to 2
     * @return a value that varies by year
     * @throws InputException if the years are out of order, or the parameter may be negative
     */
    public static Value deviations(Parameter parameter, int firstYear, int lastYear, Value logSd) {
        ParameterSpec own = Spec.optionsOf(parameter).asParameter().orElseThrow();
        Require.that(own.lower() >= 0, own.label() + " may be negative, so its deviations cannot be in logs.");
        Require.between("The last year of deviations", lastYear, firstYear, firstYear + 500);
        String group =
                String.join(" ", own.group(), own.sex(), Double.isNaN(own.index()) ? "" : Words.exact(own.index()));
        Parameter deviate = Parameter.of(own.name() + "_deviate", Prior.normal(0, 1))
                .in(group.strip().replace("  ", " "));
        Map<Integer, Value> values = new HashMap<>(Map.of(firstYear - 1, parameter, lastYear + 1, parameter));
        for (int year = firstYear; year <= lastYear; year++) {
            values.put(year, parameter.times(deviate.at(year).times(logSd).exp()));
        }
        return Value.byYear(values);
    }

    /**
     * Maximises the marginal likelihood. The objective is minus its log, and has a term of kind {@code integral}.
     * Standard errors include the random effects' variance.
     *
     * @return the fit, in which the random effects are at their mode and have the status {@code random}
     * @throws InputException if the random effects have no mode at the starting values
     */
    public AssessmentFit fit() {
        return new AssessmentFit(IntegratedFit.of(spec, random));
    }

    @Override
    public String toString() {
        return spec.name + ", with " + Words.count(random.size(), "random effect");
    }
}
