package org.yearclass.assessment.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.NoUTurn;
import org.yearclass.internal.math.SecondDerivatives;
import org.yearclass.internal.math.Symmetric;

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
    static double[][] fromHessian(Supplier<BoxBfgs.Function> target, double[] mode) {
        DMatrixRMaj hessian =
                new SecondDerivatives(target, 1e-4, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).hessian(mode);
        return new Symmetric(hessian)
                .withEigenvalues(curvature -> 1 / Math.sqrt(Math.max(0.2, curvature)))
                .get2DData();
    }

    double[][] factor() {
        return factor;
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
        Symmetric ofGradients = new Symmetric(
                covariance(points.stream().map(NoUTurn.Point::gradient).toList()));
        DMatrixRMaj ofPoints = covariance(points.stream().map(NoUTurn.Point::x).toList());
        // With R the square root of G, M = S S' for S = (R X R)^(1/4) premultiplied by the inverse of R.
        DMatrixRMaj root = ofGradients.withEigenvalues(Math::sqrt);
        DMatrixRMaj inverseRoot = ofGradients.withEigenvalues(value -> 1 / Math.sqrt(value));
        DMatrixRMaj inner = new Symmetric(product(root, ofPoints, root))
                .withEigenvalues(value -> Math.sqrt(Math.sqrt(Math.abs(value))));
        return new Whitened(
                target,
                plain(points.get(points.size() - 1).x()),
                product(new DMatrixRMaj(factor), inverseRoot, inner).get2DData());
    }

    /** The same from points in the target's own coordinates. */
    Whitened refinedAt(List<double[]> plainPoints) {
        DMatrixRMaj inverse = new DMatrixRMaj(factor);
        CommonOps_DDRM.invert(inverse);
        double[][] rows = inverse.get2DData();
        return refined(plainPoints.stream()
                .map(x -> {
                    double[] away = Dense.plus(x, -1, centre);
                    double[] z = Arrays.stream(rows)
                            .mapToDouble(row -> Dense.dot(row, away))
                            .toArray();
                    double[] gradient = new double[z.length];
                    return new NoUTurn.Point(z, new double[0], at(z, gradient), gradient);
                })
                .toList());
    }

    private static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        return CommonOps_DDRM.mult(CommonOps_DDRM.mult(a, b, null), c, null);
    }

    /** Shrunk toward the identity, which is the last estimate of the shape. */
    private static DMatrixRMaj covariance(List<double[]> rows) {
        DMatrixRMaj centred = new DMatrixRMaj(rows.toArray(double[][]::new));
        DMatrixRMaj sums = CommonOps_DDRM.sumCols(centred, null);
        Arrays.setAll(centred.data, i -> centred.data[i] - sums.data[i % centred.numCols] / rows.size());
        DMatrixRMaj covariance = CommonOps_DDRM.multTransA(centred, centred, null);
        CommonOps_DDRM.addEquals(covariance, TRUST, CommonOps_DDRM.identity(centred.numCols));
        CommonOps_DDRM.divide(covariance, rows.size() + TRUST);
        return covariance;
    }
}
