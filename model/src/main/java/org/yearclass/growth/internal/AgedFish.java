package org.yearclass.growth.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** The aged fish of one source, by period and sex. */
final class AgedFish {
    private record Key(String period, int sex) {}

    /** {@code youngestClass} is that of age 0 on the day the fish was caught, or NaN if the day is unknown. */
    private record Fish(int age, double youngestClass, int bin, double count) {}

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

    static AgedFish of(
            LengthFrequencies frequencies,
            Classes classes,
            List<Sex> sexes,
            ModelOptions options,
            List<String> warnings) {
        Frame table = Frame.of(frequencies.agedFish());
        Require.that(table.size() > 0, "These length frequencies come with no aged fish.");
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
            if (sex < 0 || age[row] < options.firstAge || Double.isNaN(centre[row])) {
                unused += count[row];
                continue;
            }
            double youngest = Double.isNaN(day[row]) ? day[row] : options.birthday.youngestClassOn(day[row]);
            aged.bySample
                    .computeIfAbsent(new Key(period[row], sex), key -> new ArrayList<>())
                    .add(new Fish((int) age[row], youngest, classes.indexOf(centre[row]), count[row]));
        }
        if (unused > 0) {
            warnings.add("Not used, as unsexed, too young or not measured: "
                    + Words.count(unused, "aged fish", "aged fish") + ".");
        }
        return aged;
    }

    /** Counts by cohort and class. A period may span a birthday, so a fish is placed by its year class. */
    double[][] countsIn(String period, int sex, int youngestClassOfSample) {
        List<Fish> fish = bySample.getOrDefault(new Key(period, sex), List.of());
        double[][] counts = new double[fish.isEmpty() ? 0 : options.ages()][bins];
        for (Fish one : fish) {
            int shift = Double.isNaN(one.youngestClass()) ? 0 : youngestClassOfSample - (int) one.youngestClass();
            int age = Math.max(options.firstAge, Math.min(options.plusAge, one.age() + shift));
            counts[age - options.firstAge][one.bin()] += one.count();
        }
        return counts;
    }
}
