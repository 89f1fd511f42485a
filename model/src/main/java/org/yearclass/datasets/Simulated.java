package org.yearclass.datasets;

import org.yearclass.internal.Warnings;

/** What every simulated data set says of itself. */
final class Simulated {
    private Simulated() {}

    static Warnings warnings() {
        return new Warnings().note("simulated_data", "These data are simulated.");
    }
}
