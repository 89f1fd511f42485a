package org.yearclass.assessment.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.values.ParameterSpec;

/** One thread's objective, on a scale where every parameter runs from 0 to 1, in logs if its bounds are far apart. */
public final class ScaledObjective implements BoxBfgs.Function {
    /** On the scale of a log likelihood, where 2 is a significant difference. */
    public static final double TOLERANCE = 1e-7;

    private static final int MOST_EVALUATIONS = 20_000;
    public final Tape tape;
    public final int size;
    private final double[] lowest;
    private final double[] highest;
    private final double[] range;
    private final boolean[] logged;
    private final double[] natural;
    private final double[] lower;
    private final double[] upper;
    private final BoxBfgs optimiser;

    public ScaledObjective(ObjectiveGraph problem) {
        List<ParameterSpec> free = problem.parameters.free;
        tape = problem.tape(problem.objective);
        size = free.size();
        lowest = free.stream().mapToDouble(ParameterSpec::lower).toArray();
        highest = free.stream().mapToDouble(ParameterSpec::upper).toArray();
        range = free.stream()
                .mapToDouble(one -> one.isLogged() ? Math.log(one.upper() / one.lower()) : one.upper() - one.lower())
                .toArray();
        logged = new boolean[size];
        IntStream.range(0, size).forEach(i -> logged[i] = free.get(i).isLogged());
        natural = new double[size];
        lower = new double[size];
        upper = new double[size];
        Arrays.fill(upper, 1);
        optimiser = new BoxBfgs(this, lower, upper);
    }

    double natural(int i, double unit) {
        return unit == 1 ? highest[i] : logged[i] ? lowest[i] * Math.exp(unit * range[i]) : lowest[i] + unit * range[i];
    }

    /** The change in a parameter for a change on the unit scale. */
    double stretch(int i, double value) {
        return logged[i] ? value * range[i] : range[i];
    }

    public double logStretchSlope(int i) {
        return logged[i] ? range[i] : 0;
    }

    double unit(int i, double value) {
        double inside = Math.max(lowest[i], Math.min(highest[i], value));
        return (logged[i] ? Math.log(inside / lowest[i]) : inside - lowest[i]) / range[i];
    }

    public double[] natural(double[] unit) {
        return IntStream.range(0, size).mapToDouble(i -> natural(i, unit[i])).toArray();
    }

    public double[] unit(double[] values) {
        return IntStream.range(0, size).mapToDouble(i -> unit(i, values[i])).toArray();
    }

    public double value(double[] unit) {
        for (int i = 0; i < size; i++) {
            natural[i] = natural(i, unit[i]);
        }
        return tape.forward(natural)[0];
    }

    @Override
    public double at(double[] unit, double[] gradient) {
        double value = value(unit);
        tape.gradient(0, gradient);
        for (int i = 0; i < size; i++) {
            gradient[i] *= stretch(i, natural[i]);
        }
        return value;
    }

    public ScaledObjective withData(double[] observed) {
        tape.withData(observed);
        return this;
    }

    /** Holds one parameter at a value in later searches. */
    public void hold(int i, double value) {
        lower[i] = upper[i] = unit(i, value);
    }

    public BoxBfgs.Minimum minimise(double[] unitStart, double[][] inverseHessian, double tolerance) {
        return optimiser.minimise(unitStart, inverseHessian, tolerance, MOST_EVALUATIONS);
    }
}
