package org.yearclass.internal.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;

/** The approximation against algebra where it is exact, and its gradient against differences where it is not. */
public class LaplaceTest {
    private static Scalar parameter(ScalarGraph graph, double start) {
        return graph.fixed(new FixedEffect("p" + graph.fixedEffects().size(), start, -20, 20));
    }

    public static void assertExactGradient(Laplace laplace, double tolerance) {
        double[] at = laplace.starts();
        double[] gradient = new double[at.length];
        assertThat(laplace.at(at, gradient)).isFinite();
        for (int j = 0; j < at.length; j++) {
            double[] moved = at.clone();
            moved[j] += 1e-4;
            double above = laplace.at(moved, new double[at.length]);
            moved[j] -= 2e-4;
            double slope = (above - laplace.at(moved, new double[at.length])) / 2e-4;
            assertThat(gradient[j])
                    .as(laplace.fixedEffects().get(j).label())
                    .isCloseTo(slope, within(tolerance * (1 + Math.abs(slope))));
        }
    }

    @Test
    void aRandomWalkSeenWithErrorHasItsMultivariateNormalDensity() {
        double[] y = new Random(1).doubles(25, -1, 1).toArray();
        ScalarGraph graph = new ScalarGraph();
        Scalar logStep = parameter(graph, Math.log(0.3));
        Scalar logError = parameter(graph, Math.log(0.5));
        NormalTerms terms = new NormalTerms(graph);
        Scalar last = graph.constant(0);
        for (double value : y) {
            Scalar state = graph.random(0);
            terms.add(state.minus(last), logStep);
            terms.add(state.plus(-value), logError);
            last = state;
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(y.length, y.length);
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                covariance.setEntry(i, j, 0.09 * (1 + Math.min(i, j)) + (i == j ? 0.25 : 0));
            }
        }
        LUDecomposition factors = new LUDecomposition(covariance);
        RealVector data = MatrixUtils.createRealVector(y);
        double exact = (data.dotProduct(factors.getSolver().solve(data))
                        + Math.log(factors.getDeterminant())
                        + y.length * Math.log(2 * Math.PI))
                / 2;
        Laplace laplace = new Laplace(terms.total());
        assertThat(laplace.at(laplace.starts(), new double[2])).isCloseTo(exact, within(1e-10));
        assertThat(laplace.hessian.entries).hasSize(2 * y.length - 1);
    }

    /** A balanced one-way layout has closed forms (Searle, Casella and McCulloch 1992, chapter 3). */
    @Test
    void varianceComponentsAndTheirErrorsHaveTheirClosedForms() {
        int groups = 12;
        int each = 5;
        Random random = new Random(2);
        ScalarGraph graph = new ScalarGraph();
        Scalar mean = parameter(graph, 0);
        Scalar logBetween = parameter(graph, 0);
        Scalar logWithin = parameter(graph, 0);
        NormalTerms terms = new NormalTerms(graph);
        List<Scalar> levels = new ArrayList<>();
        double[] means = new double[groups];
        double withinSquares = 0;
        for (int g = 0; g < groups; g++) {
            double level = 3 + random.nextGaussian();
            double[] values = IntStream.range(0, each)
                    .mapToDouble(i -> level + 0.7 * random.nextGaussian())
                    .toArray();
            Scalar effect = graph.random(0);
            levels.add(mean.plus(effect));
            terms.add(effect, logBetween);
            means[g] = Arrays.stream(values).average().orElseThrow();
            for (double value : values) {
                terms.add(mean.plus(effect).plus(-value), logWithin);
                withinSquares += Math.pow(value - means[g], 2);
            }
        }
        double grand = Arrays.stream(means).average().orElseThrow();
        double ofMeans =
                Arrays.stream(means).map(one -> Math.pow(one - grand, 2)).sum() / groups;
        double inside = withinSquares / (groups * (each - 1));
        MarginalFit fit = MarginalFit.of(new Laplace(terms.total()));
        assertThat(fit.converged()).isTrue();
        assertThat(fit.estimates())
                .containsExactly(
                        new double[] {grand, Math.log(ofMeans - inside / each) / 2, Math.log(inside) / 2},
                        within(1e-5));
        assertThat(fit.standardError(0)).isCloseTo(Math.sqrt(ofMeans / groups), within(1e-4));
        assertThat(fit.standardError(2)).isCloseTo(Math.sqrt(0.5 / (groups * (each - 1))), within(1e-4));

        // A level is grand + (1 - k)(its mean - grand), where k = inside / each / ofMeans is itself estimated.
        double k = inside / each / ofMeans;
        double varianceOfK = k * k * (2.0 / (groups * (each - 1)) + 2.0 / groups);
        double variance =
                (1 - k) * inside / each + k * k * ofMeans / groups + Math.pow(means[0] - grand, 2) * varianceOfK;
        Derived derived = new Derived(fit, levels);
        assertThat(derived.value(levels.get(0))).isCloseTo(grand + (1 - k) * (means[0] - grand), within(1e-5));
        assertThat(derived.standardError(levels.get(0))).isCloseTo(Math.sqrt(variance), within(1e-4));
        assertThat(derived.covariance(levels)[0][0]).isCloseTo(variance, within(1e-4));
    }

    private static Scalar randomExpression(Random random, List<Scalar> leaves, int depth) {
        if (depth == 0) {
            return leaves.get(random.nextInt(leaves.size()));
        }
        Scalar a = randomExpression(random, leaves, depth - 1);
        Scalar b = randomExpression(random, leaves, depth - 1);
        return switch (random.nextInt(9)) {
            case 0 -> a.plus(b);
            case 1 -> a.minus(b);
            case 2 -> a.times(b);
            case 3 -> a.over(b.squared().plus(1));
            case 4 -> a.times(0.3).exp().min(b.squared().plus(50));
            case 5 -> a.squared().plus(1).log().max(b.plus(-50));
            case 6 -> a.times(b).meanSurvival();
            case 7 -> a.squared().plus(0.7).through(Curve.LOG_GAMMA);
            default -> a.minus(b).through(Curve.NORMAL_CDF);
        };
    }

    @Test
    void theGradientIsExactForRandomExpressions() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            ScalarGraph graph = new ScalarGraph();
            List<Scalar> leaves = new ArrayList<>();
            NormalTerms terms = new NormalTerms(graph);
            IntStream.range(0, 3).forEach(j -> leaves.add(parameter(graph, random.nextDouble() - 0.5)));
            for (int i = 0; i < 2 + seed % 14; i++) {
                leaves.add(graph.random(0));
                terms.add(
                        leaves.get(leaves.size() - 1).plus(random.nextDouble() - 0.5),
                        leaves.get(0).plus(-1.5));
            }
            for (int term = 0; term < 6; term++) {
                terms.add(randomExpression(random, leaves, 1 + seed % 4).plus(-0.5), graph.constant(0));
            }
            assertExactGradient(new Laplace(terms.total()), 1e-6);
        }
    }

    /** With 300 effects that all meet in each of 9,000 nodes, the tangents are taken in more than one part. */
    @Test
    void aDenseHessianGivesTheSameInParts() {
        int size = 300;
        ScalarGraph graph = new ScalarGraph();
        Scalar logSd = parameter(graph, -0.2);
        NormalTerms terms = new NormalTerms(graph);
        List<Scalar> effects =
                IntStream.range(0, size).mapToObj(i -> graph.random(0)).toList();
        effects.forEach(effect -> terms.add(effect, logSd));
        Scalar total = graph.sum(effects);
        for (int i = 0; i < 4500; i++) {
            total = total.times(i % 2 == 0 ? 2 : 0.5);
        }
        terms.add(total.plus(-7), graph.constant(0));
        Laplace laplace = new Laplace(terms.total());
        double variance = 1 + size * Math.exp(-0.4);
        double[] gradient = new double[1];
        assertThat(laplace.at(laplace.starts(), gradient))
                .isCloseTo((49 / variance + Math.log(2 * Math.PI * variance)) / 2, within(1e-9));
        assertThat(gradient[0]).isCloseTo((1 - 49 / variance) * (variance - 1) / variance, within(1e-8));
    }

    @Test
    void twoFleetsOnTheSameFishHaveThreeExactDerivatives() {
        for (double secondCatch : new double[] {150, 5000}) {
            Graph vectors = new Graph();
            Node input = vectors.parameters(5);
            Node young = vectors.constant(1, 0.6, 0.2).times(input.at(3).exp());
            Node old = vectors.constant(0.1, 0.7, 1);
            Node f = vectors.baranov(
                    input.at(0, 1, 2).exp().times(400),
                    input.at(4).exp(),
                    List.of(
                            new Graph.Fleet(young, young.times(0.8), vectors.constant(200), vectors.constant(5)),
                            new Graph.Fleet(old, old, vectors.constant(secondCatch), vectors.constant(0.9))));
            Node objective = f.log()
                    .plus(1)
                    .squared()
                    .sum()
                    .times(20)
                    .plus(input.at(0, 1, 2).squared().sum());
            ScalarGraph graph = new ScalarGraph();
            List<Scalar> inputs = List.of(
                    graph.random(0), graph.random(0), graph.random(0), parameter(graph, 0.1), parameter(graph, -1));
            Laplace laplace = new Laplace(
                    new GraphScalars(graph, input, inputs).of(objective).get(0));
            assertExactGradient(laplace, 1e-6);

            laplace.at(laplace.starts(), new double[2]);
            double[] point = Arrays.copyOf(laplace.mode(), 5);
            System.arraycopy(laplace.starts(), 0, point, 3, 2);
            Tape tape = new Tape(objective, input, vectors.data(0));
            double[] slopes = new double[5];
            tape.forward(point);
            tape.gradient(0, slopes);
            assertThat(Arrays.copyOf(slopes, 3)).containsExactly(new double[3], within(1e-6));
        }
    }

    @Test
    void aSaddleAndAFlatDirectionAreNamed() {
        ScalarGraph graph = new ScalarGraph();
        Scalar firm = parameter(graph, 1);
        Scalar downward = parameter(graph, 0);
        Scalar flat = parameter(graph, 0);
        Scalar bounded = parameter(graph, 19);
        Scalar objective = firm.squared()
                .minus(downward.squared())
                .plus(flat.squared().times(1e-3))
                .minus(bounded);
        MarginalFit fit =
                MarginalFit.of(new Laplace(objective.plus(graph.random(1).squared())));
        assertThat(IntStream.range(0, 4).mapToObj(fit::status))
                .containsExactly(
                        MarginalFit.Status.ESTIMATED,
                        MarginalFit.Status.NOT_A_MINIMUM,
                        MarginalFit.Status.UNDETERMINED,
                        MarginalFit.Status.ON_A_BOUND);
        assertThat(fit.hessianIsPositive()).isFalse();
    }

    @Test
    void withNoModeTheValueIsNotANumber() {
        ScalarGraph graph = new ScalarGraph();
        Laplace laplace = new Laplace(graph.random(0).squared().negated().plus(parameter(graph, 0)));
        assertThat(laplace.at(laplace.starts(), new double[1])).isNaN();
    }
}
