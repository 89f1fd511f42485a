package org.yearclass.internal.laplace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.NoUTurn;
import org.yearclass.internal.math.StepSizes;
import org.yearclass.run.internal.Draws;

/**
 * Samples the random and fixed effects together by NUTS, which needs no approximation. The fixed effects are flat
 * between their bounds. It moves in (a, b), which the fit says are standard normal: p = p* + C a, where C C' is the
 * covariance of p, and u = u* + du/dp (p - p*) + inverse(L') b. For one thread.
 */
public final class JointSampler {
    private static final double ACCEPTANCE = 0.85;
    private static final int MOST_DOUBLINGS = 8;

    /** A row of the quantities for each draw. */
    public record Chain(double[][] draws, int divergences) {}

    private final List<FixedEffect> effects;
    private final Envelope hessian;
    private final Program joint;
    private final Program reported;
    private final double[] mode;
    private final double[] estimates;
    private final double[][] modeSlopes;
    private final double[][] root;
    private final double[] adjoints;
    private final double[] random;

    /** The fit must have errors, and be the last use of its objective. */
    public JointSampler(MarginalFit fit, Scalar density, List<Scalar> quantities) {
        effects = fit.effects();
        hessian = fit.laplace.hessian;
        joint = new Program(density.graph(), new int[] {density.id()});
        reported = new Program(
                density.graph(), quantities.stream().mapToInt(Scalar::id).toArray());
        mode = fit.mode();
        estimates = fit.estimates();
        modeSlopes = fit.laplace.modeSlopes();
        root = Stream.of(fit.covariance()).map(double[]::clone).toArray(double[][]::new);
        Dense.cholesky(root, root.length, root.length);
        adjoints = new double[joint.values.length];
        random = new double[mode.length];
    }

    public Chain sample(int warmUp, int count, Draws draws) {
        NoUTurn sampler = new NoUTurn(this::density, draws, MOST_DOUBLINGS);
        int size = joint.inputCount;
        double[] start = DoubleStream.generate(draws::normal).limit(size).toArray();
        Arrays.fill(start, mode.length, size, 0);
        NoUTurn.Point point = sampler.at(start);
        StepSizes sizes = new StepSizes(0.5 / Math.pow(size, 0.25), ACCEPTANCE);
        for (int i = 0; i < warmUp; i++) {
            point = sampler.next(point, sizes.current());
            sizes.learn(sampler.acceptance());
        }
        double[][] kept = new double[count][];
        int divergences = 0;
        for (int i = 0; i < count; i++) {
            point = sampler.next(point, sizes.settled());
            divergences += sampler.diverged() ? 1 : 0;
            place(point.x(), reported.values);
            reported.run();
            kept[i] = Arrays.stream(reported.outputs)
                    .mapToDouble(output -> reported.values[output])
                    .toArray();
        }
        return new Chain(kept, divergences);
    }

    /** Sets a program's inputs from b followed by a, and gives whether they are within the bounds. */
    private boolean place(double[] standard, double[] inputs) {
        int n = mode.length;
        System.arraycopy(standard, 0, random, 0, n);
        hessian.solveUpper(random);
        boolean inside = true;
        for (int j = 0; j < estimates.length; j++) {
            double change = 0;
            for (int k = 0; k <= j; k++) {
                change += root[j][k] * standard[n + k];
            }
            inputs[n + j] = estimates[j] + change;
            inside &= inputs[n + j] >= effects.get(j).lower()
                    && inputs[n + j] <= effects.get(j).upper();
            Dense.addScaled(random, change, modeSlopes[j], 0, n);
        }
        for (int i = 0; i < n; i++) {
            inputs[i] = mode[i] + random[i];
        }
        return inside;
    }

    private double density(double[] standard, double[] gradient) {
        int n = mode.length;
        Arrays.fill(gradient, 0);
        if (!place(standard, joint.values)) {
            return Double.POSITIVE_INFINITY;
        }
        joint.run();
        joint.linearise();
        Arrays.fill(adjoints, 0);
        adjoints[joint.outputs[0]] = 1;
        joint.reverse(adjoints);
        for (int j = 0; j < estimates.length; j++) {
            double slope = adjoints[n + j] + Dense.dot(modeSlopes[j], adjoints);
            for (int k = 0; k <= j; k++) {
                gradient[n + k] += root[j][k] * slope;
            }
        }
        System.arraycopy(adjoints, 0, gradient, 0, n);
        hessian.solveLower(gradient);
        return joint.values[joint.outputs[0]];
    }
}
