package org.yearclass.advice.internal.options;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.yearclass.advice.internal.projection.FittedStock;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.internal.HoldsDraws;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.fit.StandardErrors;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.math.Symmetric;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/**
 * What is known of an assessment's parameters, and the way to turn that into draws of any figures.
 *
 * <p>A posterior has its own draws. Draws about a best fit would often give a stock that could not have taken its catches,
 * so each figure's log is taken as linear in the parameters, which is the delta method, and is drawn from that.
 *
 * @param points a posterior's draws; or the estimates, then a small step from them along each axis of their covariance
 */
public record Doubt(AssessmentSpec spec, double[][] points, boolean isPosterior, List<Warning> warnings)
        implements Serializable {
    static final int DRAWS = 2000;

    /** In standard errors. */
    private static final double STEP = 0.01;

    /** Figures, by row, for the first lanes of a batch. {@code draw} is the first lane's, or -1 for no random recruitment. */
    interface Figures {
        double[][] at(IntFunction<double[]> parameters, int count, int draw);
    }

    /** One figure: its best estimate or posterior median, and its draws. */
    record Spread(double estimate, double[] draws) {
        Spread times(double factor) {
            return new Spread(
                    estimate * factor,
                    Arrays.stream(draws).map(value -> value * factor).toArray());
        }

        /** Draw by draw, so that the doubt which the two share cancels. */
        Spread over(Spread other) {
            return new Spread(
                    estimate / other.estimate,
                    IntStream.range(0, draws.length)
                            .mapToDouble(d -> draws[d] / other.draws[d])
                            .toArray());
        }

        Spread min(Spread other) {
            return new Spread(
                    Math.min(estimate, other.estimate),
                    IntStream.range(0, draws.length)
                            .mapToDouble(d -> Math.min(draws[d], other.draws[d]))
                            .toArray());
        }

        double quantile(double share) {
            return Replicates.quantile(draws, share);
        }

        double chanceBelow(double level) {
            return (double) Arrays.stream(draws).filter(value -> value < level).count() / draws.length;
        }
    }

    public static Doubt of(Posterior posterior) {
        PosteriorDraws sample = HoldsDraws.sampleOf(posterior);
        int count = Math.min(2 * DRAWS, sample.draws.length);
        double[][] thinned = IntStream.range(0, count)
                .mapToObj(k -> sample.draws[(int) ((long) k * sample.draws.length / count)])
                .toArray(double[][]::new);
        return new Doubt(
                sample.spec, thinned, true, new Warnings().from(posterior).toList());
    }

    public static Doubt of(AssessmentFit fit) {
        FittedStock fitted = FittedStock.of(fit);
        Warnings warnings = new Warnings().addAll(fitted.warnings());
        AssessmentSpec spec = fitted.spec();
        double[] estimates = spec.free().stream().mapToDouble(spec::startOf).toArray();
        List<double[]> points = new ArrayList<>(List.of(estimates));
        if (fit.converged() && estimates.length > 0) {
            for (double[] axis : axes(StandardErrors.at(spec).covariance())) {
                points.add(Dense.plus(estimates, STEP, axis));
            }
        } else {
            warnings.warn(
                    "estimates_taken_as_known",
                    "With no converged fit, this advice takes the parameters as known, and so understates risk.");
        }
        return new Doubt(spec, points.toArray(double[][]::new), false, warnings.toList());
    }

    /** A square root of the covariance. It is found from the correlations, as tonnes and rates differ too much in size. */
    private static double[][] axes(double[][] covariance) {
        int size = covariance.length;
        double[] sd = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(covariance[i][i]))
                .toArray();
        DMatrixRMaj correlations = new DMatrixRMaj(covariance);
        Arrays.setAll(correlations.data, e -> correlations.data[e] / (sd[e / size] * sd[e % size] + Double.MIN_NORMAL));
        DMatrixRMaj root = new Symmetric(correlations).withEigenvalues(value -> Math.sqrt(Math.max(0, value)));
        CommonOps_DDRM.multCols(root, sd);
        return root.get2DData();
    }

    /** With the parameters at their estimates, or their posterior medians. */
    FittedStock central() {
        double[] centre = !isPosterior
                ? points[0]
                : IntStream.range(0, points[0].length)
                        .mapToDouble(i -> Replicates.quantile(Replicates.column(List.of(points), i), 0.5))
                        .toArray();
        return new FittedStock(spec.startingAt(centre), List.of());
    }

    /** With {@code random}, each draw has recruitment of its own. The same seed gives each call the same draws. */
    List<Spread> of(Figures figures, boolean random, Seed seed) {
        if (isPosterior) {
            return medians(inBatches(figures, point -> points[point], points.length, true));
        }
        double[][] near = inBatches(figures, point -> points[point], points.length, false);
        double[][] draws = random
                ? inBatches(figures, point -> points[0], DRAWS, true)
                : Arrays.stream(near)
                        .map(values -> DoubleStream.generate(() -> values[0])
                                .limit(DRAWS)
                                .toArray())
                        .toArray(double[][]::new);
        double[][] slopes = Arrays.stream(near).map(Doubt::logSlopes).toArray(double[][]::new);
        for (int d = 0; d < DRAWS; d += 2) {
            double[] z = DoubleStream.generate(new Draws(seed.stream(d))::normal)
                    .limit(points.length - 1L)
                    .toArray();
            // Opposite pairs centre the draws on the estimate.
            for (int figure = 0; figure < near.length; figure++) {
                double factor = Math.exp(Dense.dot(slopes[figure], z));
                draws[figure][d] *= factor;
                draws[figure][d + 1] /= factor;
            }
        }
        return random
                ? medians(draws)
                : IntStream.range(0, near.length)
                        .mapToObj(figure -> new Spread(near[figure][0], draws[figure]))
                        .toList();
    }

    private static double[] logSlopes(double[] near) {
        return Arrays.stream(near, 1, near.length)
                .map(value -> Math.log(value / near[0]) / STEP)
                .map(slope -> Double.isFinite(slope) ? slope : 0)
                .toArray();
    }

    private static List<Spread> medians(double[][] draws) {
        return Arrays.stream(draws)
                .map(values -> new Spread(Replicates.quantile(values, 0.5), values))
                .toList();
    }

    private static double[][] inBatches(Figures figures, IntFunction<double[]> point, int count, boolean random) {
        List<double[][]> batches = IntStream.iterate(0, first -> first < count, first -> first + Batch.LANES)
                .mapToObj(first -> figures.at(
                        lane -> point.apply(Math.min(count - 1, first + lane)),
                        Math.min(Batch.LANES, count - first),
                        random ? first : -1))
                .toList();
        return IntStream.range(0, batches.get(0).length)
                .mapToObj(row -> batches.stream()
                        .flatMapToDouble(batch -> Arrays.stream(batch[row]))
                        .toArray())
                .toArray(double[][]::new);
    }
}
