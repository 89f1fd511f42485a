package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.yearclass.growth.internal.input.Clusters;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.ClusterReader;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;

/**
 * Standard errors from the Hessian H of the objective. Least squares is not a likelihood, and fish from one tow are not
 * independent, so the covariance is H⁻¹ (sum g g') H⁻¹, with g what each tow adds to the gradient. A tow moves its own
 * period's proportions directly, and all proportions through the growth parameters. Derivatives are by differences.
 */
public final class Sandwich {
    private static final double STEP = 1e-5;
    private static final double NUDGE = 1e-3;

    /** Zero in the rows of parameters that are fixed or on a bound; NaN if the Hessian is not positive definite. */
    public final double[][] covariance;
    /** [sample][cohort]. */
    public final double[][] proportionVariance;

    final Warnings warnings = new Warnings();

    private final Fitted fit;
    private final double[] x;
    private final int[] free;
    /** [sample][cohort][parameter]: how proportions follow the growth parameters. */
    private final double[][][] following;

    private final double[][] inverse;

    Sandwich(Fitted fit) {
        this.fit = fit;
        x = fit.best.x();
        List<Parameters.Parameter> all = fit.model.parameters().all;
        free = IntStream.range(0, x.length)
                .filter(i -> all.get(i).isFree() && !all.get(i).isOnBound(x[i]))
                .toArray();
        following = new double[fit.samples.size()][fit.options().ages()][x.length];
        covariance = new double[x.length][x.length];
        proportionVariance = new double[following.length][fit.options().ages()];
        inverse = invert(Runner.map("Standard errors", free.length, this::hessianRow));
        List<Clusters> periods = ClusterReader.read(fit.model);
        double overdispersion = SampleFit.overdispersion(fit.samples, Sample::fishMeasured);
        for (double[][] part :
                Runner.map("Standard errors", periods.size(), p -> addPeriod(periods.get(p), overdispersion))) {
            IntStream.range(0, x.length).forEach(i -> Dense.addScaled(covariance[i], 1, part[i], 0, x.length));
        }
        new SquaredTerms(fit.model, new GrowthEquation(fit.model))
                .meanLengths(
                        x,
                        (weight, residual, slopes) -> addSquare(
                                covariance, shiftFrom(slopes.dense(x.length)), Math.pow(2 * weight * residual, 2)));
        for (int s = 0; s < following.length; s++) {
            for (int j = 0; j < following[s].length; j++) {
                proportionVariance[s][j] += variance(following[s][j]);
            }
        }
        long loose = periods.stream().filter(period -> !period.areTows()).count();
        if (loose > 0) {
            warnings.warn(
                    "errors_too_low",
                    "In " + Words.count((double) loose, "period")
                            + " without two known tows, standard errors treat fish as independent, and may be far too low.");
        }
    }

    /** Of a quantity with these derivatives in the parameters. */
    public double variance(double[] slopes) {
        return Arrays.stream(free)
                .mapToDouble(i -> slopes[i] * Dense.dot(covariance[i], slopes))
                .sum();
    }

    private double[] hessianRow(int position) {
        int i = free[position];
        Parameters.Parameter parameter = fit.model.parameters().all.get(i);
        double step =
                Math.min(STEP * (Math.abs(x[i]) + 0.1), Math.min(x[i] - parameter.lower(), parameter.upper() - x[i]));
        double[] row = new double[x.length];
        for (int side : new int[] {-1, 1}) {
            double[] moved = x.clone();
            moved[i] += side * step;
            double[] gradient = new double[x.length];
            Objective objective = new Objective(fit.model, fit.best.proportions());
            objective.evaluate(moved, gradient, new double[0][]);
            Dense.addScaled(row, side / (2 * step), gradient, 0, row.length);
            for (int s = 0; s < following.length; s++) {
                for (int j = 0; j < following[s].length; j++) {
                    following[s][j][i] += side * objective.latestProportions()[s][j] / (2 * step);
                }
            }
        }
        return row;
    }

