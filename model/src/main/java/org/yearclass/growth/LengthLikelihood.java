package org.yearclass.growth;

/** How the misfit of a length frequency is measured. O and P are the observed and fitted proportions of a class. */
public enum LengthLikelihood {
    /** 2500 sum (O - P)², as in Hicks et al. (2002). Every sample counts alike, whatever its size. */
    LEAST_SQUARES,
    /** N sum O ln(O / P), with N the fish measured, up to the maximum sample size. */
    MULTINOMIAL,
    /** The robust normal of MULTIFAN (Fournier et al. 1990), which discounts classes that fit very badly. */
    ROBUST_NORMAL
}
