package org.yearclass.internal.laplace;

import java.util.Arrays;
import java.util.List;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;

/**
 * Minus the log of a marginal likelihood, with its exact gradient. For minus a joint log density g(u, p), whose least
 * value over the n random effects u is at u*, with Hessian H there, it is
 *
 * <pre>
 * f(p) = g(u*, p) + ln det(H) / 2 - n ln(2 pi) / 2
 * </pre>
 *
 * <p>Each search for u* starts from the last. For one thread.
 */
public final class Laplace implements BoxBfgs.Function {
    private static final int MOST_STEPS = 300;

    /** The squared distance to the mode, in standard deviations, at which it counts as found. */
    private static final double FOUND = 1e-12;

    /** Within this, rounding in g hides what a step gains, so a step is taken on trust. */
    private static final double NEAR = 1e-6;

    /** An old factor serves while each step cuts the squared distance to this share. */
    private static final double QUICK = 0.02;

    final ScalarGraph graph;
    final Program program;
    final Envelope hessian;
    private final SparseHessian plan;
    private final int n;
    /** The last mode that was found. */
    private final double[] mode;

    private final double[] slope;
    private final double[] step;
    private final double[] before;
    private final double[] adjoints;
    private boolean factored;

    public Laplace(Scalar joint) {
        graph = joint.graph();
        program = new Program(graph, GradientNodes.of(joint));
        plan = new SparseHessian(program);
        hessian = plan.matrix;
        n = program.randomCount;
        mode = graph.randomStarts.stream().mapToDouble(start -> start).toArray();
        slope = new double[n];
        step = new double[n];
        before = new double[n];
        adjoints = new double[program.values.length];
    }

    public List<FixedEffect> fixedEffects() {
        return graph.fixedEffects();
    }

    public double[] starts() {
        return graph.fixedEffects.stream().mapToDouble(FixedEffect::start).toArray();
    }

    /** The random effects at the last value that was a number. */
    public double[] mode() {
        return mode.clone();
    }

    void startFrom(double[] random) {
        System.arraycopy(random, 0, mode, 0, n);
    }

