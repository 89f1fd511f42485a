package org.yearclass.datasets;

import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Rows;

/** The settings of an {@link ObserverSimulator}. Changed only while being copied. */
final class FisheryOptions extends Options {
    private static final long serialVersionUID = 1L;

    int firstYear = 2001;
    int lastYear = 2001;
    int fleetTrips = 480;
    int observedTrips = 19;
    int towsPerTrip = 31;
    int measured = 100;
    int otoliths = 3;
    double tripSd = 0.3;
    double patchiness = 0.6;
    double sizeBias;
    double ageingCv = 0.05;
    double missedZone = 0.03;
    long seed = 1;

    Frame settings() {
        return Rows.settings()
                .add("data", "simulated")
                .add("fishing years", firstYear + " to " + lastYear)
                .add("trips a year", fleetTrips + ", " + observedTrips + " observed")
                .add("tows in a trip", towsPerTrip)
                .add("fish in a tow", measured + " measured, " + otoliths + " otoliths")
                .add("trip effect", tripSd)
                .add("patchiness", patchiness)
                .add("otolith size bias (per cm)", sizeBias)
                .add("c.v. of a reading", ageingCv)
                .add("missed first zones", missedZone)
                .add("seed", seed)
                .toFrame();
    }
}
