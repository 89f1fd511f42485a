package org.yearclass.survey;

/** The scale on which an output is predicted. */
public enum Transform {
    NONE,
    /** Zeros first become 0.01, or {@link CovariateScreening#zerosAs}. */
    LOG,
    /** For proportions. A set with 0 or 1 is left out. */
    LOGIT
}
