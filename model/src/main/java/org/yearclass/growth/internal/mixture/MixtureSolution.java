package org.yearclass.growth.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.DampedNewton;
import org.yearclass.internal.math.Dense;

/** Fits a mixture by Fisher scoring, with derivatives by central differences. */
public final class MixtureSolution {
    /** How far, in logs, a parameter may move from its start. */
    private static final double REACH = 12;

    private static final double SPREAD_REACH = 3;
    private static final double STEP = 1e-5;

    private final MixtureModel model;
    private final DampedNewton.Minimum minimum;
    private final double[] natural;
    private final double[] se;

    public MixtureSolution(MixtureModel model) {
        this.model = model;
        Require.that(model.components() > 0, "Say about where the modes are, with means(...).");
        Require.that(
                Dense.sum(model.counts()) > 0 && degreesOfFreedom() > 0,
                "The sample needs fish, and more classes than the " + model.size() + " parameters plus one.");
        double[] start = model.start();
        IntToDoubleFunction reach = i -> i < model.components() - 1 ? REACH : SPREAD_REACH;
        minimum = DampedNewton.minimise(
                this::evaluate,
                start,
                IntStream.range(0, start.length)
                        .mapToDouble(i -> start[i] - reach.applyAsDouble(i))
                        .toArray(),
                IntStream.range(0, start.length)
                        .mapToDouble(i -> start[i] + reach.applyAsDouble(i))
                        .toArray(),
                1e-10);
        natural = model.natural(minimum.x());
        se = standardErrors();
    }

    /** [parameter][value]. */
    private static double[][] slopes(UnaryOperator<double[]> function, double[] x) {
        double[][] slopes = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] = x[i] + STEP;
            double[] up = function.apply(moved);
            moved[i] = x[i] - STEP;
            double[] down = function.apply(moved);
            slopes[i] = IntStream.range(0, up.length)
                    .mapToDouble(j -> (up[j] - down[j]) / (2 * STEP))
                    .toArray();
        }
        return slopes;
    }

    /** sum O ln(O / E), half the chi-square. */
    private double evaluate(double[] x, double[] gradient, double[][] information) {
        double[] counts = model.counts();
        double[] expected = model.expected(x);
        double[][] slopes = slopes(model::expected, x);
        for (int i = 0; i < x.length; i++) {
            double[] own = slopes[i];
            double[] relative = IntStream.range(0, counts.length)
                    .mapToDouble(bin -> own[bin] / expected[bin])
                    .toArray();
            gradient[i] = -Dense.dot(counts, relative);
            if (information.length > 0) {
                Arrays.setAll(information[i], other -> Dense.dot(relative, slopes[other]));
            }
        }
        return IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .mapToDouble(bin -> counts[bin] * Math.log(counts[bin] / expected[bin]))
                .sum();
    }

    private double[] standardErrors() {
        double[][] information = new double[model.size()][model.size()];
        evaluate(minimum.x(), new double[model.size()], information);
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(information));
        RealMatrix slopes = MatrixUtils.createRealMatrix(slopes(model::natural, minimum.x()));
        RealMatrix covariance =
                slopes.transpose().multiply(parts.getSolver().getInverse()).multiply(slopes);
        return IntStream.range(0, natural.length)
                .mapToDouble(i ->
                        parts.getInverseConditionNumber() > 1e-10 ? Math.sqrt(covariance.getEntry(i, i)) : Double.NaN)
                .toArray();
    }

    public double chiSquare() {
        return 2 * minimum.value();
    }

    public int degreesOfFreedom() {
        return model.counts().length - 1 - model.size();
    }

    public Frame components() {
        int k = model.components();
        Rows rows = new Rows("components")
                .integer("component")
                .number("proportion", "mean_cm", "sd_cm", "proportion_se", "mean_se", "sd_se");
        IntStream.range(0, k)
                .forEach(j -> rows.add(
                        j + 1, natural[j], natural[k + j], natural[2 * k + j], se[j], se[k + j], se[2 * k + j]));
        return rows.toFrame();
    }

    public Frame classes() {
        Rows rows = new Rows("classes")
                .number("lower_cm", "upper_cm", "observed")
                .integer("component")
                .number("fitted");
        double[][] shares = model.shares(minimum.x());
        int last = model.counts().length - 1;
        for (int j = 0; j < shares.length; j++) {
            for (int bin = 0; bin <= last; bin++) {
                rows.add(
                        bin == 0 ? Double.NaN : model.upperCm()[bin - 1],
                        bin == last ? Double.NaN : model.upperCm()[bin],
                        model.counts()[bin],
                        j + 1,
                        Dense.sum(model.counts()) * shares[j][bin]);
            }
        }
        return rows.toFrame();
    }

    public Findings findings(List<Warning> inherited) {
        Warnings warnings = new Warnings();
        if (!minimum.converged()) {
            warnings.serious(
                    "not_converged",
                    "The fit did not converge. Try other starting means, fewer components or a constant c.v.");
        }
        List<Integer> weak = IntStream.range(0, model.components())
                .filter(j -> !(natural[j] > 2 * se[j]))
                .mapToObj(j -> j + 1)
                .toList();
        if (!weak.isEmpty()) {
            warnings.warn(
                    "not_determined",
                    "The sample hardly determines the proportion of component " + Words.some(weak) + ".");
        }
        double p = Gamma.regularizedGammaQ(degreesOfFreedom() / 2.0, Math.max(0, chiSquare()) / 2);
        if (p < 0.01) {
            warnings.warn(
                    "poor_fit",
                    "The mixture fits poorly, or the fish are not independent; the standard errors are too low.");
        }
        warnings.addAll(inherited);
        return warnings.findings(
                "Mixture (" + model.name() + "): "
                        + Words.count(model.components(), Words.of(model.family()) + " component") + ", chi-square "
                        + Words.rounded(chiSquare(), 4) + " on " + degreesOfFreedom() + " d.f., p " + Words.pValue(p),
                Rows.settings()
                        .add("family", Words.of(model.family()))
                        .add("spread", Words.of(model.spread()))
                        .add("means", model.onCurve() ? "on a growth curve" : "free")
                        .add("starting means (cm)", Arrays.toString(model.startCm())));
    }
}
