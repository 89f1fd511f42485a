package org.yearclass.composition.internal.keys;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.composition.internal.ages.AgeLayout;

/** A set of keys applied to numbers at length: Francis (2011), equations 10 and 11. */
final class AppliedKeys {
    /** Takes the fish of one group, class and age. */
    interface Cells {
        void accept(int group, int bin, int age, double fish);
    }

    final List<Key> keys;
    /** [group][class][age]. */
    final List<double[][]> proportions;

    private final KeyData data;
    private final List<String> periods;

    AppliedKeys(KeyData data, KeyOptions options, List<Key> keys) {
        this.data = data;
        periods = List.copyOf(data.timeOfPeriod.keySet());
        this.keys = keys;
        int shortAge = options.ageOfShortFish == null ? -1 : options.ageOfShortFish - data.layout.firstAge();
        proportions = keys.stream()
                .map(key -> key.proportions(options.gaps, shortAge))
                .toList();
    }

    void forEach(double[] atLength, Cells cells) {
        int bins = data.bins.count();
        for (int slot = 0; slot < atLength.length; slot++) {
            double[] row = proportions.get(slot / bins)[slot % bins];
            for (int age = 0; age < row.length && atLength[slot] > 0; age++) {
                if (row[age] > 0) {
                    cells.accept(slot / bins, slot % bins, age, atLength[slot] * row[age]);
                }
            }
        }
    }

    double[] numbersAtAge(double[] atLength) {
        AgeLayout layout = data.layout;
        double[] numbers = new double[layout.size()];
        forEach(
                atLength,
                (group, bin, age, fish) -> numbers[
                        layout.index(
                                data.groups.get(group).year(),
                                data.groups.get(group).sex(),
                                layout.firstAge() + age)] += fish);
        return numbers;
    }

    /** For each period, sex and age, laid out as years are: the sums of fish, and of fish times length and length². */
    double[][] moments() {
        AgeLayout layout = data.layout;
        double[][] sums = new double[3][periods.size() * layout.sizeOfYear()];
        int[] period = data.groups.stream()
                .mapToInt(group -> periods.indexOf(group.period()))
                .toArray();
        double[] centres = IntStream.range(0, data.bins.count())
                .mapToDouble(data.bins::centreCm)
                .toArray();
        forEach(data.scaled, (group, bin, age, fish) -> {
            int index = layout.index(period[group], data.groups.get(group).sex(), layout.firstAge() + age);
            double cm = keys.get(group).meanCm(bin, age, centres[bin]);
            sums[0][index] += fish;
            sums[1][index] += fish * cm;
            sums[2][index] += fish * cm * cm;
        });
        return sums;
    }

    double[] meanLengths() {
        double[][] sums = moments();
        return IntStream.range(0, sums[0].length)
                .mapToDouble(index -> sums[1][index] / sums[0][index])
                .toArray();
    }
}
