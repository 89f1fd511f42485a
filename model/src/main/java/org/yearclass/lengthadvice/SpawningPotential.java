package org.yearclass.lengthadvice;

import org.yearclass.BaseResult;
import org.yearclass.lengthadvice.internal.Outcome;
import tech.tablesaw.api.Table;

/**
 * The spawning potential ratio (SPR): the eggs that a recruit lays under fishing, as a share of those that it would lay
 * without. It is fitted to the lengths of each year alone, by the growth-type-group model of the R package LBSPR.
 */
public final class SpawningPotential extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    SpawningPotential(Outcome outcome) {
        super(outcome.findings());
        this.outcome = outcome;
    }

    /**
     * The estimates. Standard errors hold the doubt about the life history, and treat fish as independent. The 95%
     * intervals are also widened by the root of {@code dispersion}, for misfit and for likeness within tows.
     *
     * @return for each {@code year}: {@code sl50_cm}, {@code sl95_cm}, {@code f_over_m} and {@code spr} with their
     *     errors; {@code spr_midpoint}, without the rise that wide classes give; {@code misplaced}, the
     *     share of fish that the fit puts in the wrong class; the kinds of the year's {@code warnings}; and whether it
     *     is {@code usable}, having no serious one
     */
    public Table table() {
        return outcome.table("spr");
    }

    /**
     * The fit to the lengths.
     *
     * @return for each year and class, the {@code observed} and {@code fitted} shares, and those of an
     *     {@code unfished} stock in the same gear
     */
    public Table fitted() {
        return outcome.table("fitted_lengths");
    }

    /**
     * How the last year's answer depends on the life history.
     *
     * @return its {@code spr} and {@code f_over_m} with Linf 5% lower and higher, and M/K 20% lower and higher
     */
    public Table sensitivity() {
        return outcome.table("sensitivity");
    }
}
