package org.yearclass.growth.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The aged fish of one source, by period and sex. */
public final class AgedFish {
    /** Fish of one length that were read as this age, or as this age or more, on the date of their sample. */
    public record Reading(int age, boolean orOlder, double lengthCm, double count) {}

    private record Key(String period, int sex) {}

    private record Fish(int age, boolean orOlder, double day, int bin, double count) {}

    private final Map<Key, List<Fish>> bySample = new HashMap<>();
    private final ModelOptions options;
    private final int bins;

    private AgedFish(ModelOptions options, int bins) {
        this.options = options;
        this.bins = bins;
    }

    static AgedFish none() {
        return new AgedFish(new ModelOptions(), 0);
    }

    public static AgedFish of(
            LengthFrequencies frequencies, Classes classes, List<Sex> sexes, ModelOptions options, Warnings warnings) {
        Frame table = Frame.of(frequencies.agedFish());

        AgedFish aged = new AgedFish(options, classes.count());
        String[] period = table.labels("period");
        String[] sexLabel = table.labels("sex");
        double[] age = table.numbers("age");
        double[] day = table.numbers("date");
        double[] centre = table.numbers("centre_cm");
        double[] count = table.numbers("count");
        double[] plusGroup = table.numbers("plus_group");
        double unused = 0;
        for (int row = 0; row < table.size(); row++) {
            int sex = DataReader.sexIndex(sexes, sexLabel[row]);
            Require.that(
                    plusGroup[row] == 0 || age[row] >= options.plusAge,
                    "Ages were read only up to " + Words.exact(age[row]) + "+, so the plus age can be no higher.");
            if (sex < 0 || age[row] < options.firstAge || !classes.holds(centre[row]) || count[row] == 0) {
                unused += count[row];
                continue;
            }

            aged.bySample
                    .computeIfAbsent(new Key(period[row], sex), key -> new ArrayList<>())
                    .add(new Fish(
                            (int) age[row], plusGroup[row] > 0, day[row], classes.indexOf(centre[row]), count[row]));
        }
        if (unused > 0) {
            warnings.warn(
                    "fish_left_out",
                    "Not used, as unsexed, too young or not measured: " + Words.count(unused, "aged fish", "aged fish")
                            + ".");
        }
        return aged;
    }

    /** A period may span a birthday, so a dated fish is placed by its year class. */
    public static int cohortOf(ModelOptions options, double age, double day, int youngestClassOfSample) {
        return Math.min(options.plusAge, ageInSample(options, age, day, youngestClassOfSample)) - options.firstAge;
    }

    private static int ageInSample(ModelOptions options, double age, double day, int youngestClassOfSample) {
        int shift = Double.isNaN(day) ? 0 : youngestClassOfSample - options.birthday.youngestClassOn(day);
        return Math.max(options.firstAge, (int) age + shift);
    }

    /** The fish of one sample, with no plus group but their reader's. */
    public List<Reading> readingsOf(Sample sample) {
        return bySample.getOrDefault(new Key(sample.period(), sample.sex()), List.of()).stream()
                .map(one -> new Reading(
                        ageInSample(options, one.age(), one.day(), sample.yearClass(0)),
                        one.orOlder(),
                        sample.classes().centreCm()[one.bin()],
                        one.count()))
                .toList();
    }

    /** Whether or not their period has a sample. */
    public double count() {
        return bySample.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Fish::count)
                .sum();
    }

    /** Counts by cohort and class. */
    public double[][] countsIn(String period, int sex, int youngestClassOfSample) {
        List<Fish> fish = bySample.getOrDefault(new Key(period, sex), List.of());
        double[][] counts = new double[fish.isEmpty() ? 0 : options.ages()][bins];
        for (Fish one : fish) {
            counts[cohortOf(options, one.age(), one.day(), youngestClassOfSample)][one.bin()] += one.count();
        }
        return counts;
    }
}
