package org.yearclass.assessment.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.NoUTurn;

/** A target in the coordinates z of centre + factor z, which make it about standard normal. For one thread. */
final class Whitened implements BoxBfgs.Function {
    /** How many draws the last estimate of the shape counts as. */
    private static final double TRUST = 10;

    private final BoxBfgs.Function target;
    private final double[] centre;
    private final double[][] factor;
    private final double[] plainGradient;

    Whitened(BoxBfgs.Function target, double[] centre, double[][] factor) {
        this.target = target;
        this.centre = centre;
        this.factor = factor;
        plainGradient = new double[centre.length];
    }

    /** The inverse square root of the Hessian. A flat prior on a logit has the curvature 0.5, so much less is not believed. */
    static double[][] fromHessian(BoxBfgs.Function target, double[] mode) {
        RealMatrix hessian = new Array2DRowRealMatrix(mode.length, mode.length);
        for (int i = 0; i < mode.length; i++) {
            double[][] gradients = new double[2][mode.length];
            for (int side = 0; side < 2; side++) {
                double[] moved = mode.clone();
                moved[i] += side == 0 ? 1e-4 : -1e-4;
                target.at(moved, gradients[side]);
            }
            hessian.setRow(
                    i,
                    IntStream.range(0, mode.length)
                            .mapToDouble(j -> (gradients[0][j] - gradients[1][j]) / 2e-4)
                            .map(value -> Double.isFinite(value) ? value : 0)
                            .toArray());
        }
        return apply(hessian, curvature -> 1 / Math.sqrt(Math.max(0.2, curvature)))
                .getData();
    }

    private static RealMatrix apply(RealMatrix symmetric, DoubleUnaryOperator toEigenvalues) {
        EigenDecomposition eigen =
                new EigenDecomposition(symmetric.add(symmetric.transpose()).scalarMultiply(0.5));
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigen.getRealEigenvalues())
                        .map(toEigenvalues)
                        .toArray()))
                .multiply(eigen.getVT());
    }

    double[] plain(double[] z) {
        double[] x = centre.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] += Dense.dot(factor[i], z);
        }
        return x;
    }

    @Override
    public double at(double[] z, double[] gradient) {
        double value = target.at(plain(z), plainGradient);
        Arrays.fill(gradient, 0);
        for (int i = 0; i < z.length; i++) {
            Dense.addScaled(gradient, plainGradient[i], factor[i], 0, z.length);
        }
        return value;
    }

    /**
     * Centred on the last of these points, with the covariance M that solves M G M = X, for X and G the covariances of the
     * points and their gradients. For a normal target that is exact with few draws, where X alone is noisy.
     */
    Whitened refined(List<NoUTurn.Point> points) {
        RealMatrix ofGradients =
                covariance(points.stream().map(NoUTurn.Point::gradient).toList());
        RealMatrix root = apply(ofGradients, Math::sqrt);
        RealMatrix inner = apply(
                root.multiply(covariance(points.stream().map(NoUTurn.Point::x).toList()))
                        .multiply(root),
                value -> Math.sqrt(Math.sqrt(Math.abs(value))));
        return new Whitened(
                target,
                plain(points.get(points.size() - 1).x()),
                new Array2DRowRealMatrix(factor, false)
                        .multiply(MatrixUtils.inverse(root))
                        .multiply(inner)
                        .getData());
    }

    private static RealMatrix covariance(List<double[]> rows) {
        int size = rows.get(0).length;
        double[] mean = new double[size];
        rows.forEach(row -> Dense.addScaled(mean, 1.0 / rows.size(), row, 0, size));
        double[][] sums = new double[size][size];
        for (double[] row : rows) {
            double[] centred = row.clone();
            Dense.addScaled(centred, -1, mean, 0, size);
            for (int i = 0; i < size; i++) {
                Dense.addScaled(sums[i], centred[i], centred, 0, size);
            }
        }
        return new Array2DRowRealMatrix(sums, false)
                .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(TRUST))
                .scalarMultiply(1 / (rows.size() + TRUST));
    }
}
