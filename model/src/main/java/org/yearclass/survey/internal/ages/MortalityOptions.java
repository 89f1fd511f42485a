package org.yearclass.survey.internal.ages;

import java.util.List;
import org.yearclass.internal.Options;
import org.yearclass.survey.MortalityEstimator;
import org.yearclass.survey.Uncertainty;

/** The settings of a mortality estimate. Only a fresh copy is ever changed. */
public final class MortalityOptions extends Options {
    private static final long serialVersionUID = 1L;

    public List<Integer> recruitmentAges = List.of();
    public int lastAge = Integer.MAX_VALUE;
    public MortalityEstimator estimator = MortalityEstimator.MAXIMUM_LIKELIHOOD;
    public Variation variation = Variation.of(Uncertainty.MEDIUM);
    public int simulations = 1000;
    public long seed = 1;
    public boolean allLevels;
}
