package org.yearclass.datasets;

import java.io.Serializable;
import java.util.List;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/**
 * Simulates the data of Hicks et al. (2002): 101 periods of observer lengths from two areas, and mean lengths at age from
 * 19 surveys. Dates and tows are their Tables 1 to 3, growth their Table 6, and the catch at age their Tables 7 and 8.
 */
public final class TwoStockLengthSimulator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final boolean effects;
    private final boolean towsDiffer;
    private final int fishPerTow;
    private final long seed;

    private TwoStockLengthSimulator(boolean effects, boolean towsDiffer, int fishPerTow, long seed) {
        this.fishPerTow = fishPerTow;
        this.towsDiffer = towsDiffer;
        this.effects = effects;
        this.seed = seed;
    }

    /** The birthday is 1 July, and the ages are 1 to 10+. */
    public static TwoStockLengthSimulator hokiLike() {
        return new TwoStockLengthSimulator(true, false, 100, 1);
    }

    /** Leaves out the 1997 cohort effect and the three year effects. */
    public TwoStockLengthSimulator withoutEffects() {
        return new TwoStockLengthSimulator(false, towsDiffer, fishPerTow, seed);
    }

    /** Tows differ in their cohorts and their catches, as real ones do. By default, fish are independent. */
    public TwoStockLengthSimulator withTowVariation() {
        return new TwoStockLengthSimulator(effects, true, fishPerTow, seed);
    }

    /** Default: 100, as in the report. */
    public TwoStockLengthSimulator fishPerTow(int fish) {
        return new TwoStockLengthSimulator(
                effects, towsDiffer, Require.between("The fish in a tow", fish, 1, 100_000), seed);
    }

    /** Default: 1. */
    public TwoStockLengthSimulator seed(long value) {
        return new TwoStockLengthSimulator(effects, towsDiffer, fishPerTow, value);
    }

    /**
     * Simulates both areas.
     *
     * @return their samples, and the truth behind them
     */
    public SimulatedLengths simulate() {
        Seed streams = Seed.of("two-stock length simulator", seed);
        Hoki2002Growth growth = new Hoki2002Growth(effects);
        List<AreaSimulation> areas = Runner.map(
                "Simulating",
                2,
                area -> new AreaSimulation(growth, area == 0, towsDiffer, fishPerTow, streams.stream(area)));
        return new SimulatedLengths(
                Simulated.warnings()
                        .findings(
                                "Simulated lengths of two hoki-like stocks",
                                Rows.settings()
                                        .add("cohort and year effects", effects)
                                        .add("tow variation", towsDiffer)
                                        .add("fish per tow", fishPerTow)
                                        .add("seed", seed)),
                growth,
                areas.stream().map(AreaSimulation::result).toList());
    }
}
