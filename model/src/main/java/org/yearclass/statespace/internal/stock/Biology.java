package org.yearclass.statespace.internal.stock;

import java.util.Locale;

/** What is given for each year and age, and taken as known. */
public enum Biology {
    STOCK_WEIGHT_KG("the weight in the stock", "sw.dat"),
    CATCH_WEIGHT_KG("the weight in the catch", "cw.dat"),
    LANDED_WEIGHT_KG("the weight in the landings", "lw.dat"),
    NATURAL_MORTALITY("natural mortality", "nm.dat"),
    MATURITY("maturity", "mo.dat"),
    LANDED_FRACTION("the share that is landed", "lf.dat"),
    F_BEFORE_SPAWNING("the share of fishing mortality before spawning", "pf.dat"),
    M_BEFORE_SPAWNING("the share of natural mortality before spawning", "pm.dat");

    /** A share that was worked out by division may pass 1 by rounding. */
    private static final double MOST_SHARE = 1.001;

    public final String words;
    public final String file;

    Biology(String words, String file) {
        this.words = words;
        this.file = file;
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Why a value cannot be right, or "" if it can. */
    public String objection(double value) {
        if (compareTo(MATURITY) >= 0 && value > MOST_SHARE) {
            return words + " must be from 0 to 1, not a percentage";
        }
        return this == NATURAL_MORTALITY && value > 20 ? words + " must be a rate per year, and under 20" : "";
    }

    public boolean isOfCatch() {
        return this == CATCH_WEIGHT_KG || this == LANDED_WEIGHT_KG || this == LANDED_FRACTION;
    }
}
