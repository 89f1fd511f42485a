package org.yearclass.strata;

import java.io.Serializable;
import org.yearclass.InputException;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.strata.internal.variance.Reml;
import org.yearclass.strata.internal.variance.TowMeans;

/** The variances, in cm², of the model length = mean + random tow effect + error. */
public record VarianceComponents(double betweenTows, double withinTows) implements Serializable {

    /**
     * REML estimates with one mean for all tows.
     *
     * @param samples in which every measured fish belongs to a tow
     * @return the variances, in cm²
     * @throws InputException if a fish is in no known tow, or the two variances cannot be told apart
     */
    public static VarianceComponents of(Samples samples) {
        Frame tows = Frame.of(samples.tows());
        FishRows fish = FishRows.of(Frame.of(samples.lengths()), tows);
        double orphans = fish.fishWhere(row -> fish.tow()[row] < 0);
        Require.that(
                orphans == 0,
                "Measured but in no known tow: " + Words.count(orphans, "fish")
                        + ". Correct them, or leave them out with samples.inTows(samples.tows()).");
        TowMeans all = TowMeans.of(fish, tows.size());
        TowMeans measured = all.at(tows.rowsWhere(tow -> all.fish()[tow] > 0));
        return Reml.estimate(measured, new int[measured.size()], 1)
                .map(found -> new VarianceComponents(found.betweenTows(), found.withinTows()))
                .orElseThrow(() -> new InputException(
                        "Variance components need two tows, and a tow with fish of different lengths."));
    }

    /** v = between / within. */
    public double ratio() {
        return betweenTows / withinTows;
    }
}
