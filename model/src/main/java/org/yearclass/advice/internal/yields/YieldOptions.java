package org.yearclass.advice.internal.yields;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.advice.internal.projection.FittedStock;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.ModelSpec;

/** The settings of a yield calculation. Every parameter of {@code spec} is fixed at its estimate. */
public final class YieldOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** A biomass that next year must start from. */
    public record Start(String stock, CensusSpec census, double biomassT) implements Serializable {}

    final AssessmentSpec spec;
    final List<Warning> warnings;
    Map<String, Map<String, Double>> assigned = Map.of();
    public double limit = 0.2;
    public double risk = 0.1;
    public int simulations = 500;
    public int burnIn;
    public int years = 100;
    public List<Start> starts = List.of();
    public long seed = 1;

    public YieldOptions(FittedStock fitted) {
        spec = fitted.known();
        warnings = fitted.warnings();
        burnIn = Math.max(50, 3 * spec.model.plusAge);
    }

    public YieldOptions assigning(String stock, Map<String, ? extends Number> shares) {
        spec.model.stock(stock);
        Map<String, Double> checked = new TreeMap<>();
        shares.forEach((fishery, share) -> {
            ModelSpec.position("fishery", fishery, spec.model.fisheryNames());
            Require.that(
                    assigned.entrySet().stream()
                            .noneMatch(other -> !other.getKey().equals(stock)
                                    && other.getValue().containsKey(fishery)),
                    "Fishery " + fishery + " is given to two stocks.");
            checked.put(fishery, Require.notNegative("The share of " + fishery, share.doubleValue()));
        });
        return Options.changed(this, o -> {
            o.assigned = new TreeMap<>(assigned);
            o.assigned.put(stock, checked);
        });
    }
}
