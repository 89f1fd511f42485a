package org.yearclass.growth.internal.input;

import java.io.Serializable;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.data.Sex;
import org.yearclass.internal.Warning;

/** Everything that a length model is fitted to. Year classes run from {@code firstCohort} to {@code lastCohort}. */
public record ModelData(
        List<Sample> samples,
        List<MeanLength> meanLengths,
        List<Sex> sexes,
        List<String> stocks,
        int firstCohort,
        int lastCohort,
        double medianCm,
        List<Warning> warnings)
        implements Serializable {

    public record MeanLength(int source, double epochDay, double time, int sex, int age, double lengthCm)
            implements Serializable {
        public int yearClass() {
            return (int) Math.floor(time) - age;
        }
    }

    static ModelData of(
            List<Sample> samples,
            List<MeanLength> means,
            List<Sex> sexes,
            List<String> stocks,
            ModelOptions options,
            List<Warning> warnings) {
        IntSummaryStatistics cohorts = IntStream.concat(
                        samples.stream()
                                .flatMapToInt(
                                        s -> IntStream.of(s.yearClass(options.firstAge), s.yearClass(options.plusAge))),
                        means.stream().mapToInt(MeanLength::yearClass))
                .summaryStatistics();
        return new ModelData(
                List.copyOf(samples),
                List.copyOf(means),
                sexes,
                stocks,
                cohorts.getMin(),
                cohorts.getMax(),
                quantileCm(samples, 0.5),
                List.copyOf(warnings));
    }

    public ModelData with(List<Sample> others, List<MeanLength> means) {
        return new ModelData(others, means, sexes, stocks, firstCohort, lastCohort, medianCm, warnings);
    }

    public int cohorts() {
        return lastCohort - firstCohort + 1;
    }

    /** The last growth year that any sample reaches. */
    public int lastYear() {
        return (int) Math.max(
                samples.stream().mapToDouble(Sample::time).max().orElseThrow(),
                meanLengths.stream().mapToDouble(MeanLength::time).max().orElse(0));
    }

    /** The length below which this share of the fish lie, every sample counting alike. */
    public double quantileCm(double share) {
        return quantileCm(samples, share);
    }

    private static double quantileCm(List<Sample> samples, double share) {
        List<double[]> points = samples.stream()
                .flatMap(s -> IntStream.range(0, s.classes().count())
                        .filter(bin -> s.observed()[bin] > 0)
                        .mapToObj(bin -> new double[] {s.classes().centreCm()[bin], s.observed()[bin]}))
                .sorted((a, b) -> Double.compare(a[0], b[0]))
                .toList();
        double below = 0;
        for (double[] point : points) {
            below += point[1] / samples.size();
            if (below >= share) {
                return point[0];
            }
        }
        return points.get(points.size() - 1)[0];
    }
}
