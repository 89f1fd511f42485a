package org.yearclass.population.internal.spec;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Options;
import org.yearclass.population.Value;

/** A sum of counts. */
public final class CensusSpec extends Options {
    private static final long serialVersionUID = 1L;

    /** What the names are: a step (none for the usual one), fisheries, or a step that moves fish. */
    public enum When {
        DURING,
        CAUGHT,
        DISCARDED,
        MOVED
    }

    /** One count. Its {@code growthOffset} is NaN if fish have the size that their step gives them. */
    public record Part(
            When when, List<String> names, double fraction, FishSpec fish, Value selectivity, double growthOffset)
            implements Serializable {
        public Part(When when, List<String> names, double fraction, FishSpec fish, Value selectivity) {
            this(when, names, fraction, fish, selectivity, Double.NaN);
        }

        public Part with(FishSpec otherFish, Value otherSelectivity, double otherOffset) {
            return new Part(when, names, fraction, otherFish, otherSelectivity, otherOffset);
        }

        public boolean isOfFisheries() {
            return when == When.CAUGHT || when == When.DISCARDED;
        }
    }

    public List<Part> parts = List.of();

    public Stream<Value> values() {
        return parts.stream().map(Part::selectivity);
    }
}
