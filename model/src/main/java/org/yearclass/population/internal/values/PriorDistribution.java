package org.yearclass.population.internal.values;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Options;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/** A prior. {@code shape} is a mean and s.d. (of logs, for a lognormal), a beta's two shapes, or a table's heights. */
public final class PriorDistribution extends Options {
    private static final long serialVersionUID = 1L;

    private static final double EDGE = 1e-9;

    /** The kinds of prior. */
    public enum Family {
        UNIFORM,
        LOG_UNIFORM,
        NORMAL,
        LOGNORMAL,
        BETA,
        TABULATED
    }

    public final Family family;
    private final double lower;
    private final double upper;
    private final double[] shape;

    public PriorDistribution(Family family, double lower, double upper, double... shape) {
        this.family = family;
        this.lower = lower;
        this.upper = upper;
        this.shape = shape;
    }

    /** A beta's density is 0 or infinite at its ends, so they are just left out. */
    public double lowest() {
        return family == Family.BETA ? lower + EDGE * (upper - lower) : lower;
    }

    public double highest() {
        return family == Family.BETA ? upper - EDGE * (upper - lower) : upper;
    }

    public boolean isBounded() {
        return family != Family.NORMAL && family != Family.LOGNORMAL;
    }

    /** Heights whose trapezoids, of unit width, sum to 1. */
    public static double[] normalised(double[] heights) {
        double area = Dense.sum(heights) - (heights[0] + heights[heights.length - 1]) / 2;
        return Arrays.stream(heights).map(height -> height / area).toArray();
    }

    /** A normal kernel of Silverman's width, reflected at both ends. */
    public static double[] smoothed(double[] sample) {
        int last = 400;
        double lowest = StatUtils.min(sample);
        double step = (StatUtils.max(sample) - lowest) / last;
        double spread = Math.min(
                Replicates.sd(sample), (Replicates.quantile(sample, 0.75) - Replicates.quantile(sample, 0.25)) / 1.34);
        double width = Math.max(0.7, 0.9 * spread * Math.pow(sample.length, -0.2) / step);
        double[] counts = new double[last + 1];
        Arrays.stream(sample).forEach(value -> counts[(int) Math.round((value - lowest) / step)]++);
        double[] heights = new double[last + 1];
        for (int from = 0; from <= last; from++) {
            for (int image : new int[] {from, -from, 2 * last - from}) {
                for (int at = 0; at <= last; at++) {
                    heights[at] += counts[from] * Math.exp(-0.5 * Math.pow((at - image) / width, 2));
                }
            }
        }
        return heights;
    }

    public double quantile(double share) {
        double z = family == Family.NORMAL || family == Family.LOGNORMAL ? Math.sqrt(2) * Erf.erfInv(2 * share - 1) : 0;
        return switch (family) {
            case UNIFORM -> lower + share * (upper - lower);
            case LOG_UNIFORM -> lower * Math.exp(share * Math.log(upper / lower));
            case NORMAL -> shape[0] + shape[1] * z;
            case LOGNORMAL -> Math.exp(shape[0] + shape[1] * z);
            case BETA ->
                lower
                        + (upper - lower)
                                * new BetaDistribution(null, shape[0], shape[1], 1e-12)
                                        .inverseCumulativeProbability(share);
            case TABULATED -> lower + (upper - lower) * position(share) / (shape.length - 1);
        };
    }

    private double position(double share) {
        int cell = 0;
        double left = share;
        for (; cell < shape.length - 2 && left >= (shape[cell] + shape[cell + 1]) / 2; cell++) {
            left -= (shape[cell] + shape[cell + 1]) / 2;
        }
        double root = Math.sqrt(Math.max(0, shape[cell] * shape[cell] + 2 * left * (shape[cell + 1] - shape[cell])));
        return cell + (left > 0 ? Math.min(1, 2 * left / (shape[cell] + root)) : 0);
    }

