package org.yearclass.growth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;

/** Sets each sample's fitted proportions beside those of the fish aged from it. */
public final class ReadAges {
    private ReadAges() {}

    public static Table compare(Fitted fit, int plusAge) {
        ModelOptions options = fit.options();
        int last = Require.between("The plus age", plusAge, options.firstAge + 1, options.plusAge) - options.firstAge;
        Rows rows =
                new Rows("against_read_ages").text("source", "sample", "sex").number("fish_aged", "total_variation");
        Map<Integer, AgedFish> bySource = new HashMap<>();
        for (SampleFit one : fit.samples) {
            Sample sample = one.sample();
            AgedFish aged = bySource.computeIfAbsent(
                    sample.source(),
                    source -> AgedFish.of(
                            Objects.requireNonNull(fit.model.source(source).frequencies()),
                            sample.classes(),
                            fit.model.data().sexes(),
                            options,
                            new ArrayList<>()));
            double[] read = Arrays.stream(aged.countsIn(sample.period(), sample.sex(), sample.yearClass(0)))
                    .mapToDouble(Dense::sum)
                    .toArray();
            double[] gap = new double[last + 1];
            for (int j = 0; j < read.length; j++) {
                gap[Math.min(j, last)] += one.proportions()[j] - read[j] / Dense.sum(read);
            }
            if (read.length > 0) {
                rows.add(
                        fit.sourceOf(sample),
                        sample.period(),
                        fit.sexOf(sample.sex()),
                        Dense.sum(read),
                        Arrays.stream(gap).map(Math::abs).sum() / 2);
            }
        }
        Frame table = rows.toFrame();
        Require.that(table.size() > 0, "No fitted sample has aged fish.");
        return table.toTable();
    }
}
