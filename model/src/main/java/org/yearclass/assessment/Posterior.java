package org.yearclass.assessment;

import org.yearclass.assessment.internal.HoldsDraws;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.posterior.PosteriorQuantiles;
import org.yearclass.assessment.internal.posterior.PosteriorTables;
import org.yearclass.internal.Spec;
import org.yearclass.population.Prior;
import tech.tablesaw.api.Table;

/** Equally likely draws from a posterior, by either sampler. */
public final class Posterior extends HoldsDraws {
    private static final long serialVersionUID = 1L;

    private final double effectiveSize;

    Posterior(PosteriorDraws sample) {
        this(sample, new PosteriorTables(sample));
    }

    private Posterior(PosteriorDraws sample, PosteriorTables tables) {
        super(sample, tables.tables());
        effectiveSize = tables.effectiveSize();
    }

    /** For each stock's {@code b0_t}, and its last {@code biomass_t} and {@code depletion}: moments, quantiles, the mean's Monte Carlo error, and chain diagnostics. */
    public Table table() {
        return named("posterior");
    }

    /**
     * The posterior of each free parameter, in its own units.
     *
     * @return its {@code name} and full {@code label} (also as {@code parameter}), with the summaries that {@link
     *     #table()} has
     */
    public Table parameters() {
        return named("parameters");
    }

    /** A row for each draw, with columns such as {@code western.depletion} and one for each parameter's label. */
    public Table draws() {
        return PosteriorTables.draws(sampleOf(this));
    }

    /** Draws of each parameter from its prior alone. */
    public Table priorDraws() {
        return PosteriorTables.priorDraws(sampleOf(this));
    }

    /** Quantiles of each stock's {@code biomass_t} and {@code depletion} in each year. */
    public Table biomass() {
        return PosteriorQuantiles.biomass(sampleOf(this));
    }

    /** Each observation, with quantiles of the values that the posterior would simulate for it. */
    public Table predictions() {
        return PosteriorQuantiles.predictions(sampleOf(this));
    }

    /** For weighted draws, 1 / sum(weight²). For chains, the least bulk effective size. */
    public double effectiveSize() {
        return effectiveSize;
    }

    /** How heavy the weights' tail is: over 0.7 is unreliable. NaN if the weights are equal. */
    public double paretoK() {
        return PosteriorTables.paretoK(sampleOf(this));
    }

    public int divergences() {
        return PosteriorTables.divergences(sampleOf(this));
    }

    /** Under another prior, by reweighting. It must lie within the values that were sampled. */
    public Posterior withPrior(String parameter, Prior prior) {
        return new Posterior(sampleOf(this).withPrior(parameter, Spec.optionsOf(prior)));
    }

    /** With this prior on the last year's depletion, in place of the one that the other priors imply. Depletions that no draw reached stay at zero. */
    public Posterior withDepletionPrior(String stock, Prior prior) {
        return new Posterior(sampleOf(this).withDepletionPrior(stock, Spec.optionsOf(prior)));
    }
}
