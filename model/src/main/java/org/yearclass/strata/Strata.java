package org.yearclass.strata;

import java.util.List;
import org.yearclass.Result;
import tech.tablesaw.api.Table;

/** A rule that puts any tow in a stratum. {@link Stratify} makes one; only Yearclass implements this interface. */
public interface Strata extends Result {
    List<String> names();

    /** A row for each stratum: {@code stratum}, {@code rule}, {@code tows}, and what else the rule knows. */
    Table table();

    /** The sampled tows with their {@code stratum}. */
    Table tows();

    /**
     * A copy of any tow table with the columns {@code stratum} (empty for a tow in none) and {@code stratum_assumed}
     * (true where a value that the rule needs is missing or new, and the tow went with the majority).
     */
    Table allocate(Table tows);
}
