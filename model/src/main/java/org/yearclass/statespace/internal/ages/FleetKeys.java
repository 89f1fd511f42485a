package org.yearclass.statespace.internal.ages;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.Options;
import org.yearclass.statespace.AgeCorrelation;

/**
 * Which parameter of each kind a fleet uses at each of the model's ages, counting from 0, or -1 for none. An index
 * without ages uses the first place.
 */
public final class FleetKeys extends Options {
    private static final long serialVersionUID = 1L;

    /** What an index without ages is in proportion to. */
    public enum Measure {
        SPAWNING_BIOMASS,
        CATCH_WEIGHT,
        LANDED_WEIGHT,
        FISHABLE_BIOMASS,
        TOTAL_BIOMASS,
        TOTAL_NUMBERS,
        FBAR
    }

    public int[] q = {};
    public int[] qPower = {};
    public int[] sd = {};
    public int[] varianceLink = {};
    /** Under AR1, of the distance from an age to the next. */
    public int[] distance = {};

    /** By year and age, the key of a factor on the s.d. of that one value. */
    public Map<List<Integer>, Integer> extraSd = Map.of();

    public AgeCorrelation correlation = AgeCorrelation.INDEPENDENT;
    /** Whether its last age takes in all older fish. */
    public boolean plusGroup;

    public Measure measure = Measure.SPAWNING_BIOMASS;

    public static int[] none(int ages) {
        int[] keys = new int[ages];
        Arrays.fill(keys, -1);
        return keys;
    }

    public void clear(int ages) {
        q = none(ages);
        qPower = none(ages);
        sd = none(ages);
        varianceLink = none(ages);
        distance = none(ages);
    }
}
