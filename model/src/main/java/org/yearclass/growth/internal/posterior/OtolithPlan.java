package org.yearclass.growth.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.LengthGrid;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/**
 * How many more otoliths would settle the ages, and from which lengths.
 *
 * <p>They are shared equally among the samples, and within one in proportion to a class's fish times the s.d. of their
 * age (Neyman's allocation). A key from them measures the proportions with a known covariance R / n. What doubt would be
 * left follows from the linear Bayes update of the posterior, by a sample's own key or by all the keys pooled.
 */
final class OtolithPlan {
    /** The share of fish at the wrong age that counts as settled. */
    private static final double SETTLED = 0.1;

    private static final int[] SIZES = {0, 50, 75, 100, 150, 200, 300, 400, 600, 800, 1200, 2000, 3000, 5000};

    /** An otolith counts as this much, as real keys are more ragged than the draws' and the update is only linear. */
    private static final double WORTH = 0.5;

    private static final int BANDS = 4;

    private record Band(double fromCm, double toCm, int otoliths) {}

    /** What a key with error covariance {@code noise} / n can tell of one sample's ages; {@code between} links them. */
    private record Update(RealMatrix between, RealMatrix measured, RealMatrix noise) {
        double[] varianceRemoved(double otoliths) {
            RealMatrix total = measured.add(noise.scalarMultiply(1 / otoliths))
                    // Proportions sum to 1, so both matrices are singular.
                    .add(MatrixUtils.createRealIdentityMatrix(noise.getRowDimension())
                            .scalarMultiply(1e-8));
            return diagonal(
                    between.multiply(new LUDecomposition(total, 0).getSolver().solve(between.transpose())));
        }
    }

    private final FinishedRun run;
    private final List<double[]> variances = new ArrayList<>();
    private final List<Update> own = new ArrayList<>();
    private final List<Update> pooled = new ArrayList<>();
    /** The share of the otoliths for each length class, by its centre and width. */
    private final TreeMap<Double, double[]> shareAndWidth = new TreeMap<>();

    private final int needed;

    /** Where the ages are not {@code determined}, the plan at least halves the share at the wrong age. */
    OtolithPlan(FinishedRun run, boolean determined) {
        this.run = run;
        int samples = run.samples().size();
        List<double[][]> draws = run.samples().stream()
                .map(sample -> centred(run.judged().grouped(sample.inSample)))
                .toList();
        double[][] meanOfSamples = IntStream.range(0, draws.get(0).length)
                .mapToObj(draw ->
                        SampleDraws.mean(draws.stream().map(rows -> rows[draw]).toArray(double[][]::new)))
                .toArray(double[][]::new);
        List<RealMatrix> noises =
                IntStream.range(0, samples).mapToObj(this::keyNoise).toList();
        RealMatrix pooledNoise =
                noises.stream().reduce(RealMatrix::add).orElseThrow().scalarMultiply(1.0 / samples);
        RealMatrix pooledCovariance = covariance(meanOfSamples, meanOfSamples);
        for (int s = 0; s < samples; s++) {
            RealMatrix covariance = covariance(draws.get(s), draws.get(s));
            variances.add(diagonal(covariance));
            own.add(new Update(covariance, covariance, noises.get(s).scalarMultiply(samples)));
            pooled.add(new Update(covariance(draws.get(s), meanOfSamples), pooledCovariance, pooledNoise));
        }
        double target = determined ? SETTLED : Math.min(SETTLED, misagedAfter(0) / 2);
        needed = IntStream.of(SIZES)
                .filter(size -> misagedAfter(size) <= target)
                .findFirst()
                .orElse(SIZES[SIZES.length - 1]);
    }

    private static double[][] centred(double[][] rows) {
        double[] mean = SampleDraws.mean(rows);
        return Arrays.stream(rows).map(row -> Dense.plus(row, -1, mean)).toArray(double[][]::new);
    }

    private static RealMatrix covariance(double[][] first, double[][] second) {
        return MatrixUtils.createRealMatrix(first)
                .transpose()
                .multiply(MatrixUtils.createRealMatrix(second))
                .scalarMultiply(1.0 / first.length);
    }

