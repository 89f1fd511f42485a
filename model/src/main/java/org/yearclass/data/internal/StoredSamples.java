package org.yearclass.data.internal;

import java.io.Serializable;

/** Lets the model's own packages reach the frames inside {@code Samples}, through {@link SampleFrames#of}. */
public abstract class StoredSamples implements Serializable {
    private static final long serialVersionUID = 1L;

    final SampleFrames frames;

    protected StoredSamples(SampleFrames frames) {
        this.frames = frames;
    }
}
