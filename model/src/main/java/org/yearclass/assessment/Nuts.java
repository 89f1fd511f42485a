package org.yearclass.assessment;

import org.yearclass.InputException;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.sampling.Chains;
import org.yearclass.assessment.internal.sampling.NutsOptions;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;

/** Settings for the No-U-Turn sampler, which suits models with many parameters. Its chains start around the fit, scaled by the Hessian. */
public final class Nuts extends Spec<NutsOptions> {
    private static final long serialVersionUID = 1L;

    private Nuts(NutsOptions options) {
        super(options);
    }

    public static Nuts of(Assessment assessment) {
        return new Nuts(new NutsOptions(optionsOf(assessment)));
    }

    /** Default: 4. */
    public Nuts chains(int count) {
        return new Nuts(changed(o -> o.chains = Require.between("The number of chains", count, 1, 1000)));
    }

    /**
     * Fixes how many draws each chain keeps after its warm-up.
     *
     * @param count by default 1,000, and then more until every R-hat is under 1.01 and every effective size over 400,
     *     or the draws have taken 16 times the work of the first
     * @return a copy with this number
     * @throws InputException if it is not from 8 to a million
     */
    public Nuts drawsPerChain(int count) {
        return new Nuts(changed(o -> {
            o.draws = Require.between("The number of draws", count, 8, 1_000_000);
            o.runsOn = false;
        }));
    }

    /**
     * @deprecated Use {@link #drawsPerChain}.
     */
    @Deprecated
    public Nuts draws(int count) {
        return drawsPerChain(count);
    }

    /** Used for tuning in each chain, and then dropped. Default: 500. */
    public Nuts warmUp(int count) {
        return new Nuts(changed(o -> o.warmUp = Require.between("The warm-up", count, 40, 1_000_000)));
    }

    /** Higher gives shorter steps and fewer divergences. Default: 0.8. */
    public Nuts targetAcceptance(double share) {
        return new Nuts(changed(o -> o.acceptance = Require.between("The target acceptance", share, 0.3, 0.999)));
    }

    /** A path has at most 2 to this power steps. Default: 10. */
    public Nuts maximumDepth(int doublings) {
        return new Nuts(changed(o -> o.depth = Require.between("The maximum depth", doublings, 1, 15)));
    }

    /** Default: 1. */
    public Nuts seed(long seed) {
        return new Nuts(changed(o -> o.seed = seed));
    }

    /**
     * Runs the chains.
     *
     * @return the posterior, with a serious warning if they disagree
     * @throws InputException if a series is fitted by least squares, or the objective is not a number near the starts
     */
    public Posterior sample() {
        return new Posterior(PosteriorDraws.ofChains(Chains.sample(options())));
    }
}
