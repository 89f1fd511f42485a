package org.yearclass.composition.internal.sampling;

import java.io.Serializable;

/** One stratum in one period. */
public record Cell(String period, String stratum) implements Serializable {
    @Override
    public String toString() {
        return period.equals("all") ? stratum : stratum + " in " + period;
    }
}
