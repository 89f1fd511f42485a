package org.yearclass.internal.laplace;

import java.util.Arrays;
import java.util.List;
import org.yearclass.internal.math.Dense;

/**
 * Quantities h(u, p) at a fit, with their errors by the delta method. The variance is h_u' inverse(H) h_u + d' V d, where
 * V is the covariance of the fixed effects, and d = h_p + h_u' du/dp allows for the mode moving with them.
 */
public final class Derived {
    private final Program program;
    private final Envelope hessian;
    private final double[][] fixedCovariance;
    private final double[][] modeSlopes;
    private final double[] adjoints;
    private final boolean[] reached;
    private final int[] queue;

    /** The slopes in the random effects, which are few and rise, and the total slope in each fixed effect. */
    private record Slopes(int[] effects, double[] inRandom, double[] inFixed) {}

    /** For these quantities and the effects themselves. The fit must be the last use of its objective. */
    public Derived(MarginalFit fit, List<Scalar> quantities) {
        program = new Program(
                fit.laplace.graph, quantities.stream().mapToInt(Scalar::id).toArray());
        System.arraycopy(fit.mode(), 0, program.values, 0, program.randomCount);
        System.arraycopy(
                fit.estimates(),
                0,
                program.values,
                program.randomCount,
                fit.effects().size());
        program.run();
        program.linearise();
        hessian = fit.laplace.hessian;
        fixedCovariance = fit.covariance();
        modeSlopes = fit.laplace.modeSlopes();
        adjoints = new double[program.values.length];
        reached = new boolean[adjoints.length];
        queue = new int[adjoints.length];
    }

    public double value(Scalar quantity) {
        return isConstant(quantity) ? quantity.value() : program.values[program.place[quantity.id()]];
    }

    private static boolean isConstant(Scalar quantity) {
        return quantity.graph().ops[quantity.id()] == ScalarGraph.CONSTANT;
    }

    public double standardError(Scalar quantity) {
        Slopes slopes = slopes(quantity);
        double variance = throughFixed(slopes, slopes);
        int[] effects = slopes.effects;
        if (!Arrays.stream(effects).allMatch(effect -> hessian.holds(effect, effects[0]))) {
            double[] whitened = whitened(slopes);
            return Math.sqrt(variance + Dense.dot(whitened, whitened));
        }
        // Effects of one year lie within the envelope, where the inverse is known, so no solve is needed.
        for (int i = 0; i < effects.length; i++) {
            for (int j = 0; j <= i; j++) {
                variance += 2
                        * slopes.inRandom[i]
                        * slopes.inRandom[j]
                        * hessian.weights[hessian.place(effects[i], effects[j])];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    public double[][] covariance(List<Scalar> quantities) {
        List<Slopes> slopes = quantities.stream().map(this::slopes).toList();
        List<double[]> whitened = slopes.stream().map(this::whitened).toList();
        double[][] covariance = new double[slopes.size()][slopes.size()];
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] =
                        Dense.dot(whitened.get(i), whitened.get(j)) + throughFixed(slopes.get(i), slopes.get(j));
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    private double throughFixed(Slopes a, Slopes b) {
        double sum = 0;
        for (int j = 0; j < fixedCovariance.length; j++) {
            sum += a.inFixed[j] * Dense.dot(fixedCovariance[j], b.inFixed);
        }
        return sum;
    }

    private double[] whitened(Slopes slopes) {
        double[] all = new double[hessian.size];
        for (int i = 0; i < slopes.effects.length; i++) {
            all[slopes.effects[i]] = slopes.inRandom[i];
        }
        hessian.solveLower(all);
        return all;
    }

    /** A backward sweep over only the nodes that the quantity needs. */
    private Slopes slopes(Scalar quantity) {
        int output = program.place[quantity.id()];
        int count = reach(output, 0);
        for (int next = 0; next < count; next++) {
            int k = queue[next];
            if (ScalarGraph.hasSlopes(program.ops[k])) {
                count = reach(program.right[k], reach(program.left[k], count));
            }
        }
        Arrays.sort(queue, 0, count);
        adjoints[output] = 1;
        for (int i = count - 1; i >= 0; i--) {
            if (ScalarGraph.hasSlopes(program.ops[queue[i]])) {
                program.passBack(queue[i], adjoints);
            }
        }
        int[] effects = Arrays.stream(queue, 0, count)
                .filter(k -> k < program.randomCount)
                .toArray();
        double[] inRandom = Arrays.stream(effects).mapToDouble(k -> adjoints[k]).toArray();
        double[] inFixed = Arrays.copyOfRange(adjoints, program.randomCount, program.inputCount);
        for (int j = 0; j < modeSlopes.length; j++) {
            for (int i = 0; i < effects.length; i++) {
                inFixed[j] += inRandom[i] * modeSlopes[j][effects[i]];
            }
        }
        for (int i = 0; i < count; i++) {
            adjoints[queue[i]] = 0;
            reached[queue[i]] = false;
        }
        return new Slopes(effects, inRandom, inFixed);
    }

    private int reach(int k, int count) {
        if (reached[k]) {
            return count;
        }
        reached[k] = true;
        queue[count] = k;
        return count + 1;
    }
}