    private double[][] invert(List<double[]> rows) {
        double[][] full = new double[x.length][x.length];
        if (free.length == 0) {
            return full;
        }
        double[] scale = IntStream.range(0, free.length)
                .mapToDouble(a -> 1 / Math.sqrt(Math.abs(rows.get(a)[free[a]]) + 1e-12))
                .toArray();
        double[][] scaled = new double[free.length][free.length];
        for (int a = 0; a < free.length; a++) {
            for (int b = 0; b < free.length; b++) {
                scaled[a][b] = (rows.get(a)[free[b]] + rows.get(b)[free[a]]) / 2 * (scale[a] * scale[b]);
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(scaled));
        boolean determined = eigen.getRealEigenvalue(free.length - 1) > 1e-8;
        if (!determined) {
            RealVector flat = eigen.getEigenvector(free.length - 1);
            warnings.warn(
                    "not_determined",
                    "There are no standard errors, because the data do not determine "
                            + Words.some(IntStream.range(0, free.length)
                                    .filter(a -> Math.abs(flat.getEntry(a)) >= flat.getLInfNorm() / 2)
                                    .mapToObj(a -> fit.model
                                            .parameters()
                                            .all
                                            .get(free[a])
                                            .label())
                                    .toList())
                            + ".");
        }
        double[][] inverted = determined ? eigen.getSolver().getInverse().getData() : scaled;
        for (int a = 0; a < free.length; a++) {
            for (int b = 0; b < free.length; b++) {
                full[free[a]][free[b]] = determined ? inverted[a][b] * scale[a] * scale[b] : Double.NaN;
            }
        }
        return full;
    }

    private double[] shiftFrom(double[] gradient) {
        return Arrays.stream(inverse)
                .mapToDouble(row -> -Dense.dot(row, gradient))
                .toArray();
    }

    private static void addSquare(double[][] matrix, double[] vector, double weight) {
        for (int i = 0; i < vector.length; i++) {
            Dense.addScaled(matrix[i], weight * vector[i], vector, 0, vector.length);
        }
    }

    /** Gives the period's part of the covariance, and adds the terms of its proportions' variance that involve its own tows. */
    private double[][] addPeriod(Clusters period, double overdispersion) {
        SampleSolver solver = new SampleSolver(fit.model, new GrowthEquation(fit.model));
        int ages = fit.options().ages();
        double[] base = response(period, period.parts().get(0), 0, solver);
        List<double[]> changes = period.parts().stream()
                .map(part -> response(period, part, NUDGE, solver))
                .toList();
        double size = period.size();
        double[] mean = new double[base.length];
        for (int part = 0; part < changes.size(); part++) {
            double[] change = changes.get(part);
            Arrays.setAll(change, i -> (change[i] - base[i]) / NUDGE);
            Dense.addScaled(mean, period.parts().get(part).copies() / size, change, 0, mean.length);
        }
        double[][] total = new double[x.length][x.length];
        for (int part = 0; part < changes.size(); part++) {
            double[] change = changes.get(part);
            Dense.addScaled(change, -1, mean, 0, mean.length);
            double weight = period.parts().get(part).copies() * (period.areTows() ? size / (size - 1) : overdispersion);
            double[] shift = shiftFrom(change);
            addSquare(total, shift, weight);
            for (int at = 0; at < period.samples().length * ages; at++) {
                int s = period.samples()[at / ages];
                double direct = change[x.length + at];
                proportionVariance[s][at % ages] +=
                        weight * direct * (direct + 2 * Dense.dot(following[s][at % ages], shift));
            }
        }
        return total;
    }

    /** With a little more of one part: the period's gradient, followed by each of its samples' proportions. */
    private double[] response(Clusters period, Clusters.Part part, double extra, SampleSolver solver) {
        Runner.stopIfInterrupted();
        int ages = fit.options().ages();
        double[] values = new double[x.length + period.samples().length * ages];
        for (int position = 0; position < period.samples().length; position++) {
            int s = period.samples()[position];
            Sample sample = period.changed(fit.samples.get(s).sample(), position, List.of(part), new double[] {extra});
            SampleLoss loss = new SampleLoss(fit.model, sample);
            double[] proportions = fit.best.proportions()[s].clone();
            solver.solve(x, sample, loss, proportions);
            solver.addGradient(sample, loss, proportions, values);
            System.arraycopy(proportions, 0, values, x.length + position * ages, ages);
        }
        return values;
    }
}
