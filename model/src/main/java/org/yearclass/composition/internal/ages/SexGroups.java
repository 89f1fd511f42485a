package org.yearclass.composition.internal.ages;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.FishRows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The sexes of a result, and which of them each fish's sex falls in. */
public record SexGroups(boolean pooled) {
    /** By sex unless told otherwise, or unless most of the measured or of the aged fish are unsexed. */
    public static SexGroups choose(@Nullable Boolean bySex, FishRows measured, FishRows aged, Warnings warnings) {
        if (bySex != null) {
            return new SexGroups(!bySex);
        }
        double[] shares = Stream.of(measured, aged)
                .mapToDouble(fish -> fish.fishWhere(row -> fish.sex()[row] == unsexed()) / fish.fishWhere(row -> true))
                .toArray();
        boolean pooled = StatUtils.max(shares) > 0.5;
        if (pooled && StatUtils.min(shares) < 1) {
            warnings.note(
                    "sexes_pooled",
                    "The sexes are pooled, as most of the " + (shares[0] > 0.5 ? "measured" : "aged")
                            + " fish are unsexed.");
        }
        return new SexGroups(pooled);
    }

    public static int unsexed() {
        return FishRows.SEXES.indexOf(Sex.UNSEXED);
    }

    public int of(int sexOfFish) {
        return pooled ? 0 : sexOfFish;
    }

    public List<String> names() {
        return (pooled ? List.of(Sex.POOLED) : FishRows.SEXES)
                .stream().map(Words::of).toList();
    }

    /** Without the sexes that have no fish in the estimate. */
    public static AgeNumbers trimmed(AgeNumbers all) {
        AgeLayout layout = all.layout();
        AgeLayout kept = layout.withSexes(layout.sexes().stream()
                .filter(sex -> all.largestShare(index -> layout.sexAt(index).equals(sex)) > 0)
                .toList());
        UnaryOperator<double[]> trim = old -> layout.addedTo(kept, old, new double[kept.size()]);
        return kept.equals(layout)
                ? all
                : new AgeNumbers(
                        all.title(),
                        kept,
                        trim.apply(all.numbers()),
                        all.replicates().stream().map(trim).toList(),
                        all.givenSize(),
                        all.warnings(),
                        all.settings(),
                        trim.apply(all.withoutYounger()));
    }
}