    public double draw(Draws draws) {
        return switch (family) {
            case NORMAL -> shape[0] + shape[1] * draws.normal();
            case LOGNORMAL -> Math.exp(shape[0] + shape[1] * draws.normal());
            case BETA -> lower + (upper - lower) * draws.beta(shape[0], shape[1]);
            case UNIFORM, LOG_UNIFORM, TABULATED -> quantile(draws.uniform());
        };
    }

    /** Minus the log density, without constants; infinite outside the support. */
    public double penalty(double x) {
        return penalty(x, family == Family.LOG_UNIFORM || family == Family.LOGNORMAL ? Math.log(x) : 0);
    }

    public double penalty(double x, double logX) {
        if (isBounded() ? x < lower || x > upper : family == Family.LOGNORMAL && x <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return switch (family) {
            case UNIFORM -> 0;
            case LOG_UNIFORM -> logX;
            case NORMAL -> half((x - shape[0]) / shape[1]);
            case LOGNORMAL -> logX + half((logX - shape[0]) / shape[1]);
            case BETA -> (1 - shape[0]) * Math.log(x - lower) + (1 - shape[1]) * Math.log(upper - x);
            case TABULATED -> {
                double at = (x - lower) / (upper - lower) * (shape.length - 1);
                int cell = Math.min(shape.length - 2, (int) at);
                yield -Math.log(shape[cell] + (at - cell) * (shape[cell + 1] - shape[cell]) + 1e-300);
            }
        };
    }

    private static double half(double z) {
        return z * z / 2;
    }

    /** The same, summed over the elements of a node. Bounds, not this, keep a parameter inside the support. */
    public Node penalty(Graph graph, Node x) {
        return switch (family) {
            case UNIFORM -> graph.constant(0);
            case LOG_UNIFORM -> x.log().sum();
            case NORMAL -> x.plus(-shape[0]).squared().sum().times(0.5 / (shape[1] * shape[1]));
            case LOGNORMAL ->
                x.log()
                        .plus(-shape[0])
                        .squared()
                        .times(0.5 / (shape[1] * shape[1]))
                        .plus(x.log())
                        .sum();
            case BETA ->
                x.plus(-lower)
                        .log()
                        .times(1 - shape[0])
                        .plus(graph.constant(upper).minus(x).log().times(1 - shape[1]))
                        .sum();
            case TABULATED ->
                graph.total(IntStream.range(0, x.size())
                        .mapToObj(i -> {
                            Node past = x.at(i)
                                    .plus(-lower)
                                    .times((shape.length - 1) / (upper - lower))
                                    .minus(graph.constant(IntStream.range(0, shape.length)
                                            .asDoubleStream()
                                            .toArray()));
                            return past.max(past.times(-1))
                                    .complement()
                                    .max(0)
                                    .dot(graph.constant(shape))
                                    .plus(1e-300)
                                    .log()
                                    .times(-1);
                        })
                        .toList());
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PriorDistribution that
                && family == that.family
                && lower == that.lower
                && upper == that.upper
                && Arrays.equals(shape, that.shape);
    }

    @Override
    public int hashCode() {
        return Objects.hash(family, lower, upper, Arrays.hashCode(shape));
    }

    @Override
    public String toString() {
        String range = " from " + Words.rounded(lower, 4) + " to " + Words.rounded(upper, 4);
        return Words.of(family)
                + switch (family) {
                    case UNIFORM, LOG_UNIFORM, TABULATED -> range;
                    case NORMAL ->
                        " with mean " + Words.rounded(shape[0], 4) + " and s.d. " + Words.rounded(shape[1], 4);
                    case LOGNORMAL ->
                        " with median " + Words.rounded(Math.exp(shape[0]), 4) + " and log s.d. "
                                + Words.rounded(shape[1], 4);
                    case BETA -> " (" + Words.rounded(shape[0], 4) + ", " + Words.rounded(shape[1], 4) + ")" + range;
                };
    }
}
