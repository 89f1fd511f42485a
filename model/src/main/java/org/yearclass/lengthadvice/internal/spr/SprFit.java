package org.yearclass.lengthadvice.internal.spr;

/** One minimum of the objective, for one year and one life history. */
record SprFit(
        Fishing fishing,
        double spr,
        double midpointSpr,
        Errors se,
        double objective,
        boolean converged,
        Misfit misfit) {
    /** Standard errors for independent fish; NaN where the lengths give none. */
    record Errors(double sl50Cm, double sl95Cm, double fOverM, double spr) {}
}
