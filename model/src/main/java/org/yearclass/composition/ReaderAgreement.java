package org.yearclass.composition;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.InputException;
import org.yearclass.composition.internal.ages.AgeingError;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Readings;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import tech.tablesaw.api.Table;

/** How well the readings of otoliths that were read more than once agree. */
public final class ReaderAgreement extends Findings {
    private static final long serialVersionUID = 1L;
    private static final int FEW_OTOLITHS = 50;

    /** Each otolith's ages, in the order of their {@code reading} labels. */
    private final List<int[]> otoliths;

    private final int youngest;
    private final int oldest;
    private final double errorCv;

    private ReaderAgreement(Findings findings, List<int[]> otoliths, double[] allAges) {
        super(findings);
        this.otoliths = otoliths;
        youngest = (int) StatUtils.min(allAges);
        oldest = (int) StatUtils.max(allAges);
        errorCv = AgeingError.estimateCv(otoliths, youngest, oldest);
    }

    /**
     * Compares the readings of each otolith that was read more than once.
     *
     * @param samples in which readings of one otolith share their {@code tow} and {@code fish}
     * @return their agreement
     * @throws InputException if no otolith was read twice
     */
    public static ReaderAgreement of(Samples samples) {
        Frame ages = SampleFrames.of(samples).ages();
        int[] otolith = Readings.otolithOf(ages);
        String[] reading = ages.labels("reading");
        List<String> order = NaturalOrder.distinct(Arrays.asList(reading));
        double[] age = ages.numbers("age");
        double[] count = ages.numbers("count");
        List<int[]> repeated = IntStream.range(0, otolith.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> order.indexOf(reading[row])))
                .collect(Collectors.groupingBy(row -> otolith[row], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rows -> rows.size() > 1)
                .flatMap(rows -> Collections.nCopies(
                        (int) Math.min(100_000, Math.round(count[rows.get(0)])),
                        rows.stream().mapToInt(row -> (int) age[row]).toArray())
                        .stream())
                .toList();
        Require.that(
                !repeated.isEmpty(), "No otolith was read twice. Give each reading a row, with the same tow and fish.");
        Warnings warnings = new Warnings().from(samples);
        if (repeated.size() < FEW_OTOLITHS) {
            warnings.warn(
                    "small_sample", "Under " + FEW_OTOLITHS + " otoliths were read twice, so these figures are rough.");
        }
        return new ReaderAgreement(
                warnings.findings(
                        "Reader agreement (" + samples.name() + "): " + Words.count(repeated.size(), "otolith")
                                + " read more than once",
                        Rows.settings()
                                .add("data", samples.name())
                                .add("first reading", order.isEmpty() ? "the first row" : order.get(0))),
                repeated,
                age);
    }

    private double average(ToDoubleFunction<double[]> ofOtolith) {
        return otoliths.stream()
                .map(ages -> Arrays.stream(ages).asDoubleStream().toArray())
                .mapToDouble(ofOtolith)
                .average()
                .orElseThrow();
    }

    private static double relative(double spread, double[] ages) {
        return spread == 0 ? 0 : spread / StatUtils.mean(ages);
    }

    /**
     * One row, in fractions: exact {@code agreement}; {@code average_error}, the mean absolute deviation over the mean
     * age; {@code cv}, the standard deviation over it; and {@code error_cv}, which {@link #ageingError()} uses.
     */
    public Table table() {
        return new Rows("reader_agreement")
                .integer("otoliths")
                .number("agreement", "average_error", "cv", "error_cv")
                .add(
                        otoliths.size(),
                        average(ages -> StatUtils.min(ages) == StatUtils.max(ages) ? 1 : 0),
                        average(ages -> relative(
                                Arrays.stream(ages)
                                        .map(age -> Math.abs(age - StatUtils.mean(ages)))
                                        .average()
                                        .orElseThrow(),
                                ages)),
                        average(ages -> relative(Replicates.sd(ages), ages)),
                        errorCv)
                .toTable();
    }

    /**
     * Shows whether later readings are older or younger than the first.
     *
     * @return for each age at the first reading, the mean of the later ones, with a t interval whose {@code
     *     interval_level} is 0.95
     */
    public Table ageBias() {
        Rows rows = new Rows("age_bias").integer("first_age", "otoliths").number("mean_later_age", "lower", "upper");
        otoliths.stream()
                .collect(Collectors.groupingBy(ages -> ages[0], TreeMap::new, Collectors.toList()))
                .forEach((first, group) -> {
                    double[] later = group.stream()
                            .mapToDouble(ages ->
                                    Arrays.stream(ages).skip(1).average().orElseThrow())
                            .toArray();
                    double half = Replicates.t95(later.length - 1) * Replicates.sd(later) / Math.sqrt(later.length);
                    rows.add(
                            first,
                            later.length,
                            StatUtils.mean(later),
                            StatUtils.mean(later) - half,
                            StatUtils.mean(later) + half);
                });
        return rows.toFrame().withIntervalLevel(0.95).toTable();
    }

    /**
     * The ageing error that an assessment takes, if readings are unbiased.
     *
     * @return the {@code probability} of each {@code observed_age} given the {@code true_age}
     */
    public Table ageingError() {
        double[][] matrix = AgeingError.matrix(errorCv, youngest, oldest);
        Rows rows = new Rows("ageing_error").integer("true_age", "observed_age").number("probability");
        for (int truth = 0; truth < matrix.length; truth++) {
            for (int read = 0; read < matrix.length; read++) {
                rows.add(youngest + truth, youngest + read, matrix[truth][read]);
            }
        }
        return new Warnings().from(this).attachedTo(rows.toTable());
    }
}
