package org.yearclass.advice;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.advice.internal.miael.MiaelOptions;
import org.yearclass.advice.internal.miael.MiaelTables;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.Census;
import org.yearclass.population.internal.spec.ModelSpec;

/**
 * Settings for minimum integrated average expected loss estimates of B0, last year's depletion, next year's starting biomass
 * and stock risk. True values are spread over each one's range, data are simulated from them, and the model is refitted.
 */
public final class Miael extends Spec<MiaelOptions> {
    private static final long serialVersionUID = 1L;

    private Miael(MiaelOptions options) {
        super(options);
    }

    /** The named parameters vary between the true populations. They must include each stock's B0, and the others must raise biomass, as year-class strengths do. */
    public static Miael of(AssessmentFit fit, String... varying) {
        return new Miael(new MiaelOptions(fit, List.of(varying)));
    }

    /** These are estimated in each refit too. All others keep the fit's values. */
    public Miael alsoEstimating(String... parameters) {
        return new Miael(changed(o -> o.estimated = Lists.join(o.estimated, List.of(parameters))));
    }

    public Miael tie(String parameter, String toParameter) {
        return new Miael(changed(o -> o.spec = o.spec.tying(parameter, toParameter)));
    }

    /** Their range in the restricted space reaches at least this high. */
    public Miael upperBoundAtLeast(String parameter, double value) {
        return new Miael(options().withUpperBound(parameter, value));
    }

    /** The refits whose extremes bound the restricted space. Default: 200. */
    public Miael spaceRefits(int count) {
        return new Miael(
                changed(o -> o.spaceRefits = Require.between("The number of refits", count, 5, Replicates.MOST)));
    }

    /** For B0 and biomass. Default: 8 intervals, 2 true values in each, and 50 refits of each. */
    public Miael biomassDesign(int intervals, int pointsInEach, int refits) {
        return new Miael(changed(o -> o.biomass = new MiaelOptions.Design(intervals, pointsInEach, refits)));
    }

    /** Default: 10, 3 and 100. With no refits, risk is left out. */
    public Miael riskDesign(int intervals, int pointsInEach, int refits) {
        return new Miael(changed(o -> o.risk = new MiaelOptions.Design(intervals, pointsInEach, refits)));
    }

    /** The largest stock is one in which these fisheries (by default, any) once took this share. Default: 0.1. */
    public Miael minimaxExploitation(double share, String... fisheries) {
        Stream.of(fisheries)
                .forEach(name ->
                        ModelSpec.position("fishery", name, options().spec.model.fisheryNames()));
        return new Miael(changed(o -> {
            o.minimax = Require.between("The minimax exploitation rate", share, 1e-4, 1);
            o.minimaxFisheries = List.of(fisheries);
        }));
    }

    /** What a stock's starting biomass counts next year, of every stock's fish. Default: its own biomass, in any area, before the first mortality. */
    public Miael startBiomass(String stock, Census census) {
        return new Miael(changed(o -> {
            o.starts = new TreeMap<>(o.starts);
            o.starts.put(o.spec.model.stock(stock).name, optionsOf(census));
        }));
    }

    /**
     * Says what stock risk is the risk of: being under the {@link #depletionLimit} in the last year or the next ones.
     *
     * @param policy by default the status quo
     * @param years the years ahead; by default 5
     * @return a copy with this future
     * @throws InputException if the years are not from 1 to 100
     */
    public Miael riskUnder(HarvestPolicy policy, int years) {
        return new Miael(changed(o -> {
            o.policy = optionsOf(policy);
            o.years = Require.between("The number of years", years, 1, 100);
        }));
    }

    /**
     * Stock risk is the chance of falling below this level.
     *
     * @param share of B0; by default 0.2
     * @return a copy with this limit
     * @throws InputException if it is not from 0.001 to 2
     */
    public Miael depletionLimit(double share) {
        return new Miael(changed(o -> o.limit = Require.between("The depletion limit", share, 0.001, 2)));
    }

    /** Default: 1. */
    public Miael seed(long seed) {
        return new Miael(changed(o -> o.seed = seed));
    }

    public MiaelEstimates estimate() {
        return new MiaelEstimates(new MiaelTables(options()).tables());
    }
}
