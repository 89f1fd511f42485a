package org.yearclass.lengthadvice.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/** Turns samples or length frequencies into the fish of one sex, by year and class. */
final class YearlyLengths {
    /** Finer classes make the commonest one a matter of chance. */
    private static final int MOST_CLASSES_BELOW_LINF = 60;

    private final AdviceOptions options;
    private final Warnings warnings;
    private final LengthFrequencies frequencies;
    private final Sex sex;

    YearlyLengths(AdviceOptions options, Sex wanted, Warnings warnings) {
        this.options = options;
        this.warnings = warnings;
        warnings.from(options.lengths);
        frequencies = options.lengths instanceof Samples samples ? tally(samples) : (LengthFrequencies) options.lengths;
        warnings.from(frequencies);
        sex = sexToUse(wanted);
    }

    private LengthFrequencies tally(Samples samples) {
        SampleFrames frames = SampleFrames.of(samples);
        if (frames.tows().hasValues("catch_kg") || frames.tows().hasValues("catch_number")) {
            warnings.note(
                    "lengths_not_raised",
                    "Each measured fish counts once, whatever its tow caught. To raise them to the catch, give"
                            + " LengthAdvice the length frequencies from CatchAtLength.");
        }
        CatchAtLength unscaled = CatchAtLength.unscaled(samples);
        LengthFrequencies usual = unscaled.estimate();
        // Lengths that were recorded more finely than the usual classes can go into classes of any width.
        boolean anyWidth = !Double.isNaN(options.binWidthCm)
                && !new LengthClasses(0, usual.binWidthCm()).divides(options.binWidthCm)
                && distinctLengths(frames.lengths(), "length_cm", "count")
                        > 1.5 * distinctLengths(Frame.of(usual.table()), "centre_cm", "number");
        return anyWidth ? unscaled.binWidthCm(options.binWidthCm).estimate() : usual;
    }

    private static double distinctLengths(Frame table, String length, String count) {
        double[] fish = table.numbers(count);
        return (double) Arrays.stream(table.where(row -> fish[row] > 0).numbers(length))
                .distinct()
                .count();
    }

    private Sex sexToUse(Sex wanted) {
        Frame table = Frame.of(frequencies.table());
        double all = measured(table, Sex.POOLED);
        double females = measured(table, Sex.FEMALE);
        double males = measured(table, Sex.MALE);
        if (wanted == Sex.POOLED) {
            if (females > 0 && males > 0 && options.life.sex == null) {
                warnings.warn(
                        "sexes_pooled",
                        "Males and females are added together. If they grow differently, give the females' life"
                                + " history with sex(Sex.FEMALE); in a report, -p sex female.");
            }
            return wanted;
        } else if (females + males == 0 && wanted != Sex.UNSEXED) {
            warnings.warn(
                    "sexes_pooled", "No fish is sexed, so all are given the " + Words.of(wanted) + " life history.");
            return Sex.POOLED;
        }
        Require.that(measured(table, wanted) > 0, "No " + Words.of(wanted) + " fish were measured.");
        double unsexed = wanted == Sex.UNSEXED ? 0 : all - females - males;
        String used = "Only " + Words.of(wanted) + " fish are used: " + Words.count(measured(table, wanted), "fish")
                + " of " + Words.count(all, "fish") + ".";
        if (unsexed > 0.05 * all) {
            warnings.warn("one_sex_used", used + " The unsexed are often the smallest, so selection may seem late.");
        } else {
            warnings.note("one_sex_used", used);
        }
        return wanted;
    }

    private static double measured(Frame table, Sex sex) {
        return Dense.sum(withFish(table, sex).numbers("fish_measured"));
    }

    private static Frame withFish(Frame table, Sex sex) {
        String[] sexes = table.labels("sex");
        String wanted = Words.of(sex);
        double[] number = table.numbers("number");
        return table.where(row -> number[row] > 0 && (sex == Sex.POOLED || sexes[row].equals(wanted)));
    }

    String dataName() {
        return frequencies.dataName();
    }

    Sex sex() {
        return sex;
    }

