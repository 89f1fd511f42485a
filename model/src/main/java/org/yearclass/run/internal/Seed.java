package org.yearclass.run.internal;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** A family of independent random streams, fixed by a user's seed and what it is for. */
public final class Seed implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long base;

    private Seed(long base) {
        this.base = base;
    }

    /** The purpose is mixed in, so that a simulation and its analysis may both use seed 1. */
    public static Seed of(String purpose, long seed) {
        RunListener.current().usedSeed(purpose, seed);
        return new Seed(mix(mix(seed) + purpose.hashCode()));
    }

    public UniformRandomProvider stream(long index) {
        SplitMix64 state = new SplitMix64(mix(base + index));
        return new XoShiRo256PlusPlus(state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
