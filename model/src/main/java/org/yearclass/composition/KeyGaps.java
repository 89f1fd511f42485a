package org.yearclass.composition;

/** What an age-length key does with a length class that has measured fish but no aged ones. */
public enum KeyGaps {
    /** It takes the mean of the nearest aged classes on either side, or the nearest one at the ends. */
    FILL,
    /** It takes that mean, but fish beyond the ends are left out, as in Hicks et al. (2002), Appendix 1. */
    FILL_BETWEEN,
    /** Its fish are left out, as in the R package FSA. */
    LEAVE_OUT
}
