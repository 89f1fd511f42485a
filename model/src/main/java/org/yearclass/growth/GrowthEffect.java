package org.yearclass.growth;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.Effect.Kind;

/** A departure from the common growth curve, for {@link LengthModel#effects}. */
public final class GrowthEffect implements Serializable {
    private static final long serialVersionUID = 1L;

    final Effect effect;

    GrowthEffect(Effect effect) {
        this.effect = effect;
    }

    /** A year class has its own K, t0 and L-infinity in each stock. */
    public static GrowthEffect cohort(int yearClass) {
        return new GrowthEffect(new Effect(Kind.COHORT, yearClass, ""));
    }

    /** A year class has its own c.v. of length. */
    public static GrowthEffect cohortCv(int yearClass) {
        return cohortCv(yearClass, "");
    }

    /** A year class has its own c.v. of length in one stock. */
    public static GrowthEffect cohortCv(int yearClass, String stock) {
        return new GrowthEffect(new Effect(Kind.CV, yearClass, stock));
    }

    /** All cohorts grow more or less in the twelve months from this year's birthday. */
    public static GrowthEffect year(int year) {
        return new GrowthEffect(new Effect(Kind.YEAR, year, ""));
    }

    /** Growth speeds up and slows down through the year. */
    public static GrowthEffect season() {
        return new GrowthEffect(new Effect(Kind.SEASON, 0, ""));
    }

    /** The c.v. of length changes with mean length L, as (L / the median fish's length) to an estimated power. */
    public static GrowthEffect cvTrend() {
        return new GrowthEffect(new Effect(Kind.CV_TREND, 0, ""));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GrowthEffect that && effect.equals(that.effect);
    }

    @Override
    public int hashCode() {
        return effect.hashCode();
    }

    @Override
    public String toString() {
        return effect.toString();
    }
}
