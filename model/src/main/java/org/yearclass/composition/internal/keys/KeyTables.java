package org.yearclass.composition.internal.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.data.internal.Birthday;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;

/** Keys, and what follows from them, as tables. */
record KeyTables(KeyData data, AppliedKeys applied) {
    Frame key() {
        Rows rows = new Rows("age_length_key")
                .text("period", "subarea", "sex")
                .number("length_cm")
                .integer("age")
                .number("proportion", "fish_aged", "fish_measured")
                .flag("filled");
        applied.forEach(data.measured, (g, bin, age, fish) -> {
            KeyData.Group group = data.groups.get(g);
            Key key = applied.keys.get(g);
            rows.add(
                    group.period(),
                    group.subarea(),
                    data.layout.sexes().get(group.sex()),
                    data.bins.startCm(bin),
                    data.layout.firstAge() + age,
                    applied.proportions.get(g)[bin][age],
                    key.aged[bin][age],
                    data.measured[g * data.bins.count() + bin],
                    !key.has(bin));
        });
        return rows.toFrame();
    }

    private int[] keptBins(int group) {
        return IntStream.range(0, data.bins.count())
                .filter(bin -> Dense.sum(applied.proportions.get(group)[bin]) > 0)
                .toArray();
    }

    /** With l a class's share of L fish, A its aged fish and q its proportion: var = sum l² q (1 - q) / (A - 1) + sum l (q - p)² / L. */
    Frame byKey() {
        Rows rows = new Rows("ages_by_key")
                .text("period", "subarea", "sex")
                .integer("age")
                .number("number", "proportion", "se");
        for (int g = 0; g < data.groups.size(); g++) {
            KeyData.Group group = data.groups.get(g);
            int first = g * data.bins.count();
            int[] kept = keptBins(g);
            double total = Arrays.stream(kept)
                    .mapToDouble(bin -> data.scaled[first + bin])
                    .sum();
            double measured = Arrays.stream(kept)
                    .mapToDouble(bin -> data.measured[first + bin])
                    .sum();
            double[][] q = applied.proportions.get(g);
            for (int a = 0; a < data.layout.ages() && total > 0; a++) {
                int age = a;
                double p = Arrays.stream(kept)
                        .mapToDouble(bin -> data.scaled[first + bin] / total * q[bin][age])
                        .sum();
                double variance = 0;
                for (int bin : kept) {
                    double share = data.scaled[first + bin] / total;
                    double aged = Dense.sum(applied.keys.get(g).aged[bin]);
                    double within = aged > 1 ? share * share * q[bin][a] * (1 - q[bin][a]) / (aged - 1) : 0;
                    // With one aged fish a class's variance is 0/0, and it is left out of the sum, as in FSA.
                    variance += aged == 1 ? 0 : within + share * Math.pow(q[bin][a] - p, 2) / measured;
                }
                rows.add(
                        group.period(),
                        group.subarea(),
                        data.layout.sexes().get(group.sex()),
                        data.layout.firstAge() + a,
                        p * total,
                        p,
                        Math.sqrt(variance));
            }
        }
        return rows.toFrame();
    }

    /** Ages are those at the period's date. The variance counts fish as measured, not as scaled. */
    Frame meanLengths(List<double[]> replicates, @Nullable Birthday birthday) {
        Rows rows = new Rows("mean_length_at_age")
                .text("period")
                .date("date")
                .text("sex")
                .integer("age", "year_class")
                .number("length_cm", "sd_cm", "bias", "cv");
        double[][] sums = applied.moments();
        List<String> periods = List.copyOf(data.timeOfPeriod.keySet());
        double measuredPerScaled = Dense.sum(data.measured) / Dense.sum(data.scaled);
        AgeLayout layout = data.layout;
        for (int index = 0; index < sums[0].length; index++) {
            if (sums[0][index] > 0) {
                String period = periods.get(index / layout.sizeOfYear());
                double[] time = data.timeOf(period);
                double yearClass = AgeLayout.shown((int) time[0]) - layout.offset() - layout.ageAt(index);
                double age = birthday == null || Double.isNaN(time[1])
                        ? layout.ageAt(index)
                        : birthday.youngestClassOn(time[1]) - yearClass;
                double mean = sums[1][index] / sums[0][index];
                double fish = sums[0][index] * measuredPerScaled;
                double variance = sums[2][index] / sums[0][index] - mean * mean;
                variance = variance < 1e-14 * mean * mean ? 0 : variance;
                double[] values = Replicates.column(replicates, index);
                rows.add(
                        period,
                        time[1],
                        layout.sexAt(index),
                        age,
                        yearClass,
                        mean,
                        fish > 1 + 1e-9 ? Math.sqrt(variance * fish / (fish - 1)) : Double.NaN,
                        StatUtils.mean(values) / mean - 1,
                        Replicates.sd(values) / StatUtils.mean(values));
            }
        }
        return rows.toFrame();
    }

    Warnings gaps() {
        Warnings warnings = new Warnings();
        for (boolean filled : List.of(true, false)) {
            List<String> classes = new ArrayList<>();
            double fish = 0;
            for (int slot = 0; slot < data.scaled.length; slot++) {
                int group = slot / data.bins.count();
                int bin = slot % data.bins.count();
                if (data.scaled[slot] > 0
                        && !applied.keys.get(group).has(bin)
                        && filled == (Dense.sum(applied.proportions.get(group)[bin]) > 0)) {
                    classes.add(Words.exact(data.bins.startCm(bin)) + " cm"
                            + (data.groups.size() > 1 ? " " + data.describe(data.groups.get(group)) : ""));
                    fish += data.scaled[slot];
                }
            }
            if (!classes.isEmpty()) {
                warnings.warn(
                        filled ? "ages_borrowed" : "fish_left_out",
                        (filled ? "Filled" : "Left out") + ", for lack of aged fish: "
                                + Words.count(classes.size(), "class", "classes") + " with "
                                + Words.percent(fish / Dense.sum(data.scaled)) + " of the fish (" + Words.some(classes)
                                + ").");
            }
        }
        return warnings;
    }
}
