package org.yearclass.composition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.yearclass.InputException;
import org.yearclass.composition.internal.ages.OtolithCounts;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Readings;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Field;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/**
 * How well each reading's zone radii agree with those of otoliths known to be read correctly. The score is the share of
 * those that lie further from their mean, by Mahalanobis distance on the radii that the reading has. Smith (2005) gives
 * the rule but not the distance, so this is a reconstruction.
 */
public final class ConsistencyScores extends Findings {
    private static final long serialVersionUID = 1L;
    private static final List<String> RADII = List.of("radius_1", "radius_2", "radius_3");
    private static final int FEWEST_IN_CALIBRATION = 20;

    private final Frame table;
    private final Samples all;
    private final Samples consistent;

    private ConsistencyScores(Findings findings, Frame table, Samples all, Samples consistent) {
        super(findings);
        this.all = all;
        this.table = table;
        this.consistent = consistent;
    }

    /** Rejects scores under 0.05. The calibration table has {@code radius_1} to {@code radius_3}. */
    public static ConsistencyScores of(Samples samples, Table calibration) {
        return of(samples, calibration, 0.05);
    }

    /**
     * Scores each reading, and rejects those under a score of your own.
     *
     * @param samples whose ages have {@code radius_1} to {@code radius_3}
     * @param calibration the same radii, in the same units, of otoliths that were read correctly
     * @param lowestScore the share of correct readings that would be rejected
     * @return the scores
     * @throws InputException if the radii are missing, or the calibration has under 20 otoliths
     */
    public static ConsistencyScores of(Samples samples, Table calibration, double lowestScore) {
        Require.between("The lowest score", lowestScore, 0, 1);
        Frame ages = SampleFrames.of(samples).ages();
        Require.that(
                RADII.stream().anyMatch(ages::hasValues),
                "Scoring needs the columns radius_1 to radius_3 in the ages.");
        double[] score = scores(ages, Frame.of(calibration));
        int[] kept = ages.rowsWhere(row -> !(score[row] < lowestScore));
        double[] weight = new double[score.length];
        double[] shared = Readings.fishOf(ages.at(kept));
        IntStream.range(0, kept.length).forEach(i -> weight[kept[i]] = shared[i]);
        int unscored = ages.rowsWhere(row -> Double.isNaN(score[row])).length;
        double rejected = 1 - (double) kept.length / score.length;
        Warnings warnings = new Warnings();
        if (rejected > Math.max(0.25, 3 * lowestScore)) {
            warnings.serious(
                    "calibration_does_not_fit",
                    "So many readings fail that the calibration may be in other units, or of another stock.");
        }
        if (unscored > 0) {
            warnings.note(
                    "readings_unscored", "Kept unscored, for lack of radii: " + Words.count(unscored, "reading") + ".");
        }
        String summary = "Consistency scores (" + samples.name() + "): " + (score.length - kept.length) + " of "
                + Words.count(score.length, "reading") + " rejected (" + Words.percent(rejected) + ")";
        return new ConsistencyScores(
                warnings.from(samples)
                        .findings(
                                summary,
                                Rows.settings()
                                        .add("lowest score", lowestScore)
                                        .add("calibration otoliths", calibration.rowCount())),
                ages.with(Field.of("score", Field.Kind.NUMBER, score))
                        .with(Field.of("weight", Field.Kind.NUMBER, weight)),
                samples,
                samples.withAgesWhere(Selection.with(kept)));
    }

    private static double[] scores(Frame ages, Frame calibration) {
        Map<List<String>, ToDoubleFunction<double[]>> scorers = new HashMap<>();
        double[] scores = new double[ages.size()];
        for (int r = 0; r < scores.length; r++) {
            int row = r;
            List<String> present = RADII.stream()
                    .filter(radius -> ages.has(radius) && ages.numbers(radius)[row] > 0)
                    .toList();
            scores[row] = present.isEmpty()
                    ? Double.NaN
                    : scorers.computeIfAbsent(present, radii -> scorer(calibration, radii))
                            .applyAsDouble(radiiOf(ages, present, row));
        }
        return scores;
    }

    private static double[] radiiOf(Frame frame, List<String> radii, int row) {
        return radii.stream()
                .mapToDouble(radius -> frame.numbers(frame.field(radius).name())[row])
                .toArray();
    }

    private static ToDoubleFunction<double[]> scorer(Frame calibration, List<String> radii) {
        double[][] known = IntStream.range(0, calibration.size())
                .mapToObj(row -> radiiOf(calibration, radii, row))
                .filter(row -> Dense.sum(row) > 0)
                .toArray(double[][]::new);
        Require.that(
                known.length >= FEWEST_IN_CALIBRATION,
                "The calibration needs " + FEWEST_IN_CALIBRATION + " otoliths with " + radii + ", and has "
                        + known.length + ".");
        RealMatrix matrix = MatrixUtils.createRealMatrix(known);
        RealVector mean = new ArrayRealVector(IntStream.range(0, radii.size())
                .mapToDouble(c -> StatUtils.mean(matrix.getColumn(c)))
                .toArray());
        SingularValueDecomposition covariance =
                new SingularValueDecomposition(new Covariance(matrix).getCovarianceMatrix());
        Require.that(
                covariance.getInverseConditionNumber() > 1e-10,
                "The calibration's " + radii + " do not vary independently.");
        RealMatrix inverse = covariance.getSolver().getInverse();
        ToDoubleFunction<double[]> distance = row -> {
            RealVector gap = new ArrayRealVector(row).subtract(mean);
            return gap.dotProduct(inverse.operate(gap));
        };
        double[] distances = Arrays.stream(known).mapToDouble(distance).toArray();
        return row -> {
            double own = distance.applyAsDouble(row);
            return (double) Arrays.stream(distances)
                            .filter(other -> other > own)
                            .count()
                    / distances.length;
        };
    }

    /** The ages with each reading's {@code score} and {@code weight}: 0 if rejected, and a half if its otolith keeps two. */
    public Table table() {
        return table.toTable();
    }

    /** The samples without the rejected readings. */
    public Samples samples() {
        return consistent;
    }

    /**
     * What scoring removed in each year, as in Table 2 of Smith (2005).
     *
     * @return for each {@code year}, and {@code scoring} before and after: the {@code trips} and {@code tows} with aged
     *     fish, the {@code otoliths}, and those {@code aged_twice} or more
     */
    public Table byYear() {
        return OtolithCounts.beforeAndAfter(all, consistent).toTable();
    }
}
