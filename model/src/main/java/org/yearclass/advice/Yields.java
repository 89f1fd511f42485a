package org.yearclass.advice;

import java.util.Map;
import org.yearclass.InputException;
import org.yearclass.advice.internal.projection.FittedStock;
import org.yearclass.advice.internal.yields.YieldOptions;
import org.yearclass.advice.internal.yields.YieldTables;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.Census;

/**
 * Settings for long-run yields at a fit's estimates. MCY is the largest constant catch that keeps risk acceptable. MAY is the
 * largest mean catch at a constant rate that does, and CAY is next year's catch at that rate. All stocks are solved together.
 */
public final class Yields extends Spec<YieldOptions> {
    private static final long serialVersionUID = 1L;

    private Yields(YieldOptions options) {
        super(options);
    }

    public static Yields of(AssessmentFit fit) {
        return new Yields(new YieldOptions(FittedStock.of(fit)));
    }

    /** The fisheries that are set by this stock's risk, with their relative catches. Default: each goes with the stock of whose catch it takes most, in the last year's proportions. */
    public Yields fisheries(String stock, Map<String, ? extends Number> shares) {
        return new Yields(options().assigning(stock, shares));
    }

    /**
     * The level that the stock should stay above.
     *
     * @param share of B0; by default 0.2
     * @return a copy with this limit
     * @throws InputException if it is not from 0.001 to 0.99
     */
    public Yields depletionLimit(double share) {
        return new Yields(changed(o -> o.limit = Require.between("The depletion limit", share, 0.001, 0.99)));
    }

    /**
     * How often biomass may be under the {@link #depletionLimit}.
     *
     * @param risk a share of years; by default 0.1, and 1 is no limit
     * @return a copy with this risk
     * @throws InputException if it is not from 0.001 to 1
     */
    public Yields acceptableRisk(double risk) {
        return new Yields(changed(o -> o.risk = Require.between("The acceptable risk", risk, 0.001, 1)));
    }

    /**
     * @deprecated Use {@link #depletionLimit} and {@link #acceptableRisk(double)}.
     */
    @Deprecated
    public Yields acceptableRisk(double depletionLimit, double risk) {
        return depletionLimit(depletionLimit).acceptableRisk(risk);
    }

    /** Default: 500. */
    public Yields simulations(int count) {
        return new Yields(
                changed(o -> o.simulations = Require.between("The number of simulations", count, 1, 100_000)));
    }

    /**
     * How long each simulation is fished before its years count, since it starts unfished.
     *
     * @param count by default three times the plus age, or 50 if that is more
     * @return a copy with this burn-in
     * @throws InputException if it is not from 0 to 1,000
     */
    public Yields burnInYears(int count) {
        return new Yields(changed(o -> o.burnIn = Require.between("The burn-in", count, 0, 1000)));
    }

    /**
     * How many years of each simulation count toward yield and risk, after the burn-in.
     *
     * @param count by default 100
     * @return a copy with this length
     * @throws InputException if it is not from 1 to 1,000
     */
    public Yields projectionYears(int count) {
        return new Yields(changed(o -> o.years = Require.between("The years counted", count, 1, 1000)));
    }

    /**
     * @deprecated Use {@link #burnInYears} and {@link #projectionYears}.
     */
    @Deprecated
    public Yields years(int burnIn, int counted) {
        return burnInYears(burnIn).projectionYears(counted);
    }

    /** For CAY, first scales this stock's B0 until the census comes to this biomass next year. The census counts every stock's fish. */
    public Yields startingFrom(String stock, Census census, double biomassT) {
        return new Yields(changed(o -> o.starts = Lists.plus(
                o.starts,
                new YieldOptions.Start(stock, optionsOf(census), Require.positive("The starting biomass", biomassT)))));
    }

    /** Default: 1. */
    public Yields seed(long seed) {
        return new Yields(changed(o -> o.seed = seed));
    }

    public YieldEstimates estimate() {
        return new YieldEstimates(new YieldTables(options()).tables());
    }
}
