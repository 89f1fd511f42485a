package org.yearclass.catchrates.internal.glm;

import java.util.Arrays;
import java.util.Map;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;

/** Fits models on one design by Newton's method. Every loss is convex, so halving a step is enough to reach the minimum. */
public final class Glm {
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 40;
    /** The search ends after a step that was expected to take less than this share off the first deviance. */
    private static final double TOLERANCE = 1e-12;

    private final Design design;
    private final Map<Integer, double[]> aliases;

    /** Coefficients of aliased columns are 0. {@code eta} is the linear predictor. */
    public record Fit(
            Glm glm,
            Loss loss,
            double[] coefficients,
            double[] eta,
            double deviance,
            double nullDeviance,
            boolean converged) {
        /** Pearson's chi-square over its degrees of freedom. */
        public double pearsonDispersion() {
            return loss.chiSquare(eta) / (eta.length - glm.rank());
        }
    }

    public Glm(Design design) {
        this.design = design;
        aliases = Aliases.of(design);
    }

    public Design design() {
        return design;
    }

    /** For each column that earlier ones already hold, the multiples of them that make it. */
    public Map<Integer, double[]> aliases() {
        return aliases;
    }

    public int rank() {
        return design.width() - aliases.size();
    }

    public Fit fit(Loss loss) {
        double[] start = new double[design.width()];
        start[0] = loss.constant();
        return fit(loss, start);
    }

    public Fit fit(Loss loss, double[] start) {
        double[] score = new double[design.rows()];
        double[] curvature = new double[design.rows()];
        double[] eta = new double[design.rows()];
        Arrays.fill(eta, loss.constant());
        double nullDeviance = loss.deviance(eta, score, curvature);
        double[] coefficients = start;
        eta = design.times(start);
        double deviance = loss.deviance(eta, score, curvature);
        boolean converged = false;
        for (int step = 0; step < MOST_STEPS && !converged; step++) {
            Runner.stopIfInterrupted();
            double[] gradient = design.transposeTimes(score);
            double[] direction = solve(factor(curvature), gradient);
            converged = Dense.dot(gradient, direction) <= TOLERANCE * Math.abs(nullDeviance);
            double[] from = coefficients;
            double before = deviance;
            for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
                coefficients = Dense.plus(from, Math.scalb(1.0, -halvings), direction);
                eta = design.times(coefficients);
                deviance = loss.deviance(eta, score, curvature);
                if (deviance <= before + 1e-10 * Math.abs(nullDeviance)) {
                    break;
                }
            }
        }
        return new Fit(this, loss, coefficients, eta, deviance, nullDeviance, converged);
    }

    /** dispersion x (X'WX)^-1, with the expected information as W. */
    public double[][] covariance(Fit fit, double dispersion) {
        double[][] lower = factor(fit.loss().information(fit.eta()));
        double[][] covariance = new double[lower.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] unit = new double[lower.length];
            unit[i] = dispersion;
            covariance[i] = solve(lower, unit);
        }
        return covariance;
    }

    private double[][] factor(double[] weights) {
        double[][] matrix = design.crossProduct(weights);
        for (int aliased : aliases.keySet()) {
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][aliased] = 0;
                matrix[aliased][i] = 0;
            }
            matrix[aliased][aliased] = 1;
        }
        Dense.cholesky(matrix, matrix.length, matrix.length);
        return matrix;
    }

    private double[] solve(double[][] lower, double[] right) {
        double[] solution = right.clone();
        aliases.keySet().forEach(aliased -> solution[aliased] = 0);
        Dense.solve(lower, lower.length, solution);
        return solution;
    }
}