    /** NaN if no mode is found. */
    @Override
    public double at(double[] fixed, double[] gradient) {
        System.arraycopy(mode, 0, program.values, 0, n);
        System.arraycopy(fixed, 0, program.values, n, fixed.length);
        if (!findMode()) {
            factored = false;
            Arrays.fill(gradient, Double.NaN);
            return Double.NaN;
        }
        // First the slope of g + ln det(H) / 2 in everything, with u held still.
        hessian.invertWithin();
        Arrays.fill(adjoints, 0);
        plan.reverse(adjoints);
        adjoints[program.outputs[n]] += 1;
        program.reverse(adjoints);
        System.arraycopy(adjoints, n, gradient, 0, gradient.length);
        for (int i = 0; i < n; i++) {
            mode[i] = program.values[i] - step[i];
        }
        // Then the part that comes through the mode, which moves by du/dp = -inverse(H) g_up.
        System.arraycopy(adjoints, 0, step, 0, n);
        hessian.solve(step);
        Arrays.fill(adjoints, 0);
        for (int i = 0; i < n; i++) {
            adjoints[program.outputs[i]] -= step[i];
        }
        program.reverse(adjoints);
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] += adjoints[n + j];
        }
        // The last term allows for the small distance that is left to the mode.
        return joint() + hessian.halfLogDeterminant() - n * NormalTerms.LOG_ROOT_TWO_PI - Dense.dot(step, slope);
    }

    private double joint() {
        return program.values[program.outputs[n]];
    }

    /** Newton's method, which keeps an old factor while it serves. It ends with the factor of the Hessian at the mode. */
    private boolean findMode() {
        program.run();
        boolean fresh = false;
        boolean damped = false;
        double last = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_STEPS && Double.isFinite(joint()); round++) {
            if (!factored) {
                double shift = factor();
                if (!factored) {
                    return false;
                }
                damped = shift > 0;
                fresh = true;
            }
            double distance = planStep();
            boolean stalled = distance < NEAR && distance > last / 2;
            if (fresh && (distance < FOUND || stalled)) {
                return !damped;
            }
            if (!fresh && (damped || distance < FOUND || distance > QUICK * last)) {
                factored = false;
            } else if (move(distance, fresh ? 40 : 1)) {
                fresh = false;
                last = distance;
            } else if (fresh) {
                return false;
            } else {
                factored = false;
            }
        }
        return false;
    }

    /** Gives what had to be added to the diagonal to make the Hessian positive definite. */
    private double factor() {
        program.linearise();
        plan.fill();
        double shift = 0;
        factored = hessian.factor(0);
        while (!factored && shift < 1e12) {
            shift = Math.max(1e-2, 5 * shift);
            factored = hessian.factor(shift);
        }
        return shift;
    }

    private double planStep() {
        for (int i = 0; i < n; i++) {
            slope[i] = program.values[program.outputs[i]];
        }
        System.arraycopy(slope, 0, step, 0, n);
        hessian.solve(step);
        return Dense.dot(slope, step);
    }

    /** Halves the step until it gains enough. If it never does, the effects stay where they were. */
    private boolean move(double distance, int tries) {
        double value = joint();
        System.arraycopy(program.values, 0, before, 0, n);
        double length = 1;
        for (int attempt = 0; attempt < tries; attempt++, length /= 2) {
            for (int i = 0; i < n; i++) {
                program.values[i] = before[i] - length * step[i];
            }
            program.run();
            if (joint() <= value - 0.1 * length * distance + (distance < NEAR ? NEAR : 0)) {
                return true;
            }
        }
        System.arraycopy(before, 0, program.values, 0, n);
        program.run();
        return false;
    }

    /**
     * A guess at the Hessian of f that needs no factorisation, at the last value. For means it is that of g with the mode
     * following, g_pp + g_pu du/dp. For spreads, half of the second term gives the average information (Gilmour,
     * Thompson and Cullis 1995). The two kinds are taken as unrelated.
     */
    double[][] roughHessian() {
        double change = 1e-5;
        List<FixedEffect> effects = graph.fixedEffects;
        double[][] modeSlopes = modeSlopes();
        double[] inputs = Arrays.copyOf(program.values, program.inputCount);
        double[] here = jointSlopes();
        double[][] rough = new double[here.length][here.length];
        for (int j = 0; j < here.length; j++) {
            boolean spread = effects.get(j).spread();
            Dense.addScaled(program.values, spread ? change / 2 : change, modeSlopes[j], 0, n);
            program.values[n + j] += change;
            double[] moved = jointSlopes();
            for (int i = 0; i < here.length; i++) {
                double curvature = (moved[i] - here[i]) / change;
                rough[j][i] = effects.get(i).spread() == spread && Double.isFinite(curvature) ? curvature : 0;
            }
            System.arraycopy(inputs, 0, program.values, 0, inputs.length);
        }
        program.run();
        program.linearise();
        return rough;
    }

    /** Of g in the fixed effects, at the program's inputs. */
    private double[] jointSlopes() {
        program.run();
        program.linearise();
        Arrays.fill(adjoints, 0);
        adjoints[program.outputs[n]] = 1;
        program.reverse(adjoints);
        return Arrays.copyOfRange(adjoints, n, program.inputCount);
    }

    /** How the mode moves with each fixed effect, at the last value. */
    double[][] modeSlopes() {
        double[][] slopes = new double[program.inputCount - n][n];
        Arrays.fill(adjoints, 0);
        for (int j = 0; j < slopes.length; j++) {
            adjoints[n + j] = -1;
            program.tangent(adjoints);
            for (int i = 0; i < n; i++) {
                slopes[j][i] = adjoints[program.outputs[i]];
            }
            adjoints[n + j] = 0;
            hessian.solve(slopes[j]);
        }
        return slopes;
    }
}
