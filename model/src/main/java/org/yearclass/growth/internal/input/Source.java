package org.yearclass.growth.internal.input;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Length frequencies, or else mean lengths, and how to fit them. {@code lastBiasAge} is -1 for no bias. */
public final class Source extends Options {
    private static final long serialVersionUID = 1L;

    /** The stock of a model that names none. */
    static final String ONLY_STOCK = "all";

    private final String name;
    private final @Nullable LengthFrequencies frequencies;
    private final Frame meanLengths;
    private List<String> stocks = List.of(ONLY_STOCK);
    private double share = 1;
    private boolean shareEstimated;
    private double weight = 1;
    private int lastBiasAge = -1;
    private boolean agedFish;
    private double shortestCm;
    private List<Warning> warnings;

    private Source(String name, @Nullable LengthFrequencies frequencies, Frame meanLengths) {
        this.name = name;
        this.frequencies = frequencies;
        this.meanLengths = meanLengths;
        warnings = frequencies == null
                ? List.of()
                : new Warnings().from(frequencies).toList();
    }

    public static Source of(String name, @Nullable LengthFrequencies frequencies, Frame meanLengths) {
        Require.that(!name.isBlank(), "Give each source of data a name.");
        return new Source(name, frequencies, meanLengths);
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
        return changed(this, copy -> {
            copy.stocks = names;
            copy.share = shareOfFirst;
            copy.shareEstimated = estimated;
        });
    }

    public Source weighted(double factor) {
        return changed(this, copy -> copy.weight = factor);
    }

    public Source biased(int lastAge) {
        return changed(this, copy -> copy.lastBiasAge = lastAge);
    }

    public Source withAgedFish(boolean fitted) {
        return changed(this, copy -> copy.agedFish = fitted);
    }

    public Source from(double lengthCm) {
        return changed(this, copy -> copy.shortestCm = lengthCm);
    }

    /** With the warnings of the result that gave its mean lengths. */
    public Source warning(List<Warning> ofTable) {
        return changed(this, copy -> copy.warnings = ofTable);
    }

    public String name() {
        return name;
    }

    public @Nullable LengthFrequencies frequencies() {
        return frequencies;
    }

    public Frame meanLengths() {
        return meanLengths;
    }

    public List<String> stocks() {
        return stocks;
    }

    public double share() {
        return share;
    }

    public boolean shareEstimated() {
        return shareEstimated;
    }

    public double weight() {
        return weight;
    }

    public int lastBiasAge() {
        return lastBiasAge;
    }

    public boolean agedFish() {
        return agedFish;
    }

    public double shortestCm() {
        return shortestCm;
    }

    public List<Warning> warnings() {
        return warnings;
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
