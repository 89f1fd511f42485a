package org.yearclass.composition.internal.keys;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.KeyGaps;
import org.yearclass.composition.Subareas;
import org.yearclass.data.internal.Birthday;

/** The settings of an estimate by age-length key. Changed only while being copied. */
public final class KeyOptions implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    public @Nullable Birthday birthday;
    public @Nullable Boolean bySex;
    public @Nullable Subareas subareas;
    public @Nullable Integer ageOfShortFish;
    public KeyGaps gaps = KeyGaps.FILL;
    public int replicates;
    public long seed = 1;

    public KeyOptions copy() {
        try {
            return (KeyOptions) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
