package org.yearclass.stock.internal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.internal.Require;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.stock.internal.tables.Compositions;
import org.yearclass.stock.internal.tables.Trait;

/**
 * Each fleet's selectivity: logistic in length if it has lengths, and else in age, with smooth departures. Past the point where that reaches 0.95
 * it may fall as exp(-descent x²), x being in quarters of L-infinity or in units of 1 / M years. The descent is fixed at 0
 * unless the fleet is domed, so that a check can free it.
 */
public final class Selectivities {
    public static final String DESCENT = "selectivity_descent";
    public static final double STEEPEST_DESCENT = 10;

    /** How far, in logs, selectivity may depart from its curve between one age and the next. */
    private static final double STEP_SD = 0.3;

    /** How much a fishery's age at selection varies between years, as a share of the age that ends its youngest quarter. */
    private static final double YEARLY_CV = 0.15;

    private static final int FEWEST_YEARS_TO_VARY = 5;

    private final Map<String, Value> byFleet = new LinkedHashMap<>();
    private final StockOptions options;
    private final Life life;

    Selectivities(StockOptions options, Life life, Fleets fleets, Choices choices) {
        this.options = options;
        this.life = life;
        Stream.concat(options.selectivities.keySet().stream(), options.domed.stream())
                .forEach(fleet -> ModelSpec.position("fleet", fleet, fleets.all()));
        for (String fleet : fleets.all()) {
            Optional<Compositions> lengths = options.tables.lengths.stream()
                    .filter(one -> fleets.of(one).equals(fleet))
                    .findFirst();
            Optional<Compositions> ages = options.tables.ages.stream()
                    .filter(one -> fleets.of(one).equals(fleet))
                    .findFirst();
            Value given = options.selectivities.get(fleet);
            boolean domed = options.domed.contains(fleet);
            Require.that(
                    !domed || (given == null && (lengths.isPresent() || ages.isPresent())),
                    "A dome is estimated from compositions, and " + fleet
                            + " has none, or has a selectivity of yours.");
            String choice = "selectivity of " + fleet;
            String shape = domed ? "domed" : "logistic";
            if (given != null) {
                byFleet.put(fleet, given);
                choices.add(choice, "your curve", Choices.GIVEN, "selectivity");
            } else if (lengths.isPresent()) {
                byFleet.put(fleet, byLength(fleet, lengths.get()));
                choices.add(
                        choice,
                        shape + " in length",
                        "Estimated from its compositions, and the same in all years.",
                        "domed or selectivity");
            } else if (ages.isPresent()) {
                boolean varies =
                        fleets.catchesT.containsKey(fleet) && ages.get().years().size() >= FEWEST_YEARS_TO_VARY;
                byFleet.put(fleet, byAge(fleet, ages.get(), varies));
                choices.add(
                        choice,
                        shape + " in age, with departures",
                        "Estimated from its ages. Young ages may depart smoothly from the curve."
                                + (varies
                                        ? " A fishery follows strong year classes, so its age at selection varies between years."
                                        : ""),
                        "domed, selectivity or fix");
            } else {
                byFleet.put(fleet, life.maturity());
                choices.add(choice, "as maturity", "It has no compositions.", "selectivity");
                choices.warnings.warn(
                        "selectivity_assumed",
                        "Fleet " + fleet
                                + " has no lengths or ages, so it is assumed to take just the mature fish. Reference points depend on that. Add compositions, or give selectivity(\""
                                + fleet + "\", ...).");
            }
        }
    }

    Value of(String fleet) {
        return Objects.requireNonNull(byFleet.get(fleet));
    }

    private Value byLength(String fleet, Compositions lengths) {
        double linfCm = life.biology.get(Trait.LINF_CM);
        Value l50 = Parameter.of(
                        "selectivity_l50_cm",
                        Math.max(0.05 * linfCm, Math.min(linfCm, lengths.quantile(0.25))),
                        0.025 * linfCm,
                        1.1 * linfCm)
                .in(fleet);
        return curve(fleet, l50, width("selectivity_to95_cm", 0.15 * linfCm).in(fleet), linfCm / 4)
                .overLengths();
    }

    private Value byAge(String fleet, Compositions ages, boolean varies) {
        double start = Math.max(life.firstAge, Math.min(life.plusAge - 1, ages.quantile(0.25)));
        Parameter usual = Parameter.of("selectivity_a50", start, life.firstAge - 2, life.plusAge)
                .in(fleet);
        Value a50 = varies
                ? usual.additiveDeviations(
                        ages.years().firstKey(), ages.years().lastKey(), YEARLY_CV * Math.max(1, start))
                : usual;
        return curve(
                        fleet,
                        a50,
                        width("selectivity_to95", Math.max(1, start / 2)).in(fleet),
                        1 / life.mortality())
                .times(departures(fleet, ages));
    }

    /** A random walk in logs, down from the age that starts the oldest quarter of the fish, which hold the curve's level. */
    private Value departures(String fleet, Compositions ages) {
        int youngest = (int) Math.max(life.firstAge, ages.quantile(0.01));
        int anchor = (int) Math.min(life.plusAge, ages.quantile(0.75));
        Parameter step =
                Parameter.of("selectivity_step", Prior.normal(0, STEP_SD)).in(fleet);
        Deque<Value> logs = new ArrayDeque<>(List.of(Value.of(0)));
        for (int age = anchor - 1; age >= life.firstAge; age--) {
            logs.push(age < youngest ? logs.element() : logs.element().plus(step.at(age)));
        }
        return Value.byAge(life.firstAge, List.copyOf(logs)).exp();
    }

    /** A weak prior keeps a curve from becoming a step, which no data could place. */
    private static Parameter width(String name, double usual) {
        return Parameter.of(name, usual, usual / 30, usual * 10).prior(Prior.lognormalWithMedian(usual, 1));
    }

    private Value curve(String fleet, Value half, Value to95, double unit) {
        Parameter descent = (options.domed.contains(fleet)
                        ? Parameter.of(DESCENT, 0.1, 0, STEEPEST_DESCENT).prior(Prior.normal(0, 2))
                        : Parameter.of(DESCENT, 0, 0, 0))
                .in(fleet);
        Value past = Value.AGE.minus(half.plus(to95)).atLeast(0).over(unit);
        return Ogive.logistic(half, to95)
                .times(past.squared().times(descent).times(-1).exp());
    }
}
