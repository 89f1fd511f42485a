package org.yearclass.growth.internal.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.internal.input.AgedFish;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;

/** Sets each sample's estimated proportions and mean lengths beside those that its aged fish give through a key. */
public final class ReadAges {
    private ReadAges() {}

    /** The sample at this position, with {@code counts[age][class]} of its aged fish. */
    private record Aged(int position, Source source, Sample sample, double[][] counts, double[] inClass) {}

    private static List<Aged> aged(SampleAges fit, Birthday birthday, int plusAge) {
        ModelOptions compared = new ModelOptions();
        compared.birthday = birthday;
        compared.plusAge = plusAge;
        Map<Integer, AgedFish> bySource = new HashMap<>();
        List<Aged> found = new ArrayList<>();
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
                double[] inClass = new double[sample.observed().length];
                Arrays.stream(counts).forEach(ofAge -> Dense.addScaled(inClass, 1, ofAge, 0, ofAge.length));
                found.add(new Aged(s, source, sample, counts, inClass));
            }
        }
        Require.that(!found.isEmpty(), "No fitted sample has aged fish.");
        return found;
    }

    public static Table compare(SampleAges fit, Birthday birthday, int plusAge) {
        Require.between("The plus age", plusAge, fit.firstAge() + 1, fit.firstAge() + fit.ages() - 1);
        Rows rows = new Rows("against_read_ages")
                .text("source", "sample", "sex")
                .number("fish_aged", "total_variation", "share_without_ages");
        for (Aged one : aged(fit, birthday, plusAge)) {
            double[] observed = one.sample.observed();
            double[] gap = byKey(one.counts, one.inClass, observed);
            for (int j = 0; j < fit.ages(); j++) {
                gap[Math.min(fit.firstAge() + j, plusAge)] -= fit.estimate().proportions()[one.position][j];
            }
            rows.add(
                    one.source.name(),
                    one.sample.period(),
                    Words.of(fit.sexes().get(one.sample.sex())),
                    Dense.sum(one.inClass),
                    Arrays.stream(gap).map(Math::abs).sum() / 2,
                    IntStream.range(0, observed.length)
                            .filter(bin -> one.inClass[bin] == 0)
                            .mapToDouble(bin -> observed[bin])
                            .sum());
        }
        return rows.toFrame().toTable();
    }

    /** An aged fish stands for its class's share of the sample, over the aged fish in that class. */
    public static Table meanLengths(SampleAges fit, Birthday birthday) {
        Rows rows = new Rows("otolith_mean_lengths")
                .text("source", "sample", "sex")
                .integer("age")
                .number("exact_age", "fish_aged", "observed_cm", "fitted_cm");
        int plusAge = fit.firstAge() + fit.ages() - 1;
        for (Aged one : aged(fit, birthday, plusAge)) {
            for (int age = fit.firstAge(); age < plusAge; age++) {
                double share = 0;
                double lengths = 0;
                for (int bin = 0; bin < one.inClass.length; bin++) {
                    double stands = one.inClass[bin] == 0
                            ? 0
                            : one.sample.observed()[bin] * one.counts[age][bin] / one.inClass[bin];
                    share += stands;
                    lengths += stands * one.sample.classes().centreCm()[bin];
                }
                if (share > 0) {
                    rows.add(
                            one.source.name(),
                            one.sample.period(),
                            Words.of(fit.sexes().get(one.sample.sex())),
                            age,
                            one.sample.exactAge(age),
                            Dense.sum(one.counts[age]),
                            lengths / share,
                            fit.estimate().meanCm()[one.position][age - fit.firstAge()]);
                }
            }
        }
        return rows.toFrame().toTable();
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
