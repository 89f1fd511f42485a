package org.yearclass.composition.internal.direct;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.Unmeasured;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.internal.Birthday;
import org.yearclass.internal.Options;
import org.yearclass.internal.Warning;
import org.yearclass.strata.Strata;

/** The settings of a direct estimate. Changed only while being copied. */
public final class DirectOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** Null for a survey, whose strata are in its samples. */
    public @Nullable Strata strata;

    public @Nullable LengthWeight lengthWeight;
    public @Nullable Birthday birthday;
    public @Nullable Boolean bySex;
    public Unmeasured unmeasured = Unmeasured.LIKE_THE_STRATUM;
    public boolean agedFishOnly;
    public boolean fixedStrata;
    public Levels levels = Levels.DESIGN;
    /** Why this method was chosen, if the user did not choose it. */
    public List<Warning> notes = List.of();

    public int replicates;
    public long seed = 1;
}
