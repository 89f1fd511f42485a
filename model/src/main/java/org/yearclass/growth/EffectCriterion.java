package org.yearclass.growth;

/** When a stepwise search keeps an effect. */
public enum EffectCriterion {
    /** If it lowers the objective by more than 1%, or by {@link LengthModel#minimumGain} (Hicks et al. 2002). */
    GAIN,
    /** As {@link #GAIN}, and by more than the best of the effects tried would in 95% of data with no effects. */
    GAIN_BEYOND_CHANCE,
    /** If twice the fall in the objective, over the overdispersion, exceeds 2 for each parameter. Needs a likelihood. */
    AIC,
    /** The same with ln(n) for each parameter, n being the number of classes that hold fish. Needs a likelihood. */
    BIC
}
