package org.yearclass.strata;

/** How large a tree to keep. */
public enum StoppingRule {
    /** The smallest tree within one standard error of the least cross-validated error (Smith 2005). */
    ONE_STANDARD_ERROR,
    /** Split while both strata are large enough and the split explains enough of the total (Hicks et al. 2002). */
    MINIMUM_GAIN
}
