package org.yearclass.survey;

/** What, besides sampling, is allowed for in the interval for Z (Francis 2011, Table 10). */
public enum Uncertainty {
    /** Ageing c.v. 0.10, no variation in Z, and recruitment with a standard deviation of 0.5 in logs. */
    LOW,
    /** 0.15, a c.v. of Z between years of 0.1, and 0.7. */
    MEDIUM,
    /** 0.20, 0.2 and 1.0. */
    HIGH
}
