package org.yearclass.composition.internal.keys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.KeyGaps;
import org.yearclass.composition.Subareas;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.data.internal.Birthday;
import org.yearclass.internal.Options;
import org.yearclass.internal.Warning;

/** The settings of an estimate by age-length key. Changed only while being copied. */
public final class KeyOptions extends Options {
    private static final long serialVersionUID = 1L;

    public @Nullable Birthday birthday;
    public @Nullable Boolean bySex;
    public @Nullable Subareas subareas;
    public @Nullable Integer ageOfShortFish;
    public KeyGaps gaps = KeyGaps.FILL;
    public Levels levels = Levels.DESIGN;
    /** Why this method was chosen, if the user did not choose it. */
    public List<Warning> notes = List.of();

    public int replicates;
    public long seed = 1;
}
