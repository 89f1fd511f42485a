package org.yearclass.assessment;

import java.io.Serializable;
import org.yearclass.InputException;
import org.yearclass.assessment.internal.diagnostics.Refits;
import org.yearclass.internal.Require;

/**
 * Settings for refits from random starts, which show whether a fit is the best minimum. {@link
 * AssessmentFit#jitter(int)} is the short form.
 */
public final class Jittering implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AssessmentFit fit;
    private final int starts;
    private final double shareOfRange;
    private final long seed;

    private Jittering(AssessmentFit fit, int starts, double shareOfRange, long seed) {
        this.fit = fit;
        this.starts = starts;
        this.shareOfRange = shareOfRange;
        this.seed = seed;
    }

    /**
     * Starts from the defaults.
     *
     * @param fit the fit to check
     * @return the settings
     */
    public static Jittering of(AssessmentFit fit) {
        return new Jittering(fit, 20, 0.1, 1);
    }

    /**
     * How many refits to make.
     *
     * @param starts by default 20
     * @return a copy with this number
     * @throws InputException if it is not from 1 to 100,000
     */
    public Jittering starts(int starts) {
        return new Jittering(fit, Require.between("The number of starts", starts, 1, 100_000), shareOfRange, seed);
    }

    /**
     * How far the starts scatter. Each parameter is moved by a normal deviate, in logs if its bounds are far apart.
     *
     * @param shareOfRange the deviate's s.d. as a share of the range between the bounds; by default 0.1
     * @return a copy with this scatter
     * @throws InputException if it is not from a millionth to 1
     */
    public Jittering shareOfRange(double shareOfRange) {
        return new Jittering(
                fit, starts, Require.between("The jitter's share of each range", shareOfRange, 1e-6, 1), seed);
    }

    /**
     * Fixes the random numbers. One seed gives the same result on any number of threads.
     *
     * @param seed by default 1
     * @return a copy with this seed
     */
    public Jittering seed(long seed) {
        return new Jittering(fit, starts, shareOfRange, seed);
    }

    /**
     * Runs the refits.
     *
     * @return where each ended, with a serious warning if one beat the fit
     */
    public Jitter estimate() {
        return new Jitter(Refits.jitter(fit.report.forRefits(), starts, shareOfRange, seed));
    }
}
