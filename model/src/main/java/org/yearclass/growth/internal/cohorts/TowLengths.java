package org.yearclass.growth.internal.cohorts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.growth.internal.input.DataReader;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.Frame;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;

/** How well one sample knows its own length frequency. Fish in a tow are alike, so tows are the units if it has enough. */
public final class TowLengths {
    private static final int LEAST_TOWS = 5;

    private final List<double[]> tows;
    private final double[] total;
    private final double fishMeasured;
    private final boolean byTows;

    private TowLengths(Map<String, double[]> byTow, int bins, double fishMeasured) {
        this.tows = List.copyOf(byTow.values());
        this.fishMeasured = fishMeasured;
        byTows = tows.size() >= LEAST_TOWS && !byTow.containsKey("");
        total = new double[bins];
        tows.forEach(tow -> Dense.addScaled(total, 1, tow, 0, bins));
    }

    static List<TowLengths> of(LengthFrequencies frequencies, List<Sample> samples, LengthGrid grid, List<Sex> sexes) {
        Frame table = Frame.of(frequencies.byTow());
        String[] period = table.labels("period");
        String[] tow = table.labels("tow");
        String[] sex = table.labels("sex");
        double[] centre = table.numbers("centre_cm");
        double[] number = table.numbers("number");
        Map<String, Integer> sexIndex = new HashMap<>();
        Map<List<Object>, Map<String, double[]>> bySample = new HashMap<>();
        for (int row :
                table.rowsWhere(r -> number[r] > 0 && samples.get(0).classes().holds(centre[r]))) {
            int ofSex = sexIndex.computeIfAbsent(sex[row], label -> DataReader.sexIndex(sexes, label));
            double[] ofTow = bySample.computeIfAbsent(List.of(period[row], ofSex), key -> new LinkedHashMap<>())
                    .computeIfAbsent(tow[row], key -> new double[grid.count()]);
            ofTow[grid.indexOf(centre[row])] += number[row];
        }
        return samples.stream()
                .map(sample -> new TowLengths(
                        bySample.getOrDefault(List.of(sample.period(), sample.sex()), Map.of()),
                        grid.count(),
                        sample.fishMeasured()))
                .toList();
    }

    /** The size of a simple random sample whose proportions would vary as much as these do between tows. */
    double effectiveSize() {
        if (!byTows) {
            return fishMeasured;
        }
        double all = Dense.sum(total);
        double variance = 0;
        for (double[] tow : tows) {
            double shareOfTow = Dense.sum(tow) / all;
            for (int bin = 0; bin < total.length; bin++) {
                double residual = (tow[bin] - shareOfTow * total[bin]) / all;
                variance += residual * residual * tows.size() / (tows.size() - 1);
            }
        }
        return Math.min(fishMeasured, (1 - Dense.dot(total, total) / (all * all)) / variance);
    }

    /** A draw of the true proportions at length, by Rubin's Bayesian bootstrap of tows, or else of fish. */
    public double[] draw(Draws draws) {
        double[] drawn = new double[total.length];
        if (byTows) {
            tows.forEach(tow -> Dense.addScaled(drawn, draws.gamma(1), tow, 0, drawn.length));
        } else {
            double fishInUnit = fishMeasured / Dense.sum(total);
            Arrays.setAll(drawn, bin -> draws.gamma(fishInUnit * total[bin]));
        }
        double sum = Dense.sum(drawn);
        return Arrays.stream(drawn).map(number -> number / sum).toArray();
    }
}
