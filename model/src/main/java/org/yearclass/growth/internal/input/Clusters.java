package org.yearclass.growth.internal.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;

/**
 * The independent parts of one period's samples: its tows, or single fish where it has fewer than two. A part holds
 * fish of every sex, so that the sexes vary together.
 */
public record Clusters(int[] samples, List<Part> parts, boolean areTows) implements Serializable {
    /** Scaled fish in one class of one of the period's samples, or aged fish of one cohort there (else -1). */
    public record Entry(int sample, int bin, int cohort, double fish) implements Serializable {}

    /** {@code copies} is the number of identical parts that this stands for. */
    public record Part(List<Entry> entries, double copies) implements Serializable {}

    /** Entries of fish in no tow are under "", with the count of fish that each stands for. */
    public static Clusters of(int[] samples, Map<String, List<Entry>> byTow, Map<Entry, Double> fishBehind) {
        if (byTow.size() > 1 && !byTow.containsKey("")) {
            return new Clusters(
                    samples,
                    byTow.values().stream().map(entries -> new Part(entries, 1)).toList(),
                    true);
        }
        return new Clusters(
                samples,
                byTow.values().stream()
                        .flatMap(List::stream)
                        .map(entry -> {
                            double fish = fishBehind.getOrDefault(entry, entry.fish());
                            return new Part(
                                    List.of(new Entry(
                                            entry.sample(), entry.bin(), entry.cohort(), entry.fish() / fish)),
                                    fish);
                        })
                        .toList(),
                false);
    }

    public double size() {
        return parts.stream().mapToDouble(Part::copies).sum();
    }

    /** The sample at this position of {@link #samples}, with each part added this many more times. */
    public Sample changed(Sample sample, int position, List<Part> which, double[] extra) {
        double[] numbers = Arrays.stream(sample.observed())
                .map(share -> share * sample.number())
                .toArray();
        double[][] aged = Arrays.stream(sample.aged()).map(double[]::clone).toArray(double[][]::new);
        for (int part = 0; part < extra.length; part++) {
            for (Entry entry : which.get(part).entries()) {
                if (entry.sample() == samples[position]) {
                    double[] row = entry.cohort() < 0 ? numbers : aged[entry.cohort()];
                    row[entry.bin()] += extra[part] * entry.fish();
                    row[entry.bin()] = row[entry.bin()] < 1e-9 * entry.fish() ? 0 : row[entry.bin()];
                }
            }
        }
        double total = Dense.sum(numbers);
        // A replicate can lose every fish of one sex. That sample then stays as it was, and adds nothing to the catch.
        return total > 0
                ? sample.withObserved(Arrays.stream(numbers).map(n -> n / total).toArray(), total, aged)
                : sample.withObserved(sample.observed(), 0, sample.aged());
    }

    /** How many more times than in the data each part is in a resample. */
    public double[] draw(Draws draws) {
        double[] extra = parts.stream().mapToDouble(part -> -part.copies()).toArray();
        for (int part = 0; part < extra.length; part++) {
            if (areTows) {
                extra[draws.index(extra.length)]++;
            } else {
                extra[part] += draws.poisson(parts.get(part).copies());
            }
        }
        return extra;
    }
}
