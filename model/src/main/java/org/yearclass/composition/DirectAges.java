package org.yearclass.composition;

import tech.tablesaw.api.Table;

/** An age composition by the direct method. Only Yearclass implements this interface. */
public interface DirectAges extends AgeComposition {
    /** A row for each year and stratum: its {@code tows}, {@code otoliths}, and estimated {@code number} of fish. */
    Table strata();

    /** The {@code stratum} of each {@code tow} that was used. */
    Table tows();
}
