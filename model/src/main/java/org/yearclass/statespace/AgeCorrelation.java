package org.yearclass.statespace;

/** How random changes or errors in one year are related between ages. */
public enum AgeCorrelation {
    /** They are not. */
    INDEPENDENT,
    /** Every pair of ages has one correlation. It is for the steps in fishing mortality only. */
    EQUAL,
    /** The correlation falls by the same factor with each further age between them. */
    AR1,
    /** Every pair of ages has a correlation of its own. It is for observations only. */
    UNSTRUCTURED
}
