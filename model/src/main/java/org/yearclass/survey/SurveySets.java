package org.yearclass.survey;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.survey.internal.index.CatchMeasure;
import org.yearclass.survey.internal.sets.SetTable;

/** Settings for a table with a row for each set, holding its outputs and covariates (Francis 2011, section 2.2). */
public final class SurveySets implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CatchMeasure all;
    private final @Nullable CatchMeasure recruited;
    private final boolean withAges;

    private SurveySets(CatchMeasure all, @Nullable CatchMeasure recruited, boolean withAges) {
        this.all = all;
        this.recruited = recruited;
        this.withAges = withAges;
    }

    public static SurveySets of(Samples samples) {
        return new SurveySets(CatchMeasure.of(samples), null, false);
    }

    /**
     * Adds {@code recruited_catch_rate}: the part of each catch, by weight, that is this long or more.
     *
     * @param lengthCm the least length, in cm
     * @param lengthWeight turns the measured fish into weights
     * @return a copy with that column
     * @throws InputException if the length is not above zero
     */
    public SurveySets atLeastCm(double lengthCm, LengthWeight lengthWeight) {
        return new SurveySets(all, all.atLeast(lengthCm, lengthWeight), withAges);
    }

    /**
     * @deprecated Use {@link #atLeastCm}.
     */
    @Deprecated
    public SurveySets recruitedFromCm(double lengthCm, LengthWeight lengthWeight) {
        return atLeastCm(lengthCm, lengthWeight);
    }

    /** Adds {@code mean_age}, from each year's age-length key for each sex. */
    public SurveySets withMeanAges() {
        return new SurveySets(all, recruited, true);
    }

    public SetSummaries estimate() {
        SetTable table = new SetTable(all, recruited, withAges);
        return new SetSummaries(table.frame(), table.findings());
    }
}
