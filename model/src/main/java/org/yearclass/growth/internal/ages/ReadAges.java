package org.yearclass.growth.internal.ages;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.internal.input.AgedFish;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;

/** Sets each sample's estimated proportions beside those that its aged fish give through a key. */
public final class ReadAges {
    private ReadAges() {}

    public static Table compare(SampleAges fit, Birthday birthday, int plusAge) {
        ModelOptions compared = new ModelOptions();
        compared.birthday = birthday;
        compared.plusAge =
                Require.between("The plus age", plusAge, fit.firstAge() + 1, fit.firstAge() + fit.ages() - 1);
        Rows rows = new Rows("against_read_ages")
                .text("source", "sample", "sex")
                .number("fish_aged", "total_variation", "share_without_ages");
        Map<Integer, AgedFish> bySource = new HashMap<>();
        for (int s = 0; s < fit.samples().size(); s++) {
            Sample sample = fit.samples().get(s);
            Source source = fit.sources().get(sample.source());
            double[][] counts = bySource.computeIfAbsent(
                            sample.source(),
                            unused -> AgedFish.of(
                                    Objects.requireNonNull(source.frequencies()),
                                    sample.classes(),
                                    fit.sexes(),
                                    compared,
                                    new Warnings()))
                    .countsIn(sample.period(), sample.sex(), sample.yearClass(0));
            if (counts.length > 0) {
                double[] agedInClass = new double[sample.observed().length];
                Arrays.stream(counts).forEach(ofAge -> Dense.addScaled(agedInClass, 1, ofAge, 0, ofAge.length));
                double[] gap = byKey(counts, agedInClass, sample.observed());
                for (int j = 0; j < fit.ages(); j++) {
                    gap[Math.min(fit.firstAge() + j, plusAge)] -= fit.estimate().proportions()[s][j];
                }
                rows.add(
                        source.name(),
                        sample.period(),
                        Words.of(fit.sexes().get(sample.sex())),
                        Dense.sum(agedInClass),
                        Arrays.stream(gap).map(Math::abs).sum() / 2,
                        IntStream.range(0, agedInClass.length)
                                .filter(bin -> agedInClass[bin] == 0)
                                .mapToDouble(bin -> sample.observed()[bin])
                                .sum());
            }
        }
        Frame table = rows.toFrame();
        Require.that(table.size() > 0, "No fitted sample has aged fish.");
        return table.toTable();
    }

    /** Otoliths are often chosen by length, so each class's ages count by its share. One with none takes the nearest's. */
    private static double[] byKey(double[][] counts, double[] agedInClass, double[] observed) {
        double[] proportions = new double[counts.length];
        for (int bin = 0; bin < observed.length; bin++) {
            double[] read = new double[counts.length];
            for (int reach = 0; Dense.sum(read) == 0; reach++) {
                for (int age = 0; age < read.length; age++) {
                    read[age] = Dense.sum(
                            counts[age], Math.max(0, bin - reach), Math.min(agedInClass.length, bin + reach + 1));
                }
            }
            Dense.addScaled(proportions, observed[bin] / Dense.sum(read), read, 0, read.length);
        }
        return proportions;
    }
}
