package org.yearclass.population.internal.spec;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.population.Value;

/** The settings of a stock. */
public final class StockSpec extends Options {
    private static final long serialVersionUID = 1L;

    public final String name;
    public Value b0;
    private final GrowthSpec growth;
    public @Nullable Value steepness;
    public @Nullable CensusSpec biomass;
    public @Nullable CensusSpec spawners;
    public @Nullable Value sigmaR;
    public @Nullable Value maturity;
    public RecruitmentDeviations deviations = RecruitmentDeviations.NONE;
    public int lag = -1;
    public Map<Integer, Value> strengths = Map.of();
    public Map<Integer, Double> uncertain = Map.of();
    public Map<String, Value> swaps = Map.of();

    public StockSpec(String name, Value b0, GrowthSpec growth) {
        Require.that(!name.isBlank(), "A stock needs a name.");
        this.name = name;
        this.b0 = b0;
        this.growth = growth;
    }

    /** With these year classes at the strength 1. */
    public StockSpec without(Predicate<Integer> yearClasses) {
        return Options.changed(this, o -> {
            o.strengths = new TreeMap<>(strengths);
            o.strengths.keySet().removeIf(yearClasses);
            Map<Integer, Double> shares = new TreeMap<>(deviations.shares());
            shares.keySet().removeIf(yearClasses);
            o.deviations = new RecruitmentDeviations(deviations.sigma(), shares, deviations.followData());
        });
    }

    public GrowthSpec growth() {
        return growth;
    }

    public Value steepness() {
        if (steepness == null) {
            throw new InputException(
                    "Stock " + name + " needs a steepness. With 1, recruitment does not depend on spawners.");
        }
        return steepness;
    }

    public CensusSpec biomass() {
        if (biomass == null) {
            throw new InputException(
                    "Say what the B0 of stock " + name + " measures, with maturity(ogive) or biomass(census).");
        }
        return biomass;
    }

    public CensusSpec spawners() {
        return spawners == null ? biomass() : spawners;
    }

    Stream<Value> values() {
        return Stream.of(
                        Stream.of(b0, steepness()),
                        Stream.ofNullable(sigmaR),
                        strengths.values().stream(),
                        growth.values(),
                        biomass().values(),
                        spawners().values(),
                        swaps.values().stream())
                .flatMap(values -> values);
    }
}
