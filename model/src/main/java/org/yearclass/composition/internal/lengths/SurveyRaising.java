package org.yearclass.composition.internal.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.Unmeasured;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.composition.internal.sampling.SurveyDesign;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Words;

/** Raises each sample to its tow's catch, and the mean catch rate of a stratum to its area. */
public final class SurveyRaising {
    private SurveyRaising() {}

    public static Raising of(
            Sampled sampled, SurveyDesign design, @Nullable LengthWeight lengthWeight, Unmeasured unmeasured) {
        double[] weights = design.towWeights();
        double[] factor = toTow(sampled, weights, lengthWeight);
        double[] caught = catchMeasure(sampled, weights, lengthWeight);
        double[] measured = sampled.measured;
        Arrays.setAll(factor, tow -> factor[tow] * weights[tow]);
        sampled.warnTows(
                "catch_assumed",
                tow -> weights[tow] > 0 && caught[tow] > 0 && measured[tow] == 0,
                unmeasured == Unmeasured.COUNT_AS_ZERO
                        ? "Counted as empty, as none of the catch was measured:"
                        : "Given their stratum's composition, as none of the catch was measured:");
        if (unmeasured == Unmeasured.LIKE_THE_STRATUM) {
            List<Cell> lost = new ArrayList<>();
            design.sets().forEach((cell, sets) -> {
                int[] tows = sets.stream()
                        .flatMapToInt(Arrays::stream)
                        .filter(tow -> caught[tow] > 0)
                        .toArray();
                double all = Arrays.stream(tows)
                        .mapToDouble(t -> weights[t] * caught[t])
                        .sum();
                double seen = Arrays.stream(tows)
                        .mapToDouble(t -> measured[t] > 0 ? weights[t] * caught[t] : 0)
                        .sum();
                if (seen > 0) {
                    Arrays.stream(tows).forEach(tow -> factor[tow] *= all / seen);
                } else if (all > 0) {
                    lost.add(cell);
                }
            });
            if (!lost.isEmpty()) {
                sampled.warnings.warn(
                        "strata_left_out",
                        "Left out, as it has a catch but no lengths: stratum " + Words.some(lost) + ".");
            }
        }
        double[] share = IntStream.range(0, factor.length)
                .mapToDouble(tow ->
                        unmeasured == Unmeasured.LIKE_THE_STRATUM && caught[tow] > 0 ? weights[tow] * caught[tow] : 0)
                .toArray();
        return new Raising(sampled.tows.labels("stratum"), factor, Map.of(), design.sets(), share, false);
    }

    /** Fish caught for each one measured; 1 where the catch is not known. */
    public static double[] toTow(Sampled sampled, double[] weights, @Nullable LengthWeight lengthWeight) {
        double[] factor = new double[weights.length];
        if (lengthWeight == null && !sampled.tows.hasValues("catch_number")) {
            sampled.warnings.warn(
                    "catch_assumed",
                    "With no catch_number or length-weight relation, every fish caught in a measured tow"
                            + " is taken to have been measured.");
            Arrays.fill(factor, 1);
            return factor;
        }
        double[] known = sampled.raisingToTow(lengthWeight);
        sampled.warnTows(
                "catch_assumed",
                tow -> weights[tow] > 0 && sampled.measured[tow] > 0 && Double.isNaN(known[tow]),
                "With no catch recorded, the measured fish are taken as the whole catch of");
        Arrays.setAll(factor, tow -> Double.isNaN(known[tow]) ? 1 : known[tow]);
        return factor;
    }

    /** Numbers if the samples are raised by number and no catch lacks one; otherwise weights. */
    public static double[] catchMeasure(Sampled sampled, double[] weights, @Nullable LengthWeight lengthWeight) {
        double[] kg = sampled.tows.numbers("catch_kg");
        double[] number = sampled.tows.numbers("catch_number");
        boolean complete =
                sampled.tows.rowsWhere(t -> weights[t] > 0 && kg[t] > 0 && Double.isNaN(number[t])).length == 0;
        double[] caught = lengthWeight == null && complete ? number : kg;
        if (sampled.tows.has("catch_kg") || sampled.tows.has("catch_number")) {
            sampled.warnTows(
                    "catch_assumed",
                    tow -> weights[tow] > 0
                            && sampled.measured[tow] == 0
                            && Double.isNaN(caught[tow])
                            && kg[tow] != 0
                            && number[tow] != 0,
                    "Counted as empty, with no catch recorded and no lengths:");
        }
        return caught;
    }
}
