package org.yearclass.composition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.yearclass.InputException;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.Readings;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/**
 * Tests whether otoliths were taken at random from each tow's measured fish (Smith 2005, section 4). For m aged among
 * n measured fish with mid-ranks r, the rank sum has mean m (n + 1) / 2 and variance m (n - m) / (n (n - 1)) times
 * sum (r - mean r)². Both add over tows.
 */
public final class OtolithSelection extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame ranks;
    private final double z;

    private OtolithSelection(Findings findings, Frame ranks, double z) {
        super(findings);
        this.ranks = ranks;
        this.z = z;
    }

    /**
     * Runs the test.
     *
     * @param samples whose aged fish are among their measured ones
     * @return the rank-sum z and its p-value
     * @throws InputException if no tow had some, but not all, of its measured fish aged
     */
    public static OtolithSelection of(Samples samples) {
        SampleFrames frames = SampleFrames.of(samples);
        FishRows measured = FishRows.of(frames.lengths(), frames.tows());
        FishRows aged = FishRows.of(frames.ages(), frames.tows());
        int[] otolith = Readings.otolithOf(frames.ages());
        IntPredicate usable = row -> aged.tow()[row] >= 0 && aged.lengthCm()[row] > 0;
        Map<Integer, Map<Double, Double>> all = byTowAndLength(measured, row -> measured.tow()[row] >= 0);
        String[] names = frames.tows().labels("tow");
        Rows ranks = new Rows("relative_ranks").text("tow").number("length_cm", "count", "relative_rank");
        List<String> unmatched = new ArrayList<>();
        double[] excessAndVariance = new double[2];
        byTowAndLength(aged, usable.and(row -> otolith[row] == row)).forEach((tow, chosen) -> {
            Map<Double, Double> from = all.getOrDefault(tow, new TreeMap<>());
            if (chosen.entrySet().stream()
                    .allMatch(entry -> entry.getValue() <= from.getOrDefault(entry.getKey(), 0.0))) {
                addTow(names[tow], from, chosen, ranks, excessAndVariance);
            } else {
                unmatched.add(names[tow]);
            }
        });
        Require.that(
                excessAndVariance[1] > 0,
                "The test needs tows in which some, but not all, of the measured fish were aged.");
        double z = excessAndVariance[0] / Math.sqrt(excessAndVariance[1]);
        Warnings warnings = new Warnings();
        if (pValue(z) < 0.05) {
            warnings.warn(
                    "otoliths_not_random",
                    "Otoliths came from " + (z > 0 ? "larger" : "smaller")
                            + " fish than chance would give, so direct ages are too " + (z > 0 ? "old." : "young.")
                            + " A key is not affected.");
        }
        if (!unmatched.isEmpty()) {
            warnings.warn(
                    "tows_left_out",
                    "Left out, as an aged fish is not among the measured ones: " + Words.count(unmatched.size(), "tow")
                            + " (" + Words.some(unmatched) + ").");
        }
        if (aged.fishWhere(usable.negate()) > 0) {
            warnings.warn(
                    "fish_left_out",
                    "Left out, for lack of a length or a known tow: "
                            + Words.count(aged.fishWhere(usable.negate()), "age reading") + ".");
        }
        String summary = "Selection of otoliths by length (" + samples.name() + "): z = " + Words.rounded(z, 3) + ", p "
                + Words.pValue(pValue(z));
        return new OtolithSelection(
                warnings.from(samples).findings(summary, Rows.settings().add("data", samples.name())),
                ranks.toFrame(),
                z);
    }

    private static Map<Integer, Map<Double, Double>> byTowAndLength(FishRows fish, IntPredicate test) {
        Map<Integer, Map<Double, Double>> counts = new TreeMap<>();
        IntStream.range(0, fish.size())
                .filter(test)
                .forEach(row -> counts.computeIfAbsent(fish.tow()[row], unused -> new TreeMap<>())
                        .merge(fish.lengthCm()[row], fish.count()[row], Double::sum));
        return counts;
    }

    private static void addTow(
            String tow,
            Map<Double, Double> measured,
            Map<Double, Double> aged,
            Rows ranks,
            double[] excessAndVariance) {
        double n = measured.values().stream().mapToDouble(count -> count).sum();
        double m = aged.values().stream().mapToDouble(count -> count).sum();
        double below = 0;
        for (var entry : measured.entrySet()) {
            double fromMiddle = below + (entry.getValue() - n) / 2;
            double chosen = aged.getOrDefault(entry.getKey(), 0.0);
            if (n > m && n > 1) {
                excessAndVariance[0] += chosen * fromMiddle;
                excessAndVariance[1] += m * (n - m) / (n * (n - 1)) * entry.getValue() * fromMiddle * fromMiddle;
                if (chosen > 0) {
                    ranks.add(tow, entry.getKey(), chosen, 0.5 + fromMiddle / n);
                }
            }
            below += entry.getValue();
        }
    }

    private static double pValue(double z) {
        return Erf.erfc(Math.abs(z) / Math.sqrt(2));
    }

    /** Positive if larger fish were favoured. */
    public double z() {
        return z;
    }

    /** Two-sided. */
    public double pValue() {
        return pValue(z);
    }

    /** The aged fish of tows that were not aged whole, each with its {@code relative_rank}: (mid-rank - 1/2) / n. */
    public Table table() {
        return ranks.toTable();
    }
}
