package org.yearclass.survey.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warning.Severity;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The reasons to doubt that a survey's years can be compared. */
final class IndexChecks {
    /** A larger gap in coverage can pass for a change in the stock. */
    private static final double LARGE_GAP = 0.1;
    /** Among fewer tows, one of them often makes half of the total. */
    private static final int FEWEST_TOWS = 8;

    private IndexChecks() {}

    static void warnOfCoverage(Frame index, Warnings warnings) {
        double[] shares = index.numbers("area_share");
        List<String> partial = Arrays.stream(index.rowsWhere(row -> shares[row] < 1 - 1e-9))
                .mapToObj(row -> index.labels("year")[row] + " (" + Words.percent(shares[row]) + ")")
                .toList();
        var range = Arrays.stream(shares).summaryStatistics();
        warnings.add(new Warning(
                range.getMax() - range.getMin() > LARGE_GAP ? Severity.SERIOUS : Severity.WARNING,
                "years_not_comparable",
                "The survey covered only part of its area in " + Words.some(partial)
                        + ", so the years may not be comparable (see area_share). Leave out those years, or the strata"
                        + " that they missed."));
    }

    static void warnOfDominantTows(SurveyCatches catches, Warnings warnings) {
        double[] weights = catches.design.towWeights();
        double[] effort = catches.design.effort();
        double[] parts = IntStream.range(0, weights.length)
                .mapToDouble(tow -> weights[tow] > 0 ? weights[tow] * effort[tow] * catches.rate[tow] : 0)
                .toArray();
        List<String> dominant = new ArrayList<>();
        boolean overwhelming = false;
        for (String period : catches.design.periods()) {
            int[] tows = catches.sampled.tows.rowsWhere(
                    tow -> parts[tow] > 0 && catches.sampled.periodOfTow[tow].equals(period));
            if (tows.length >= FEWEST_TOWS) {
                int largest = Arrays.stream(tows)
                        .boxed()
                        .max(Comparator.comparingDouble(tow -> parts[tow]))
                        .orElseThrow();
                double share = parts[largest]
                        / Arrays.stream(tows).mapToDouble(tow -> parts[tow]).sum();
                overwhelming |= share > 0.9;
                if (share > 0.5) {
                    dominant.add("tow " + catches.sampled.tows.field("tow").textAt(largest) + " makes "
                            + Words.percent(share) + (period.equals("all") ? "" : " in " + period));
                }
            }
        }
        if (!dominant.isEmpty()) {
            warnings.add(new Warning(
                    overwhelming ? Severity.SERIOUS : Severity.WARNING,
                    "one_event_dominates",
                    "One catch makes most of the index: " + Words.some(dominant) + ". Check its catch and effort."));
        }
    }
}
