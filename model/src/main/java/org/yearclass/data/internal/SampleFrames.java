package org.yearclass.data.internal;

import java.io.Serializable;
import org.yearclass.internal.Frame;

/** The tables of a {@code Samples}, without the copying that its public methods do. */
public record SampleFrames(Frame tows, Frame lengths, Frame ages, Frame commercial, Frame strata)
        implements Serializable {
    public static SampleFrames of(StoredSamples samples) {
        return samples.frames;
    }
}
