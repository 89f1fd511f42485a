package org.yearclass.advice;

import java.util.Map;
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
        return new Yields(new YieldOptions(fit));
    }

    /** The fisheries that are set by this stock's risk, with their relative catches. Default: each goes with the stock of whose catch it takes most, in the last year's proportions. */
    public Yields fisheries(String stock, Map<String, ? extends Number> shares) {
        return new Yields(options().assigning(stock, shares));
    }

    /** Biomass may be under this share of B0 in this share of years. Default: 0.2 and 0.1. A risk of 1 is no limit. */
    public Yields acceptableRisk(double depletionLimit, double risk) {
        return new Yields(changed(o -> {
            o.limit = Require.between("The depletion limit", depletionLimit, 0.001, 0.99);
            o.risk = Require.between("The acceptable risk", risk, 0.001, 1);
        }));
    }

    /** Default: 500. */
    public Yields simulations(int count) {
        return new Yields(
                changed(o -> o.simulations = Require.between("The number of simulations", count, 1, 100_000)));
    }

    /** Each simulation starts unfished. Default: three times the plus age, or 50 if that is more, and then 100 years that count. */
    public Yields years(int burnIn, int counted) {
        return new Yields(changed(o -> {
            o.burnIn = Require.between("The burn-in", burnIn, 0, 1000);
            o.years = Require.between("The years counted", counted, 1, 1000);
        }));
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
