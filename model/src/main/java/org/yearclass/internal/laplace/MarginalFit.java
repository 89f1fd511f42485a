package org.yearclass.internal.laplace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Symmetric;
import org.yearclass.run.internal.Runner;

/** The fixed effects that minimise a {@link Laplace} objective, with their covariance and what is wrong with each. */
public final class MarginalFit {
    /** What the fit says of a fixed effect. */
    public enum Status {
        ESTIMATED,
        ON_A_BOUND,
        /** Its standard error is so wide that the estimate means nothing. */
        UNDETERMINED,
        /** It has a part in a direction in which the objective curves downward. */
        NOT_A_MINIMUM
    }

    /** {@link BoxBfgs} wants ranges of about 1. On this scale its longest step is a little over 1. */
    private static final double SCALE = 4;

    /** No standard error is taken as more than 100. */
    private static final double LEAST_CURVATURE = 1e-4;

    /** On a log scale, the 95% interval of such an estimate spans a factor of over 100,000. */
    private static final double WIDEST_ERROR = 3;

    /** The squared distance to the minimum, in standard errors, within which the Hessian is kept. */
    private static final double CLOSE = 1e-5;

    /** The first search need only come close enough for the Hessian. */
    private static final double ROUGH = 1e-3;

    private static final double DIFFERENCE = 1e-4;
    private static final int FIRST_EVALUATIONS = 4;
    private static final int MOST_EVALUATIONS = 2000;
    private static final int MOST_ROUNDS = 6;

    final Laplace laplace;
    private final List<FixedEffect> effects;
    private final int size;
    private final BoxBfgs search;
    private final double[] gradient;
    private final Status[] statuses;
    private double[] estimates;
    private double[] lastEvaluated = {Double.NaN};
    private double[][] covariance;
    private double objective;
    private boolean converged;
    private boolean positive;
    private int evaluations;

    private MarginalFit(Laplace laplace) {
        this.laplace = laplace;
        effects = laplace.fixedEffects();
        size = effects.size();
        gradient = new double[size];
        statuses = new Status[size];
        Arrays.fill(statuses, Status.ESTIMATED);
        estimates = laplace.starts();
        covariance = new double[size][size];
        search = new BoxBfgs(
                this::scaled,
                effects.stream().mapToDouble(one -> one.lower() / SCALE).toArray(),
                effects.stream().mapToDouble(one -> one.upper() / SCALE).toArray());
    }

    /** The objective is NaN if there is no mode at the starts. */
    public static MarginalFit of(Laplace laplace) {
        MarginalFit fit = new MarginalFit(laplace);
        fit.evaluate();
        if (Double.isFinite(fit.objective) && fit.effects.stream().anyMatch(FixedEffect::spread)) {
            // The curvature at the starts is a poor guide, so it is guessed again after a few steps.
            fit.minimise(fit.roughInverse(), ROUGH, FIRST_EVALUATIONS);
            fit.minimise(fit.roughInverse(), ROUGH, MOST_EVALUATIONS);
        } else if (Double.isFinite(fit.objective)) {
            fit.minimise(fit.curvature().inverse(1).get2DData(), ROUGH, MOST_EVALUATIONS);
        }
        fit.polish();
        return fit;
    }

    private double[][] roughInverse() {
        return new Symmetric(new DMatrixRMaj(laplace.roughHessian())).inverse(1).get2DData();
    }

    /** The same, taking its first steps by the covariance of a fit that is much like this one. */
    public static MarginalFit of(Laplace laplace, double[][] covariance) {
        MarginalFit fit = new MarginalFit(laplace);
        fit.minimise(covariance, ROUGH, MOST_EVALUATIONS);
        fit.polish();
        return fit;
    }

    private double scaled(double[] x, double[] slopes) {
        estimates = Arrays.stream(x).map(one -> one * SCALE).toArray();
        evaluate();
        Arrays.setAll(slopes, i -> gradient[i] * SCALE);
        return objective;
    }

    /** Leaves the objective's own state at the estimates too. */
    private void evaluate() {
        if (!Arrays.equals(estimates, lastEvaluated)) {
            evaluations++;
            objective = laplace.at(estimates, gradient);
            lastEvaluated = estimates;
        }
    }

    private boolean minimise(double[][] inverseHessian, double tolerance, int mostEvaluations) {
        double[][] guess = new double[size][size];
        for (int i = 0; i < size; i++) {
            Dense.addScaled(guess[i], 1 / (SCALE * SCALE), inverseHessian[i], 0, size);
        }
        BoxBfgs.Minimum found = search.minimise(
                Arrays.stream(estimates).map(one -> one / SCALE).toArray(), guess, tolerance, mostEvaluations);
        estimates = Arrays.stream(found.x()).map(one -> one * SCALE).toArray();
        evaluate();
        return found.converged() && Double.isFinite(objective);
    }

