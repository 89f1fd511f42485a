package org.yearclass.composition.internal.lengths;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.data.internal.FishRows;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** The precision of scaled length frequencies and their sex ratios. Numbers lie by period, then sex, then class. */
public final class LengthPrecision {
    private final List<String> periods;
    private final int bins;
    private final int sizeOfPeriod;
    private final double[] proportions;
    private final List<double[]> replicates;

    public LengthPrecision(
            ScaledLengths lengths, List<String> periods, int replicateCount, Levels levels, long seedValue) {
        this.periods = periods;
        bins = lengths.bins().count();
        sizeOfPeriod = FishRows.SEXES.size() * bins;
        FishRows fish = lengths.sampled().fish;
        Map<String, Integer> position = new HashMap<>();
        periods.forEach(period -> position.put(period, position.size()));
        double[] numbers = new double[periods.size() * sizeOfPeriod];
        int[] slots = new int[fish.size()];
        for (int row = 0; row < slots.length; row++) {
            slots[row] = lengths.factorOf(row) > 0
                    ? index(
                            position.getOrDefault(lengths.periodOfFish()[row], 0),
                            fish.sex()[row],
                            lengths.bins().indexOf(fish.lengthCm()[row]))
                    : -1;
            if (slots[row] >= 0) {
                numbers[slots[row]] += lengths.factorOf(row) * fish.count()[row];
            }
        }
        proportions = shares(numbers);
        if (replicateCount == 0) {
            replicates = List.of();
            return;
        }
        Replicates.requireRoom(replicateCount, numbers.length);
        LengthResampler resampler =
                new LengthResampler(lengths, slots, numbers.length, levels, lengths.sampled().warnings);
        Seed seed = Seed.of("length-frequency bootstrap", seedValue);
        replicates = Runner.map(
                "Bootstrap",
                replicateCount,
                index -> shares(resampler.draw(seed.stream(index)).numbers()));
    }

    private int index(int period, int sex, int bin) {
        return period * sizeOfPeriod + sex * bins + bin;
    }

    private double[] shares(double[] numbers) {
        for (int from = 0; from < numbers.length; from += sizeOfPeriod) {
            double total = Dense.sum(numbers, from, from + sizeOfPeriod);
            for (int i = from; i < from + sizeOfPeriod; i++) {
                numbers[i] /= total;
            }
        }
        return numbers;
    }

    public double cv(int period, int sex, int bin) {
        int index = index(period, sex, bin);
        return proportions[index] > 0
                ? Replicates.sd(Replicates.column(replicates, index)) / proportions[index]
                : Double.NaN;
    }

    public Frame table() {
        Rows rows = new Rows("precision").text("period").number("mean_weighted_cv", "effective_n");
        for (int period = 0; period < periods.size(); period++) {
            int from = period * sizeOfPeriod;
            double cv = IntStream.range(from, from + sizeOfPeriod)
                    .filter(i -> proportions[i] > 0)
                    .mapToDouble(i -> Replicates.sd(Replicates.column(replicates, i)))
                    .sum();
            rows.add(
                    periods.get(period),
                    cv,
                    Replicates.effectiveSize(Arrays.copyOfRange(proportions, from, from + sizeOfPeriod), cv));
        }
        return rows.toFrame();
    }

    public Frame sexRatio() {
        Rows rows = new Rows("sex_ratio").text("period").number("proportion_male", "lower", "upper");
        for (int period = 0; period < periods.size(); period++) {
            int from = period * sizeOfPeriod;
            ToDoubleFunction<double[]> male =
                    shares -> Dense.sum(shares, from, from + bins) / Dense.sum(shares, from, from + 2 * bins);
            double[] values = replicates.stream()
                    .mapToDouble(male)
                    .filter(Double::isFinite)
                    .toArray();
            rows.add(
                    periods.get(period),
                    male.applyAsDouble(proportions),
                    Replicates.quantile(values, 0.025),
                    Replicates.quantile(values, 0.975));
        }
        return rows.toFrame();
    }
}