    /** In order of year. Fish are weighted by their raised numbers, and each year sums to the fish measured. */
    List<LengthSample> samples(double linfCm) {
        Frame all = withFish(Frame.of(frequencies.table()), sex);
        LengthClasses classes = classes(LengthClasses.recordedIn(frequencies, all), linfCm);
        int size = classes.indexOf(StatUtils.max(all.numbers("centre_cm"))) + 1;
        Map<String, Double> years = yearsOfPeriods();
        Map<Double, Frame> tows = byYear(withFish(Frame.of(frequencies.byTow()), sex), years);
        List<LengthSample> samples = new ArrayList<>();
        byYear(all, years).forEach((year, rows) -> {
            double[] centre = rows.numbers("centre_cm");
            double[] number = rows.numbers("number");
            double fish = Dense.sum(rows.numbers("fish_measured"));
            double scale = fish / Dense.sum(number);
            double[] counts = new double[size];
            for (int row = 0; row < centre.length; row++) {
                counts[classes.indexOf(centre[row])] += scale * number[row];
            }
            double effective = Math.min(fish, effectiveFish(tows.getOrDefault(year, rows)));
            samples.add(new LengthSample(year, classes.firstEdgeCm(), classes.widthCm(), counts, effective));
        });
        return samples;
    }

    private LengthClasses classes(LengthClasses recorded, double linfCm) {
        if (!Double.isNaN(options.binWidthCm)) {
            Require.that(
                    recorded.divides(options.binWidthCm),
                    "These lengths are in steps of " + Words.rounded(recorded.widthCm(), 6)
                            + " cm, so bin_width_cm must" + " be a whole multiple of that, not "
                            + Words.exact(options.binWidthCm) + ".");
            return recorded.merged((int) Math.round(options.binWidthCm / recorded.widthCm()));
        }
        int multiple = (int) Math.ceil(linfCm / MOST_CLASSES_BELOW_LINF / recorded.widthCm());
        if (multiple == 1 || classesAreTheUsers()) {
            return recorded;
        }
        LengthClasses merged = recorded.merged(multiple);
        warnings.note(
                "lengths_grouped",
                "Lengths are grouped in classes of " + Words.exact(merged.widthCm())
                        + " cm; bin_width_cm changes that.");
        return merged;
    }

    private boolean classesAreTheUsers() {
        if (!(options.lengths instanceof Samples samples)) {
            return true;
        }
        Frame lengths = SampleFrames.of(samples).lengths();
        return !lengths.has("tow") && Arrays.stream(lengths.numbers("count")).anyMatch(count -> count != 1);
    }

    /** NaN for all, if they are pooled or have no years. */
    private Map<String, Double> yearsOfPeriods() {
        Frame periods = Frame.of(frequencies.periods());
        String[] names = periods.labels("period");
        double[] year = periods.numbers("year");
        // The year of a single period is only the mean of its fish's.
        boolean asOne = options.pooled
                || Arrays.stream(year).anyMatch(Double::isNaN)
                || (names.length == 1 && !names[0].contains(Words.exact(year[0])));
        Map<String, Double> years = new HashMap<>();
        IntStream.range(0, names.length).forEach(row -> years.put(names[row], asOne ? Double.NaN : year[row]));
        if (!options.pooled && years.values().stream().distinct().count() < names.length) {
            warnings.note("periods_added", "The periods are added together" + (asOne ? "." : " within each year."));
        }
        return years;
    }

    private static Map<Double, Frame> byYear(Frame table, Map<String, Double> years) {
        String[] period = table.labels("period");
        Map<Double, IntStream.Builder> rows = new TreeMap<>();
        for (int row = 0; row < period.length; row++) {
            rows.computeIfAbsent(years.getOrDefault(period[row], Double.NaN), unused -> IntStream.builder())
                    .add(row);
        }
        Map<Double, Frame> frames = new TreeMap<>();
        rows.forEach((year, own) -> frames.put(year, table.at(own.build().toArray())));
        return frames;
    }

    /** The variance of length over that of its mean, with tows as the units of sampling; infinite without two tows. */
    private static double effectiveFish(Frame byTow) {
        String[] tow = byTow.labels("tow");
        double[] length = byTow.numbers("centre_cm");
        double[] number = byTow.numbers("number");
        double total = Dense.sum(number);
        double mean = Dense.dot(length, number) / total;
        double variance = 0;
        Map<String, Double> pulls = new HashMap<>();
        for (int row = 0; row < tow.length; row++) {
            variance += number[row] / total * Math.pow(length[row] - mean, 2);
            pulls.merge(tow[row], number[row] / total * (length[row] - mean), Double::sum);
        }
        double squares =
                pulls.values().stream().mapToDouble(pull -> pull * pull).sum();
        int tows = pulls.size();
        return tows < 2 || squares == 0 ? Double.POSITIVE_INFINITY : variance / (squares * tows / (tows - 1));
    }
}
