package org.yearclass.population;

import java.util.List;
import java.util.function.UnaryOperator;
import org.yearclass.InputException;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.spec.CensusSpec;

/** Which fish are counted, at what point of the cycle, and with what selectivity. */
public final class Census extends Spec<CensusSpec> {
    private static final long serialVersionUID = 1L;

    private Census(CensusSpec spec) {
        super(spec);
    }

    private static Census at(CensusSpec.When when, double fraction, String... names) {
        CensusSpec spec = new CensusSpec();
        spec.parts = List.of(new CensusSpec.Part(when, List.of(names), fraction, optionsOf(Fish.all()), Value.of(1)));
        return new Census(spec);
    }

    /** Halfway through the last step with mortality. */
    public static Census usual() {
        return at(CensusSpec.When.DURING, 0.5);
    }

    public static Census before(String step) {
        return at(CensusSpec.When.DURING, 0, step);
    }

    public static Census after(String step) {
        return at(CensusSpec.When.DURING, 1, step);
    }

    /** Part way through a step. Numbers fall exponentially in a Baranov step, and in a straight line in an instantaneous one. */
    public static Census during(String step, double fraction) {
        return at(CensusSpec.When.DURING, Require.between("The fraction of a step", fraction, 0, 1), step);
    }

    /** The year's catch of these fisheries, without any discards. */
    public static Census caughtBy(String... fisheries) {
        Require.that(fisheries.length > 0, "Name at least one fishery.");
        return at(CensusSpec.When.CAUGHT, 0, fisheries);
    }

    /**
     * The fish that these fisheries discard in a year, alive or dead. Discards in tonnes are an index of this census
     * with a q of 1.
     *
     * @param fisheries each with a {@link Fishery#retention}
     * @return the census
     * @throws InputException if none is named
     */
    public static Census discardedBy(String... fisheries) {
        Require.that(fisheries.length > 0, "Name at least one fishery.");
        return at(CensusSpec.When.DISCARDED, 0, fisheries);
    }

    /** The fish that move or mature in a step, by where they came from. */
    public static Census movedBy(String step) {
        return at(CensusSpec.When.MOVED, 0, step);
    }

    private Census each(UnaryOperator<CensusSpec.Part> change) {
        return new Census(changed(o -> o.parts = o.parts.stream().map(change).toList()));
    }

    /** Default: all. */
    public Census of(Fish fish) {
        return each(part -> part.with(optionsOf(fish), part.selectivity(), part.growthOffset()));
    }

    /** Multiplies the numbers by this, as well as by any earlier selectivity. */
    public Census selectivity(Value value) {
        return each(part -> part.with(part.fish(), part.selectivity().times(value), part.growthOffset()));
    }

    /**
     * Gives the fish their size at the time of a survey. By default they have that of their step.
     *
     * @param years added to each age, from -1 to 2
     * @return a copy with these sizes
     * @throws InputException if it is outside that range
     */
    public Census sizeAtAgePlus(double years) {
        Require.between("The growth offset", years, -1, 2);
        return each(part -> part.with(part.fish(), part.selectivity(), years));
    }

    public Census females() {
        return selectivity(Value.bySex(0, 1));
    }

    public Census plus(Census other) {
        return new Census(changed(o -> o.parts = Lists.join(o.parts, optionsOf(other).parts)));
    }
}
