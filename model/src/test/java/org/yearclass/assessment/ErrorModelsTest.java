package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.InputException;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.likelihood.ErrorModel;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.Simulator;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Value;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/**
 * What every {@link Likelihood} must do. A new one is tested here without a line being added: it is tried on each kind of
 * data that it accepts, and its score, its simulations and its residuals are held to each other by laws of statistics.
 */
class ErrorModelsTest {
    private static final int SIMULATIONS = 1500;

    /** A small stock whose catches and selectivity show in every kind of data. */
    private static Assessment observing(Observation series) {
        Fishery net = Fishery.of("net", 2001, 100, 300, 200, 250)
                .selectivity(Ogive.logistic(Parameter.of("a50", 2, 1, 4), Value.of(2)));
        return Assessment.of(PopulationModel.of(2001, 2004, 1, 5)
                        .naturalMortality(Parameter.of("m", 0.3, 0.1, 0.6))
                        .stock(Examples.stock(Parameter.of("b0_t", 1000, 600, 3000)))
                        .fishery(net))
                .observe(series);
    }

    /** Sample sizes differ between years, as a likelihood may use their ratios. */
    private static Table ages() {
        return Examples.ages(2001, 2002, 1, 5, 40).append(Examples.ages(2003, 2004, 1, 5, 120));
    }

    private static List<Assessment> accepted(Likelihood likelihood) {
        Parameter q = Parameter.of("q", 0.5, 0.1, 2);
        List<Assessment> accepted = new ArrayList<>();
        for (Observation series : List.of(
                Observation.index("data", Examples.series(2001, 2004, 400, 0.25), Census.usual())
                        .q(q),
                Observation.numbersAtAge("data", ages(), Census.usual()).q(q.blocks(2001, 2003)),
                Observation.catchAtAge("data", ages(), "net"),
                Observation.sharesAtAge("data", ages(), Census.caughtBy("net"), Census.before("year")))) {
            Assessment assessment = observing(series.likelihood(likelihood));
            try {
                assessment.evaluate();
                accepted.add(assessment);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("data");
            }
        }
        assertThat(accepted).isNotEmpty();
        return accepted;
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void itsGradientIsExact(Likelihood likelihood) {
        for (Assessment assessment : accepted(likelihood)) {
            ScaledObjective objective = new ScaledObjective(new ObjectiveGraph(Spec.optionsOf(assessment.simulate(1))));
            Examples.assertExactGradient(objective, objective.starts(), likelihood.name());
        }
    }

    /**
     * At the truth, a true likelihood's slope has mean zero, and its square has the mean of its curvature (Bartlett's
     * identities). Both fail if the score is not the density of the simulations, in any parameter.
     */
    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void itsScoreIsTheDensityOfItsSimulations(Likelihood likelihood) {
        for (Assessment assessment : accepted(likelihood)) {
            if (!likelihood.errorModel().isLikelihood()) {
                assertRefused(() -> assessment.sample(100), "no posterior");
                continue;
            }
            ObjectiveGraph graph = new ObjectiveGraph(Spec.optionsOf(assessment));
            Simulator simulator = new Simulator(graph);
            ScaledObjective objective = new ScaledObjective(graph);
            double[] truth = objective.starts();
            double[][] slopes = new double[truth.length][SIMULATIONS];
            double[][] gaps = new double[truth.length][SIMULATIONS];
            Draws draws = new Draws(Seed.of("error models", 1).stream(0));
            for (int s = 0; s < SIMULATIONS; s++) {
                objective.withData(simulator.draw(graph.parameters.starts(), draws));
                for (int i = 0; i < truth.length; i++) {
                    slopes[i][s] = slope(objective, truth, i, 0);
                    gaps[i][s] = slopes[i][s] * slopes[i][s] - (slope(objective, truth, i, 1e-7) - slopes[i][s]) / 1e-7;
                }
            }
            for (int i = 0; i < truth.length; i++) {
                assertMean(
                        slopes[i], 0, "slope in " + graph.parameters.free.get(i).label());
                assertMean(
                        gaps[i],
                        0,
                        "curvature in " + graph.parameters.free.get(i).label());
            }
        }
    }

    private static double slope(ScaledObjective objective, double[] at, int i, double move) {
        double[] moved = at.clone();
        moved[i] += move;
        double[] gradient = new double[at.length];
        objective.at(moved, gradient);
        return gradient[i];
    }

    /** Within four standard errors. */
    private static void assertMean(double[] values, double expected, String what) {
        assertThat(StatUtils.mean(values))
                .as(what)
                .isCloseTo(expected, within(1e-6 + 4 * Replicates.sd(values) / Math.sqrt(values.length)));
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void itsResidualsAreStandardForItsSimulations(Likelihood likelihood) {
        ErrorModel errors = likelihood.errorModel();
        for (Assessment assessment : accepted(likelihood)) {
            FittedSeries truth =
                    FitReport.atStart(Spec.optionsOf(assessment)).series().get(0);
            Draws draws = new Draws(Seed.of("error models", 2).stream(0));
            List<double[]> ahead = new ArrayList<>();
            List<double[]> pearson = new ArrayList<>();
            for (int s = 0; s < SIMULATIONS; s++) {
                double[] drawn = errors.simulate(truth, draws);
                SeriesData data = truth.data()
                        .withRows(IntStream.range(0, drawn.length)
                                .mapToObj(row -> truth.data()
                                        .rows()
                                        .get(row)
                                        .with(
                                                drawn[row],
                                                truth.data().rows().get(row).size()))
                                .toList());
                errors.check(data);
                FittedSeries fitted = new FittedSeries(data, truth.predicted(), truth.cv2(), truth.parameter());
                ahead.add(errors.oneStepAhead(fitted, draws));
                pearson.add(errors.pearson(fitted));
            }
            if (errors.isLikelihood()) {
                assertStandardAndIndependent(ahead, pearson);
            }
        }
    }

    private static void assertStandardAndIndependent(List<double[]> ahead, List<double[]> pearson) {
        double[] all = ahead.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        assertThat(all.length).isGreaterThan(ahead.size() * ahead.get(0).length / 2);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(), all))
                .isGreaterThan(1e-4);
        double[] neighbours = ahead.stream()
                .flatMapToDouble(one -> IntStream.range(1, one.length).mapToDouble(row -> one[row] * one[row - 1]))
                .filter(Double::isFinite)
                .toArray();
        assertMean(neighbours, 0, "product of neighbouring residuals");
        assertMean(
                pearson.stream()
                        .mapToDouble(one -> Dense.dot(one, one) / one.length)
                        .toArray(),
                1,
                "squared Pearson residual");
    }

