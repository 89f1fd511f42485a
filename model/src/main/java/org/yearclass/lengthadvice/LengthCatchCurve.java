package org.yearclass.lengthadvice;

import org.yearclass.BaseResult;
import org.yearclass.lengthadvice.internal.Outcome;
import tech.tablesaw.api.Table;

/**
 * Total mortality Z from the fall in numbers with length. Length L is turned into relative age, -ln(1 - L / Linf) / K,
 * and Z is minus the slope on that age of ln(number / years spent in the class).
 */
public final class LengthCatchCurve extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    LengthCatchCurve(Outcome outcome) {
        super(outcome.findings());
        this.outcome = outcome;
    }

    /**
     * The estimates, with all rates per year. Errors and 95% intervals hold the scatter about the line and the doubt
     * about the life history. The intervals also cover {@code z_adjusted}, which allows for fish that differ in growth.
     * The textbook interval, from the scatter alone, is {@code z_line_lower} to {@code z_line_upper}.
     *
     * @return for each {@code period}, which is a year or "all": {@code z}, {@code m}, {@code f} = Z - M,
     *     {@code exploitation} = F / Z, {@code sl50_cm}, {@code sl95_cm}; the F of greatest yield per recruit
     *     ({@code f_max}, missing if over 5 M), of a tenth of its first slope ({@code f_01}) and of half the unfished
     *     biomass ({@code f_half_biomass}); {@code warnings} and {@code usable}
     */
    public Table table() {
        return outcome.table("catch_curve");
    }

    /**
     * The curves themselves.
     *
     * @return for each period and class, its {@code relative_age} and {@code log_number_per_year}, whether it was
     *     {@code used}, and the line's {@code fitted} value
     */
    public Table points() {
        return outcome.table("catch_curve_points");
    }

    /**
     * Beverton and Holt's yield and biomass for each recruit to the shortest class, with capture from SL50 on.
     *
     * @return for each period and {@code f}, {@code relative_yield} and {@code relative_biomass} as shares of the
     *     weight at Linf, and {@code yield_kg} and {@code biomass_kg} if weights were given
     */
    public Table perRecruit() {
        return outcome.table("per_recruit");
    }
}
