package org.yearclass.assessment;

import org.yearclass.InputException;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.sampling.ImportanceOptions;
import org.yearclass.assessment.internal.sampling.PriorSampler;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;

/**
 * Settings for sampling-importance-resampling. Parameters are drawn from their priors and weighted by the likelihood, with
 * each q integrated out. A history that cannot take its catches has no weight. It suits data that say little.
 */
public final class ImportanceSampling extends Spec<ImportanceOptions> {
    private static final long serialVersionUID = 1L;

    private ImportanceSampling(ImportanceOptions options) {
        super(options);
    }

    public static ImportanceSampling of(Assessment assessment) {
        return new ImportanceSampling(new ImportanceOptions(optionsOf(assessment)));
    }

    /**
     * How many draws from the priors are weighted. {@link #keep} says how many of them stand for the posterior.
     *
     * @param count by default 100,000
     * @return a copy with this number
     * @throws InputException if it is not from 100 to 20 million
     */
    public ImportanceSampling proposals(int count) {
        return new ImportanceSampling(
                changed(o -> o.draws = Require.between("The number of proposals", count, 100, 20_000_000)));
    }

    /**
     * @deprecated Use {@link #proposals}.
     */
    @Deprecated
    public ImportanceSampling draws(int count) {
        return proposals(count);
    }

    /** How many are resampled, with replacement, to stand for the posterior. Default: 10,000. */
    public ImportanceSampling keep(int count) {
        return new ImportanceSampling(
                changed(o -> o.kept = Require.between("The number of draws kept", count, 10, 200_000)));
    }

    /** Default: 1. */
    public ImportanceSampling seed(long seed) {
        return new ImportanceSampling(changed(o -> o.seed = seed));
    }

    /**
     * Weights each proposal by its likelihood, and resamples them.
     *
     * @return the posterior, with a serious warning if a few proposals carry the weight
     * @throws InputException if a series is fitted by least squares, or no proposal can take the catches
     */
    public Posterior sample() {
        return new Posterior(PosteriorDraws.resampled(PriorSampler.sample(options()), options().kept));
    }
}
