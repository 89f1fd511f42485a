package org.yearclass.composition.internal.ages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.Readings;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Words;

/**
 * Finds otoliths that were chosen by length, such as five from each centimetre. For several lengths in each year, it
 * counts the aged fish above that length, against the number expected from the measured fish of the same tow and sex.
 * A quota can take too many of both the smallest and the largest fish, which a test of the mean would miss.
 */
public final class SelectionByLength {
    private static final double[] QUANTILES = {0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95};
    /** The chance that random otoliths are wrongly accused, over all the comparisons. */
    private static final double FALSE_ALARM = 0.002;
    /** A smaller share of the otoliths out of place changes the ages little, however sure it is. */
    private static final double LEAST_SHIFT = 0.03;

    private record Group(int tow, int sex) {}

    private record Comparison(
            int year, double lengthCm, double otoliths, double above, double expected, double variance) {
        double shift() {
            return Math.abs(above - expected) / otoliths;
        }

        /** With a continuity correction, and one otolith's worth of variance for the tails where none is expected. */
        double pValue() {
            return Erf.erfc(Math.max(0, Math.abs(above - expected) - 0.5) / Math.sqrt(2 * (variance + 1)));
        }
    }

    private SelectionByLength() {}

    /** The evidence in a sentence, or nothing if the otoliths look like a random choice. */
    public static Optional<String> in(Samples samples) {
        SampleFrames frames = SampleFrames.of(samples);
        int[] otolith = Readings.otolithOf(frames.ages());
        Map<Group, NavigableMap<Double, Double>> measured =
                tally(FishRows.of(frames.lengths(), frames.tows()), row -> true);
        Map<Group, NavigableMap<Double, Double>> aged =
                tally(FishRows.of(frames.ages(), frames.tows()), row -> otolith[row] == row);
        int[] years = AgedRows.years(frames.tows().numbers("year"));
        Map<Integer, List<Group>> byYear = new TreeMap<>();
        aged.keySet().stream()
                .filter(measured::containsKey)
                .forEach(group -> byYear.computeIfAbsent(years[group.tow], unused -> new ArrayList<>())
                        .add(group));
        List<Comparison> all = new ArrayList<>();
        byYear.forEach((year, groups) ->
                cuts(groups, measured).forEach(cut -> all.add(compare(year, cut, groups, measured, aged))));
        return all.stream()
                .filter(one -> one.shift() > LEAST_SHIFT && one.pValue() < FALSE_ALARM / all.size())
                .max(Comparator.comparingDouble(Comparison::shift))
                .map(worst -> "The otoliths were chosen by length: " + Words.percent(worst.above / worst.otoliths)
                        + " of the aged fish" + (worst.year == AgeLayout.NO_YEAR ? "" : " of " + worst.year)
                        + " are over " + Words.rounded(worst.lengthCm, 3) + " cm, where a random choice would give "
                        + Words.percent(worst.expected / worst.otoliths) + ".");
    }

    private static Map<Group, NavigableMap<Double, Double>> tally(FishRows fish, IntPredicate counts) {
        Map<Group, NavigableMap<Double, Double>> groups = new HashMap<>();
        IntStream.range(0, fish.size())
                .filter(counts.and(row -> fish.tow()[row] >= 0 && fish.lengthCm()[row] > 0 && fish.count()[row] > 0))
                .forEach(row -> groups.computeIfAbsent(
                                new Group(fish.tow()[row], fish.sex()[row]), unused -> new TreeMap<>())
                        .merge(fish.lengthCm()[row], fish.count()[row], Double::sum));
        return groups;
    }

    /** Just under the next measured length above each quantile, as aged fish are often measured more finely. */
    private static DoubleStream cuts(List<Group> groups, Map<Group, NavigableMap<Double, Double>> measured) {
        NavigableMap<Double, Double> pooled = new TreeMap<>();
        groups.forEach(group -> lengthsOf(measured, group).forEach((cm, fish) -> pooled.merge(cm, fish, Double::sum)));
        double total = above(pooled, 0);
        DoubleStream.Builder cuts = DoubleStream.builder();
        double below = 0;
        int next = 0;
        for (Map.Entry<Double, Double> length : pooled.entrySet()) {
            for (; next < QUANTILES.length && below >= QUANTILES[next] * total; next++) {
                cuts.add(Math.nextDown(length.getKey()));
            }
            below += length.getValue();
        }
        return cuts.build().distinct();
    }

    private static Comparison compare(
            int year,
            double cut,
            List<Group> groups,
            Map<Group, NavigableMap<Double, Double>> measured,
            Map<Group, NavigableMap<Double, Double>> aged) {
        double otoliths = 0;
        double above = 0;
        double expected = 0;
        double variance = 0;
        for (Group group : groups) {
            double chosen = above(lengthsOf(aged, group), 0);
            double share = above(lengthsOf(measured, group), cut) / above(lengthsOf(measured, group), 0);
            otoliths += chosen;
            above += above(lengthsOf(aged, group), cut);
            expected += chosen * share;
            variance += chosen * share * (1 - share);
        }
        return new Comparison(year, cut, otoliths, above, expected, variance);
    }

    private static NavigableMap<Double, Double> lengthsOf(Map<Group, NavigableMap<Double, Double>> all, Group group) {
        return all.getOrDefault(group, new TreeMap<>());
    }

    private static double above(NavigableMap<Double, Double> lengths, double cm) {
        return lengths.tailMap(cm, false).values().stream()
                .mapToDouble(fish -> fish)
                .sum();
    }
}
