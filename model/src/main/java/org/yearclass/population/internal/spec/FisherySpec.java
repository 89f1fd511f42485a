package org.yearclass.population.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.population.Value;

/** The settings of a fishery. */
public final class FisherySpec extends Options {
    private static final long serialVersionUID = 1L;

    public final String name;
    public Map<Integer, Double> catches;
    public FishSpec fish = new FishSpec();
    public Value selectivity = Value.of(1);
    public @Nullable Value retention;
    public Value discardMortality = Value.of(1);
    public Value initialRate = Value.of(0);
    public List<String> steps = List.of();
    public Value maximumExploitation = Value.of(0.9);
    public double maximumF = Double.POSITIVE_INFINITY;
    public double penalty = 1000;
    /** Those of the result whose table gave the catches. */
    public List<Warning> ofSource = List.of();

    public FisherySpec(String name, Map<Integer, Double> catches) {
        Require.that(!name.isBlank(), "A fishery needs a name.");
        this.name = name;
        this.catches = catches;
    }

    /** The share of the fish that an F of 1 lands. */
    public Value landed() {
        return retention == null ? selectivity : selectivity.times(retention);
    }

    public Value discarded() {
        return retention == null ? Value.of(0) : selectivity.times(retention.complement());
    }

    /** Those that are landed, and the discards that die. */
    public Value killed() {
        return retention == null ? selectivity : landed().plus(discarded().times(discardMortality));
    }

    Stream<Value> values() {
        return Stream.concat(
                Stream.of(selectivity, maximumExploitation, initialRate),
                retention == null ? Stream.empty() : Stream.of(retention, discardMortality));
    }

    public double catchIn(int year) {
        return catches.getOrDefault(year, 0.0);
    }
}
