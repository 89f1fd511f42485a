package org.yearclass.population;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.dynamics.Evaluator;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.population.internal.values.Values;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** What is believed of a value before the data. In an objective it adds minus its log density, without constants, as Casal2 does. */
public final class Prior extends Spec<PriorDistribution> {
    private static final long serialVersionUID = 1L;

    private Prior(PriorDistribution density) {
        super(density);
    }

    private static Prior between(PriorDistribution.Family family, double lower, double upper, double... shape) {
        Require.that(
                lower < upper && Double.isFinite(upper - lower),
                "A prior's lower limit must be a number below its upper one.");
        return new Prior(new PriorDistribution(family, lower, upper, shape));
    }

    public static Prior uniform(double lower, double upper) {
        return between(PriorDistribution.Family.UNIFORM, lower, upper);
    }

    public static Prior logUniform(double lower, double upper) {
        return between(
                PriorDistribution.Family.LOG_UNIFORM,
                Require.positive("The lower limit of a log-uniform prior", lower),
                upper);
    }

    public static Prior normal(double mean, double sd) {
        Require.positive("A prior's standard deviation", sd);
        return between(PriorDistribution.Family.NORMAL, mean - 6 * sd, mean + 6 * sd, mean, sd);
    }

    public static Prior lognormalWithMedian(double median, double cv) {
        double sd = Math.sqrt(Math.log1p(Math.pow(Require.positive("A prior's c.v.", cv), 2)));
        return between(
                PriorDistribution.Family.LOGNORMAL,
                Require.positive("A lognormal's median or mean", median) * Math.exp(-6 * sd),
                median * Math.exp(6 * sd),
                Math.log(median),
                sd);
    }

    public static Prior lognormalWithMean(double mean, double cv) {
        return lognormalWithMedian(mean / Math.sqrt(1 + cv * cv), cv);
    }

    /** A beta with shapes a and b, stretched from lower to upper. */
    public static Prior beta(double a, double b, double lower, double upper) {
        return between(
                PriorDistribution.Family.BETA,
                lower,
                upper,
                Require.positive("A beta's first shape", a),
                Require.positive("A beta's second shape", b));
    }

    public static Prior betaWithMean(double mean, double sd, double lower, double upper) {
        double size = (mean - lower) * (upper - mean) / (sd * sd) - 1;
        Require.that(size > 0 && sd > 0, "No beta between these limits has this mean and standard deviation.");
        return beta(size * (mean - lower) / (upper - lower), size * (upper - mean) / (upper - lower), lower, upper);
    }

    /** A density that is straight between these heights, at even steps from lower to upper. */
    public static Prior tabulated(double lower, double upper, double... heights) {
        Require.between("The number of heights", heights.length, 2, 2000);
        Arrays.stream(heights).forEach(height -> Require.notNegative("A density", height));
        Require.positive("The sum of the densities", Dense.sum(heights));
        return between(PriorDistribution.Family.TABULATED, lower, upper, PriorDistribution.normalised(heights));
    }

    /** A smooth density through a sample, within its range. */
    public static Prior empirical(double... sample) {
        Require.that(
                sample.length >= 10
                        && Arrays.stream(sample).allMatch(Double::isFinite)
                        && StatUtils.max(sample) > StatUtils.min(sample),
                "An empirical prior needs 10 numbers or more, not all the same.");
        return tabulated(StatUtils.min(sample), StatUtils.max(sample), PriorDistribution.smoothed(sample));
    }

    /**
     * The distribution of a value that is worked out from parameters with priors, such as a product of uncertain
     * factors.
     *
     * @param value one number
     * @return an {@link #empirical} prior on 100,000 draws, always the same ones
     * @throws InputException if the value has no uncertain parameter
     */
    public static Prior of(Value value) {
        List<ParameterSpec> factors = Values.parametersOf(Stream.of(value));
        Require.that(factors.stream().anyMatch(ParameterSpec::isFree), "The value has no uncertain parameter.");
        Graph graph = new Graph();
        Node input = graph.parameters(factors.size());
        Node output = new Evaluator(graph, new ModelSpec(0, 0, 0, 1), one -> input.at(factors.indexOf(one)))
                .number(value, "The value of a prior", "", 0);
        Tape tape = new Tape(output, input, graph.data(0));
        Draws draws = new Draws(Seed.of("prior of a value", 1).stream(0));
        return empirical(DoubleStream.generate(() -> tape.forward(factors.stream()
                        .mapToDouble(one -> one.draw(draws))
                        .toArray())[0])
                .limit(100_000)
                .toArray());
    }

    private double[] evenQuantiles() {
        return IntStream.range(0, 4000)
                .mapToDouble(i -> quantile((i + 0.5) / 4000))
                .toArray();
    }

    /** To about three digits. */
    public double mean() {
        return StatUtils.mean(evenQuantiles());
    }

    public double cv() {
        return Replicates.sd(evenQuantiles()) / mean();
    }

    public double quantile(double share) {
        return options().quantile(Require.between("A quantile's share", share, 0, 1));
    }

    public double median() {
        return quantile(0.5);
    }

    @Override
    public String toString() {
        return options().toString();
    }
}
