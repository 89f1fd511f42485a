package org.yearclass.composition;

import java.io.Serializable;
import java.util.function.IntPredicate;
import org.yearclass.InputException;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.lengths.LengthBins;
import org.yearclass.composition.internal.lengths.LengthTables;
import org.yearclass.composition.internal.lengths.LengthTally;
import org.yearclass.composition.internal.lengths.Raising;
import org.yearclass.composition.internal.lengths.ScaledLengths;
import org.yearclass.composition.internal.lengths.Scaling;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.strata.Strata;

/** Settings for length frequencies by sex, stratum and period. The way in says how they are scaled. */
public final class CatchAtLength implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Scaling scaling;
    private final Periods periods;
    private final double binWidthCm;
    private final int replicates;
    private final Levels levels;
    private final long seed;

    private CatchAtLength(
            Scaling scaling, Periods periods, double binWidthCm, int replicates, Levels levels, long seed) {
        this.scaling = scaling;
        this.periods = periods;
        this.binWidthCm = binWidthCm;
        this.replicates = replicates;
        this.levels = levels;
        this.seed = seed;
    }

    private static CatchAtLength of(Scaling scaling) {
        SampleFrames frames = SampleFrames.of(scaling.samples());
        boolean dated = frames.tows().has("year") || frames.lengths().has("year");
        return new CatchAtLength(scaling, dated ? Periods.years() : Periods.whole(), Double.NaN, 0, Levels.DESIGN, 1);
    }

    /** The fish as measured, each counting once. */
    public static CatchAtLength unscaled(Samples samples) {
        return of(Scaling.none(samples));
    }

    /** Scaled to each tow's catch, then to the catch of all commercial tows in the stratum and period. */
    public static CatchAtLength commercial(Samples samples, Strata strata) {
        return of(Scaling.commercial(samples, strata));
    }

    /** Scaled to each tow's catch, then by the stratum's area over its number of sets (Francis 2011, equation 9). */
    public static CatchAtLength survey(Samples samples) {
        return of(Scaling.survey(samples));
    }

    /** Default: fishing years, or one period if the samples have no dates or years. */
    public CatchAtLength periods(Periods periods) {
        return new CatchAtLength(scaling, periods, binWidthCm, replicates, levels, seed);
    }

    /** Default: the step in which lengths were recorded, widened if there would be over 150 classes. */
    public CatchAtLength binWidthCm(double width) {
        return new CatchAtLength(scaling, periods, Require.positive("The bin width", width), replicates, levels, seed);
    }

    /** Raises each sample to its tow's {@code catch_kg}. By default it is raised to {@code catch_number}. */
    public CatchAtLength lengthWeight(LengthWeight lengthWeight) {
        return new CatchAtLength(scaling.with(lengthWeight), periods, binWidthCm, replicates, levels, seed);
    }

    /** For surveys. Default: like the stratum. */
    public CatchAtLength unmeasured(Unmeasured rule) {
        return new CatchAtLength(scaling.with(rule), periods, binWidthCm, replicates, levels, seed);
    }

    /** Resamples whole trips, or else tows or sets within each stratum and period. Default: none. */
    public CatchAtLength bootstrap(int count) {
        return new CatchAtLength(scaling, periods, binWidthCm, Replicates.checked(count), levels, seed);
    }

    /**
     * Draws these levels in the bootstrap, in place of the design's whole trips, tows or sets.
     *
     * @param drawn {@code TOWS, FISH} is the published method, which counts the noise among fish twice
     * @return new settings
     * @throws InputException for no level, or for trips
     */
    public CatchAtLength resampling(BootstrapLevel... drawn) {
        return new CatchAtLength(scaling, periods, binWidthCm, replicates, Levels.belowTrips(drawn), seed);
    }

    /** Default: 1. */
    public CatchAtLength seed(long value) {
        return new CatchAtLength(scaling, periods, binWidthCm, replicates, levels, value);
    }

    ScaledLengths scaled() {
        Sampled sampled = new Sampled(scaling.samples(), periods.rule);
        LengthBins bins = LengthBins.covering(sampled.fish, binWidthCm);
        if (Double.isNaN(binWidthCm)) {
            bins.warnIfWidened(sampled.fish, sampled.warnings);
        }
        Rows settings = scaling.settings()
                .add("periods", periods)
                .add("bin width (cm)", bins.widthCm())
                .add("a class stands for its start plus (cm)", Words.rounded(bins.offsetCm(), 3));
        Raising raising = scaling.raising(sampled);
        String[] period = sampled.periodsOf(sampled.lengths, sampled.fish);
        IntPredicate orphan = row ->
                scaling.target() != Scaling.Target.NOTHING && sampled.fish.tow()[row] < 0;
        sampled.warnFish(orphan, "as in no known tow");
        sampled.warnFish(orphan.negate().and(row -> period[row].isEmpty()), "as in no period");
        return new ScaledLengths(scaling, sampled, bins, raising, period, settings);
    }

    /**
     * Raises the measured fish, and adds them up by period, sex and class.
     *
     * @return the frequencies, with the warnings of the samples and the strata
     * @throws InputException if no measured fish is in any period, or the tows lack what the scaling needs
     */
    public LengthFrequencies estimate() {
        ScaledLengths scaled = scaled();
        if (replicates > 0) {
            scaled.settings()
                    .add("replicates", replicates)
                    .add("resampled", levels)
                    .add("seed", seed);
        }
        LengthTables tables = new LengthTally(scaled).tables(periods.toString(), replicates, levels, seed);
        return new LengthFrequencies(
                scaling.samples(),
                scaled.bins().widthCm(),
                tables,
                scaled.sampled().warnings.toList(),
                scaled.settings().toFrame());
    }
}
