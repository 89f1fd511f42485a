package org.yearclass.datasets;

import java.io.Serializable;
import java.util.function.Consumer;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;

/**
 * Simulates a hoki-like trawl fishery and its observer samples, of the size in Smith (2005), Tables 1 and 2. Fish are
 * older in deep water and to the east; trips and tows differ beyond that; and observers favour shallow, western trips.
 */
public final class ObserverSimulator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final FisheryOptions options;

    private ObserverSimulator(FisheryOptions options) {
        this.options = options;
    }

    /** The fishing year 2001, which starts in October 2000. The birthday is 1 August. */
    public static ObserverSimulator hokiLike() {
        return new ObserverSimulator(new FisheryOptions());
    }

    private ObserverSimulator with(Consumer<FisheryOptions> change) {
        return new ObserverSimulator(Options.changed(options, change));
    }

    public ObserverSimulator years(int first, int last) {
        Require.between("The first year", first, 1900, 2200);
        Require.between("The last year", last, first, first + 49);
        return with(o -> {
            o.firstYear = first;
            o.lastYear = last;
        });
    }

    /** The fleet's trips in a year, and how many of them carry an observer. Default: 480 and 19. */
    public ObserverSimulator trips(int fleet, int observed) {
        Require.between("The fleet's trips", fleet, 1, 10_000);
        Require.between("The observed trips", observed, 1, fleet);
        return with(o -> {
            o.fleetTrips = fleet;
            o.observedTrips = observed;
        });
    }

    /** The mean number. Default: 31. */
    public ObserverSimulator towsPerTrip(int tows) {
        return with(o -> o.towsPerTrip = Require.between("The tows in a trip", tows, 1, 200));
    }

    /** The fish measured in a tow, and the otoliths taken from them in three tows of four. Default: 100 and 3. */
    public ObserverSimulator fishPerTow(int measured, int otoliths) {
        Require.between("The fish measured in a tow", measured, 1, 2000);
        Require.between("The otoliths in a tow", otoliths, 0, measured);
        return with(o -> {
            o.measured = measured;
            o.otoliths = otoliths;
        });
    }

    /** The standard deviation of a trip's tilt towards old fish. Depth gives about 1. Default: 0.3. */
    public ObserverSimulator tripEffect(double sd) {
        return with(o -> o.tripSd = Require.between("The trip effect", sd, 0, 5));
    }

    /** How strongly observers favour shallow, western trips; 0 is a random sample of trips. Default: 0.6. */
    public ObserverSimulator patchiness(double strength) {
        return with(o -> o.patchiness = Require.between("The patchiness", strength, 0, 5));
    }

    /** The chance of giving an otolith to a fish rises by this share for each cm of its length. Default: 0. */
    public ObserverSimulator otolithSizeBias(double perCm) {
        return with(o -> o.sizeBias = Require.between("The size bias", perCm, -1, 1));
    }

    /** The c.v. of a read age, and the share of readings that miss the first zone. Default: 0.05 and 0.03. */
    public ObserverSimulator readingErrors(double cv, double missedFirstZone) {
        return with(o -> {
            o.ageingCv = Require.between("The c.v. of a reading", cv, 0, 1);
            o.missedZone = Require.between("The share of missed zones", missedFirstZone, 0, 1);
        });
    }

    /** Default: 1. */
    public ObserverSimulator seed(long seed) {
        return with(o -> o.seed = seed);
    }

    public SimulatedFishery simulate() {
        return new FisherySimulation(options).run();
    }
}