    private static double[] diagonal(RealMatrix matrix) {
        return IntStream.range(0, matrix.getRowDimension())
                .mapToDouble(i -> matrix.getEntry(i, i))
                .toArray();
    }

    /** R = sum over classes of q² / f (diag(key) - key key'), for a class's share q of the fish and f of the otoliths. */
    private RealMatrix keyNoise(int s) {
        SampleDraws sample = run.samples().get(s);
        BinnedSample lengths = run.model().samples().get(s);
        LengthGrid grid = run.model().gridOf(lengths);
        double[][] key = run.judged().grouped(sample.key);
        double[] weight = IntStream.range(0, key.length)
                .mapToDouble(bin ->
                        lengths.observed()[bin] * Math.sqrt(Math.max(1e-4, 1 - Dense.dot(key[bin], key[bin]))))
                .toArray();
        RealMatrix noise = MatrixUtils.createRealMatrix(key[0].length, key[0].length);
        for (int bin = 0; bin < key.length; bin++) {
            if (weight[bin] > 0) {
                double share = weight[bin] / Dense.sum(weight);
                shareAndWidth.computeIfAbsent(grid.centreCm(bin), cm -> new double[] {0, grid.widthCm()})[0] +=
                        share / run.samples().size();
                RealMatrix halfGrouped =
                        MatrixUtils.createRealMatrix(run.judged().grouped(sample.keyProducts[bin]));
                RealMatrix products = MatrixUtils.createRealMatrix(
                        run.judged().grouped(halfGrouped.transpose().getData()));
                noise = noise.add(MatrixUtils.createRealDiagonalMatrix(key[bin])
                        .subtract(products)
                        .scalarMultiply(Math.pow(lengths.observed()[bin], 2) / share));
            }
        }
        return noise;
    }

    /** A normal error's mean size is sqrt(2 / pi) of its s.d., and half of the summed sizes is the share misaged. */
    private double misagedAfter(int otoliths) {
        double sum = 0;
        for (int s = 0; s < variances.size(); s++) {
            double[] variance = variances.get(s);
            double[] byOwn = otoliths > 0 ? own.get(s).varianceRemoved(WORTH * otoliths) : new double[variance.length];
            double[] byPooled = otoliths > 0 ? pooled.get(s).varianceRemoved(WORTH * otoliths) : byOwn;
            for (int age = 0; age < variance.length; age++) {
                sum += Math.sqrt(Math.max(0, variance[age] - Math.max(byOwn[age], byPooled[age])) / (2 * Math.PI));
            }
        }
        return sum / variances.size();
    }

    /** Ranges of length with about equal shares of the otoliths. */
    private List<Band> bands() {
        List<Band> bands = new ArrayList<>();
        double below = 0;
        int placed = 0;
        double from = shareAndWidth.firstKey() - shareAndWidth.firstEntry().getValue()[1] / 2;
        for (var bin : shareAndWidth.entrySet()) {
            below += bin.getValue()[0];
            int upToHere = (int) Math.round(needed * below);
            boolean last = bin.getKey().equals(shareAndWidth.lastKey());
            boolean full = bands.size() + 1 < BANDS && below * BANDS >= bands.size() + 1;
            if ((last || full) && upToHere > placed) {
                double to = bin.getKey() + bin.getValue()[1] / 2;
                bands.add(new Band(from, to, upToHere - placed));
                from = to;
                placed = upToHere;
            }
        }
        return bands;
    }

    Frame table() {
        Rows rows = new Rows("otolith_plan")
                .number("from_cm", "to_cm")
                .integer("otoliths")
                .number("misaged_after");
        double after = misagedAfter(needed);
        bands().forEach(band -> rows.add(band.fromCm, band.toCm, band.otoliths, after));
        return rows.toFrame();
    }

    String inWords() {
        return "Ageing about " + Words.count(needed, run.data().agedFish() > 0 ? "more otolith" : "otolith")
                + (variances.size() > 1 ? ", shared among the samples," : "")
                + " should cut the share at the wrong age to about "
                + Verdict.roughPercent(misagedAfter(needed)) + ": "
                + bands().stream()
                        .map(band -> band.otoliths + " from fish of " + Words.rounded(band.fromCm, 3) + " to "
                                + Words.rounded(band.toCm, 3) + " cm")
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
