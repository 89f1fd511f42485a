package org.yearclass.growth.internal.input;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Length frequencies, or else mean lengths, and how to fit them. {@code lastBiasAge} is -1 for no bias. */
public record Source(
        String name,
        @Nullable LengthFrequencies frequencies,
        Frame meanLengths,
        List<String> stocks,
        double share,
        boolean shareEstimated,
        double weight,
        int lastBiasAge,
        boolean agedFish,
        double shortestCm,
        List<Warning> warnings)
        implements Serializable {
    /** The stock of a model that names none. */
    static final String ONLY_STOCK = "all";

    public static Source of(String name, @Nullable LengthFrequencies frequencies, Frame meanLengths) {
        Require.that(!name.isBlank(), "Give each source of data a name.");
        List<Warning> warnings = frequencies == null
                ? List.of()
                : new Warnings().from(frequencies).toList();
        return new Source(name, frequencies, meanLengths, List.of(ONLY_STOCK), 1, false, 1, -1, false, 0, warnings);
    }

    /** The names of the samples behind these sources. */
    public static String dataName(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> Stream.ofNullable(source.frequencies()))
                .map(LengthFrequencies::dataName)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    public Source inStocks(List<String> names, double shareOfFirst, boolean estimated) {
        Require.that(
                names.stream().distinct().count() == names.size() && !names.contains(""),
                "Give each stock its own name.");
        return new Source(
                name,
                frequencies,
                meanLengths,
                names,
                shareOfFirst,
                estimated,
                weight,
                lastBiasAge,
                agedFish,
                shortestCm,
                warnings);
    }

    public Source weighted(double factor) {
        return new Source(
                name,
                frequencies,
                meanLengths,
                stocks,
                share,
                shareEstimated,
                factor,
                lastBiasAge,
                agedFish,
                shortestCm,
                warnings);
    }

    public Source biased(int lastAge) {
        return new Source(
                name,
                frequencies,
                meanLengths,
                stocks,
                share,
                shareEstimated,
                weight,
                lastAge,
                agedFish,
                shortestCm,
                warnings);
    }

    public Source withAgedFish(boolean fitted) {
        return new Source(
                name,
                frequencies,
                meanLengths,
                stocks,
                share,
                shareEstimated,
                weight,
                lastBiasAge,
                fitted,
                shortestCm,
                warnings);
    }

    public Source from(double lengthCm) {
        return new Source(
                name,
                frequencies,
                meanLengths,
                stocks,
                share,
                shareEstimated,
                weight,
                lastBiasAge,
                agedFish,
                lengthCm,
                warnings);
    }

    /** With the warnings of the result that gave its mean lengths. */
    public Source warning(List<Warning> ofTable) {
        return new Source(
                name,
                frequencies,
                meanLengths,
                stocks,
                share,
                shareEstimated,
                weight,
                lastBiasAge,
                agedFish,
                shortestCm,
                ofTable);
    }

    public String describe() {
        String stock = stocks.size() > 1
                ? "; " + String.join(" mixed with ", stocks) + ", share "
                        + (shareEstimated ? "estimated" : Words.exact(share))
                : stocks.contains(ONLY_STOCK) ? "" : "; stock " + stocks.get(0);
        return (frequencies == null ? Words.count(meanLengths.size(), "mean length") : frequencies.toString())
                + stock + "; weight " + Words.exact(weight)
                + (lastBiasAge < 0 ? "" : "; bias up to age " + lastBiasAge) + (agedFish ? "; with aged fish" : "")
                + (shortestCm > 0 ? "; from " + Words.exact(shortestCm) + " cm" : "");
    }
}