    /** Searches on from the Hessian, until that was worked out where the search ends. */
    private void polish() {
        for (int round = 0; round < MOST_ROUNDS && !converged && Double.isFinite(objective); round++) {
            double[][] guess = judge(curvature());
            double before = objective;
            boolean settled = minimise(guess, 1e-7, MOST_EVALUATIONS);
            converged = 2 * (before - objective) < CLOSE && (settled || remainingGain() < CLOSE);
        }
    }

    private double remainingGain() {
        return IntStream.range(0, size)
                .mapToDouble(i -> gradient[i] * Dense.dot(covariance[i], gradient))
                .sum();
    }

    /** By differences of the exact gradient. One side gives errors to 1e-3, so only a model with no random effects takes both. */
    private Symmetric curvature() {
        DMatrixRMaj hessian = new DMatrixRMaj(size, size);
        double[] mode = laplace.mode();
        double[][] modeSlopes = laplace.modeSlopes();
        for (int j = 0; j < size; j++) {
            Runner.stopIfInterrupted();
            double up = estimates[j] + DIFFERENCE > effects.get(j).upper() ? 0 : DIFFERENCE;
            double down = up == 0 || (mode.length == 0 && !isOnBound(j)) ? -DIFFERENCE : 0;
            double[] above = gradientAt(j, up, mode, modeSlopes[j]);
            double[] below = gradientAt(j, down, mode, modeSlopes[j]);
            for (int i = 0; i < size; i++) {
                hessian.set(j, i, Double.isFinite(above[i] - below[i]) ? (above[i] - below[i]) / (up - down) : 0);
            }
        }
        laplace.startFrom(mode);
        lastEvaluated = new double[] {Double.NaN};
        for (int j = 0; j < size; j++) {
            for (int i = 0; isOnBound(j) && i < size; i++) {
                hessian.set(i, j, i == j ? Math.max(1, Math.abs(hessian.get(j, j))) : 0);
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        return new Symmetric(hessian);
    }

    private double[] gradientAt(int effect, double change, double[] mode, double[] modeSlope) {
        if (change == 0) {
            return gradient;
        }
        double[] at = estimates.clone();
        at[effect] += change;
        laplace.startFrom(Dense.plus(mode, change, modeSlope));
        evaluations++;
        double[] moved = new double[size];
        laplace.at(at, moved);
        return moved;
    }

    private boolean isOnBound(int j) {
        return Math.min(estimates[j] - effects.get(j).lower(), effects.get(j).upper() - estimates[j]) < 1e-8;
    }

    /** Sets the covariance and the statuses, and gives an inverse Hessian to search with. */
    private double[][] judge(Symmetric hessian) {
        double[][] inverse = hessian.inverse(LEAST_CURVATURE).get2DData();
        positive = hessian.isAbove(0);
        DMatrixRMaj downward = positive ? new DMatrixRMaj(size, size) : hessian.withEigenvalues(v -> v < -0.01 ? 1 : 0);
        covariance = new double[size][size];
        for (int j = 0; j < size; j++) {
            if (isOnBound(j)) {
                statuses[j] = Status.ON_A_BOUND;
                continue;
            }
            covariance[j] = inverse[j].clone();
            if (downward.get(j, j) > 0.5 / size) {
                statuses[j] = Status.NOT_A_MINIMUM;
            } else {
                statuses[j] = inverse[j][j] > WIDEST_ERROR * WIDEST_ERROR ? Status.UNDETERMINED : Status.ESTIMATED;
            }
        }
        return inverse;
    }

    public List<FixedEffect> effects() {
        return effects;
    }

    public double objective() {
        return objective;
    }

    public double[] estimates() {
        return estimates.clone();
    }

    public double[] mode() {
        return laplace.mode();
    }

    /** Zero for an effect on a bound, which is taken as known. */
    public double[][] covariance() {
        return covariance;
    }

    /** NaN unless the effect is {@link Status#ESTIMATED}. */
    public double standardError(int effect) {
        return statuses[effect] == Status.ESTIMATED ? Math.sqrt(covariance[effect][effect]) : Double.NaN;
    }

    public Status status(int effect) {
        return statuses[effect];
    }

    public double[] gradient() {
        return gradient.clone();
    }

    /** Of the effects that are not on a bound. */
    public double largestGradient() {
        return IntStream.range(0, size)
                .filter(j -> !isOnBound(j))
                .mapToDouble(j -> Math.abs(gradient[j]))
                .max()
                .orElse(0);
    }

    public boolean converged() {
        return converged;
    }

    public boolean hessianIsPositive() {
        return positive;
    }

    public int evaluations() {
        return evaluations;
    }
}
