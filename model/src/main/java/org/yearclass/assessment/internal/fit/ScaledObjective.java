package org.yearclass.assessment.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.SecondDerivatives;
import org.yearclass.internal.tape.Tape;

/** One thread's objective on the {@link UnitScale}, and the search for its minimum. */
public final class ScaledObjective implements BoxBfgs.Function {
    /** On the scale of a log likelihood, where 2 is a significant difference. */
    public static final double TOLERANCE = 1e-7;

    /** No direction has a standard error much beyond the width of the bounds. */
    static final double LEAST_CURVATURE = 1;

    /** The diagonal costs a gradient for each parameter. Below this, a search seldom takes many more steps than that. */
    private static final int MANY_PARAMETERS = 200;

    private static final int MOST_EVALUATIONS = 20_000;

    public final UnitScale scale;
    private final ObjectiveGraph problem;
    private final Tape tape;
    private final double[] natural;
    private final double[] lower;
    private final double[] upper;
    /** Made when first needed, as its matrices are large. */
    private @Nullable BoxBfgs optimiser;

    public ScaledObjective(ObjectiveGraph problem) {
        this.problem = problem;
        scale = new UnitScale(problem.parameters.free);
        tape = problem.tape(problem.objective);
        natural = new double[scale.size()];
        lower = new double[scale.size()];
        upper = new double[scale.size()];
        Arrays.fill(upper, 1);
    }

    static SecondDerivatives secondDerivatives(ObjectiveGraph problem) {
        return new SecondDerivatives(() -> new ScaledObjective(problem), 1e-6, 0, 1);
    }

    /** The assessment's starts, on the unit scale. */
    public double[] starts() {
        return scale.unit(problem.parameters.starts());
    }

    public double value(double[] unit) {
        for (int i = 0; i < natural.length; i++) {
            natural[i] = scale.natural(i, unit[i]);
        }
        return tape.forward(natural)[0];
    }

    @Override
    public double at(double[] unit, double[] gradient) {
        double value = value(unit);
        tape.gradient(0, gradient);
        for (int i = 0; i < natural.length; i++) {
            gradient[i] *= scale.stretch(i, natural[i]);
        }
        return value;
    }

    public ScaledObjective withData(double[] observed) {
        tape.withData(observed);
        return this;
    }

    /** Holds one parameter at a value in later searches. */
    public void hold(int i, double value) {
        lower[i] = upper[i] = scale.unit(i, value);
    }

    /**
     * Searches the assessment's own data, knowing nothing of the curvature. BFGS learns one direction a step, and the
     * parameters' curvatures may differ by factors of millions. A large search could then take thousands of steps, so
     * it starts from the Hessian's diagonal.
     */
    public BoxBfgs.Minimum minimise(double[] unitStart) {
        double[][] guess = new double[scale.size() < MANY_PARAMETERS ? 0 : scale.size()][scale.size()];
        if (guess.length > 0) {
            double[] diagonal = secondDerivatives(problem).diagonal(unitStart);
            IntStream.range(0, guess.length)
                    .forEach(i -> guess[i][i] = 1 / Math.max(LEAST_CURVATURE, Math.abs(diagonal[i])));
        }
        return minimise(unitStart, guess, TOLERANCE);
    }

    public BoxBfgs.Minimum minimise(double[] unitStart, double[][] inverseHessian, double tolerance) {
        optimiser = optimiser == null ? new BoxBfgs(this, lower, upper) : optimiser;
        return optimiser.minimise(unitStart, inverseHessian, tolerance, MOST_EVALUATIONS);
    }
}
