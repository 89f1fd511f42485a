package org.yearclass.lengthadvice;

import org.yearclass.BaseResult;
import org.yearclass.lengthadvice.internal.Outcome;
import tech.tablesaw.api.Table;

/** The length indicators that ICES uses to screen stocks. Every length in the catch is the midpoint of a class. */
public final class LengthIndicators extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    LengthIndicators(Outcome outcome) {
        super(outcome.findings());
        this.outcome = outcome;
    }

    /**
     * The indicators. Lc is the first class with half as many fish as the commonest, and Lmean the mean from there up.
     * Lmax5 is the mean of the longest 5%, and Lmaxy the class of greatest weight. Lopt = 3 Linf / (3 + M/K), and
     * Pmega is the share of fish at 1.1 Lopt or more. The mean length at F = M is (Linf + 2 Lc M/K) / (1 + 2 M/K).
     *
     * @return a row for each {@code year}, with lengths such as {@code lc_cm} and ratios such as {@code lc_over_lmat}
     */
    public Table table() {
        return outcome.table("indicators");
    }

    /**
     * The six indicators that have a reference value. The 95% intervals are from resampling the fish, with the doubt
     * about the life history.
     *
     * @return for each year and {@code indicator}: its {@code value}, {@code se}, {@code lower}, {@code upper} and
     *     {@code reference}; whether that is {@code met}; and whether the interval is {@code clear} of it
     */
    public Table againstReferences() {
        return outcome.table("indicator_references");
    }
}