    /** The closed form in q, and the score of predictions that q has already scaled, are reached by different code. */
    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void aQInBlocksOfOneValueScoresAsOneQ(Likelihood likelihood) {
        Observation numbers = Observation.numbersAtAge("data", ages(), Census.usual())
                .likelihood(likelihood)
                .weight(0.7);
        Parameter q = Parameter.of("q", 1e-6, 1e-8, 1);
        if (likelihood.errorModel().usesCv()) {
            assertThat(observing(numbers.q(q.blocks(2001, 2003))).evaluate().objective())
                    .isCloseTo(observing(numbers.q(q)).evaluate().objective(), withinPercentage(1e-9));
        } else {
            assertRefused(() -> observing(numbers).evaluate(), "Only proportions");
        }
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void settingsThatItCannotUseAreRefused(Likelihood likelihood) {
        ErrorModel errors = likelihood.errorModel();
        Observation series = Observation.catchAtAge("data", ages(), "net").likelihood(likelihood);
        assertRefused(
                () -> observing(series.errorParameter(-1)).evaluate(),
                errors.parameter()
                        .map(own -> "The " + own.name() + " of data must be above 0")
                        .orElse("has no parameter"));
        if (!errors.takesProcessError()) {
            assertRefused(() -> observing(series.processCv(0.2)).evaluate(), "process c.v.");
        }
    }
}
