package org.yearclass.lengthadvice.internal.input;

import org.yearclass.Result;
import org.yearclass.internal.Options;

/** The settings of a length advice. NaN is not given. Only a fresh copy is ever changed. */
public final class AdviceOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** Samples or length frequencies. */
    final Result lengths;

    final LifeOptions life;
    public double binWidthCm = Double.NaN;
    public boolean pooled;
    public double firstCm = Double.NaN;
    public double lastCm = Double.NaN;
    public long seed = 1;

    public AdviceOptions(Result lengths, LifeOptions life) {
        this.lengths = lengths;
        this.life = life;
    }
}
