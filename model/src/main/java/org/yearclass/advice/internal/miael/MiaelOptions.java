package org.yearclass.advice.internal.miael;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.advice.HarvestPolicy;
import org.yearclass.advice.internal.projection.PolicySpec;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.population.internal.spec.CensusSpec;

/** The settings of a MIAEL run. */
public final class MiaelOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** How true values are spread over a quantity's range. */
    public record Design(int intervals, int pointsInEach, int refits) implements Serializable {
        public Design {
            Require.between("The number of intervals", intervals, 2, 100);
            Require.between("The true values in each interval", pointsInEach, 1, 100);
            Require.between("The refits of each true value", refits, 0, 10_000);
        }

        @Override
        public String toString() {
            return intervals + " intervals x " + pointsInEach + " true values x " + refits + " refits";
        }
    }

    public AssessmentSpec spec;
    final List<String> varying;
    final List<Warning> warnings;
    public List<String> estimated;
    Map<String, Double> leastUpper = Map.of();
    public int spaceRefits = 200;
    public Design biomass = new Design(8, 2, 50);
    public Design risk = new Design(10, 3, 100);
    public double minimax = 0.1;
    public List<String> minimaxFisheries = List.of();
    public Map<String, CensusSpec> starts = Map.of();
    public PolicySpec policy = Spec.optionsOf(HarvestPolicy.statusQuo());
    public int years = 5;
    public double limit = 0.2;
    public long seed = 1;

    public MiaelOptions(AssessmentFit fit, List<String> varying) {
        spec = Spec.optionsOf(fit.assessment());
        Require.that(
                !varying.isEmpty(), "Name the parameters that vary, such as \"b0_t\" and \"year_class_strength\".");
        varying.forEach(spec::named);
        this.varying = varying;
        estimated = varying;
        warnings = new Warnings().from(fit).toList();
    }

    public MiaelOptions withUpperBound(String name, double value) {
        spec.named(name);
        return Options.changed(this, o -> {
            o.leastUpper = new TreeMap<>(leastUpper);
            o.leastUpper.put(name, value);
        });
    }
}
