package org.yearclass.assessment.internal;

import org.yearclass.internal.Tables;

/** Lets the advice package reach the draws inside a {@code Posterior}. */
public abstract class HoldsDraws extends Tables {
    private static final long serialVersionUID = 1L;

    private final PosteriorDraws sample;

    protected HoldsDraws(PosteriorDraws sample, Tables tables) {
        super(tables);
        this.sample = sample;
    }

    public static PosteriorDraws sampleOf(HoldsDraws posterior) {
        return posterior.sample;
    }
}
