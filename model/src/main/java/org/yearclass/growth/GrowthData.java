package org.yearclass.growth;

import java.io.Serializable;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/** One named source of data for a {@link LengthModel}: an area sampled by one method. */
public final class GrowthData implements Serializable {
    private static final long serialVersionUID = 1L;

    final Source source;

    private GrowthData(Source source) {
        this.source = source;
    }

    public static GrowthData lengths(String name, LengthFrequencies frequencies) {
        return new GrowthData(Source.of(name, frequencies, new Frame(name, List.of())));
    }

    /**
     * Mean lengths at age, such as those of {@code KeyAges.meanLengthAtAge()}. A fit carries the warnings of the
     * result that gave them.
     *
     * @param name the source's name in results
     * @param meanLengthAtAge with {@code date}, {@code age} in whole years, {@code mean_length_cm} (or {@code
     *     length_cm}, which is used if both are there), and {@code sex} for a fit by sex
     * @return the source
     * @throws InputException if the name is blank
     */
    public static GrowthData meanLengths(String name, Table meanLengthAtAge) {
        return new GrowthData(Source.of(name, null, Frame.of(meanLengthAtAge).named(name))
                .warning(new Warnings().from(meanLengthAtAge).toList()));
    }

    /** The fish all belong to this stock. */
    public GrowthData stock(String stock) {
        return new GrowthData(source.inStocks(List.of(stock), 1, false));
    }

    /** Two stocks mix, and a cohort's mean length is share x the first's + (1 - share) x the second's. */
    public GrowthData mixing(String first, String second, double shareOfFirst) {
        Require.between("The share of the first stock", shareOfFirst, 0, 1);
        return new GrowthData(source.inStocks(List.of(first, second), shareOfFirst, false));
    }

    /** Two stocks mix in an estimated share. Other sources must sample each stock on its own. */
    public GrowthData mixingEstimated(String first, String second) {
        return new GrowthData(source.inStocks(List.of(first, second), 0.5, true));
    }

    /** Multiplies this source's misfit. Default: 1. */
    public GrowthData weight(double weight) {
        return new GrowthData(source.weighted(Require.positive("The weight of a source", weight)));
    }

    /** For each age up to this one, estimates a shift in mean length and a factor on the c.v. for this method. */
    public GrowthData biasUpToAge(int age) {
        return new GrowthData(source.biased(Require.between("The last age with a bias", age, 0, 100)));
    }

    /** Also fits the ages read from these samples, given their lengths, so otoliths may be chosen by length. */
    public GrowthData withAgedFish() {
        Require.that(source.frequencies() != null, "Aged fish go with length frequencies, not with mean lengths.");
        return new GrowthData(source.withAgedFish(true));
    }

    /**
     * Says that the gear keeps no shorter fish, so that the empty classes below are not fitted as zeros.
     *
     * @param lengthCm the least length that is fitted, in cm
     * @return a copy with this limit
     * @throws InputException if it is not above zero, or the source is of mean lengths
     */
    public GrowthData atLeastCm(double lengthCm) {
        Require.that(
                source.frequencies() != null, "A shortest length goes with length frequencies, not with mean lengths.");
        return new GrowthData(source.from(Require.positive("The shortest length", lengthCm)));
    }

    /**
     * @deprecated Use {@link #atLeastCm}.
     */
    @Deprecated
    public GrowthData fromLengthCm(double shortest) {
        return atLeastCm(shortest);
    }
}
