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
        MOVED
    }

    /** One count. */
    public record Part(When when, List<String> names, double fraction, FishSpec fish, Value selectivity)
            implements Serializable {}

    public List<Part> parts = List.of();

    public Stream<Value> values() {
        return parts.stream().map(Part::selectivity);
    }
}
