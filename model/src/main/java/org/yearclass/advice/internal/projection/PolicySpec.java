package org.yearclass.advice.internal.projection;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.fishing.Baranov;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StepSpec;

/** A harvest policy. With no amounts, it scales each fishery's last catch or rate. */
public final class PolicySpec extends Options {
    private static final long serialVersionUID = 1L;

    public final String name;
    final boolean isRate;
    private final Map<String, Double> amounts = new TreeMap<>();
    private final double factor;
    public String stock = "";
    public double trigger;
    public double limit;
    public double assessmentCv;

    public PolicySpec(String name, boolean isRate, Map<String, ? extends Number> amounts, double factor) {
        Require.that(!name.isBlank(), "A policy needs a name.");
        this.name = name;
        this.isRate = isRate;
        this.factor = Require.notNegative("The factor of policy " + name, factor);
        amounts.forEach((fishery, amount) -> this.amounts.put(
                fishery,
                Require.notNegative("The amount for " + fishery + " in policy " + name, amount.doubleValue())));
    }

    /** Of a policy that does not do what its name may promise. */
    public List<Warning> warnings(ModelSpec model) {
        Warnings warnings = new Warnings();
        if (amounts.isEmpty()
                && factor > 0
                && model.fisheries.stream().allMatch(fishery -> fishery.catchIn(model.lastYear) == 0)) {
            warnings.warn(
                    "policy_takes_nothing",
                    "There was no catch in " + model.lastYear + ", so policy '" + name
                            + "' takes nothing. If that year's catch is only missing, add it, or give the policy in tonnes.");
        }
        AnnualCycle cycle = AnnualCycle.of(model);
        for (FisherySpec fishery : isRate ? model.fisheries : List.<FisherySpec>of()) {
            StepSpec step = model.steps.get(cycle.stepsOf(fishery).get(0));
            double ofBaranov =
                    Double.isInfinite(fishery.maximumF) ? Baranov.MOST_F_IN_A_STEP / step.years : fishery.maximumF;
            double highest = step.kind == StepSpec.Kind.BARANOV ? ofBaranov : 1;
            if (amounts.getOrDefault(fishery.name, 0.0) > highest) {
                warnings.warn(
                        "implausible_value",
                        "Policy '" + name + "' gives " + fishery.name + " a rate over " + Words.rounded(highest, 3)
                                + ", which it cannot reach, so it fishes as hard as it may. A rate is such as 0.2, and not a percentage or tonnes.");
            }
        }
        return warnings.toList();
    }

    /** {@code error} is a standard normal deviate for this year's assessment. */
    FishingTarget order(Population population, FisherySpec fishery, int year, Node error) {
        ModelSpec model = population.cycle.model;
        amounts.keySet().forEach(named -> ModelSpec.position("fishery", named, model.fisheryNames()));
        Node amount = !amounts.isEmpty()
                ? population.graph.constant(amounts.getOrDefault(fishery.name, 0.0))
                : (isRate
                                ? population.year(model.lastYear).rate(fishery)
                                : population.graph.constant(fishery.catchIn(model.lastYear)))
                        .times(factor);
        if (stock.isEmpty()) {
            return new FishingTarget(amount, isRate);
        }
        double sigma = Math.sqrt(Math.log1p(assessmentCv * assessmentCv));
        Node seen = population
                .year(year - 1)
                .biomassT(model.stock(stock))
                .over(population.b0T(model.stock(stock)))
                .times(error.plus(-sigma / 2).times(sigma).exp());
        return new FishingTarget(
                amount.times(
                        seen.plus(-limit).times(1 / (trigger - limit)).max(0).min(1)),
                isRate);
    }

    @Override
    public String toString() {
        return (isRate ? "rates " : "catches in t ")
                + (amounts.isEmpty()
                        ? "as last year's times " + Words.exact(factor)
                        : amounts.entrySet().stream()
                                .map(one -> one.getKey() + " " + Words.rounded(one.getValue(), 4))
                                .collect(Collectors.joining(", ")))
                + (stock.isEmpty()
                        ? ""
                        : ", reduced from a " + stock + " depletion of " + Words.exact(trigger) + " to nothing at "
                                + Words.exact(limit) + ", seen with c.v. " + Words.exact(assessmentCv));
    }
}
