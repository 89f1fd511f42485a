package org.yearclass.assessment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Examples;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.Observation;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Spec;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Fishery;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.RandomModels;
import tech.tablesaw.api.Table;

class ExactGradientTest {
    private static Assessment assessment(int seed, double catchT) {
        RandomModels random = new RandomModels(seed);
        Likelihood likelihood = List.of(Likelihood.LOGNORMAL, Likelihood.NORMAL, Likelihood.LEAST_SQUARES)
                .get(seed % 3);
        Table misread = table("true_age,observed_age,probability / 2,2,0.8 / 2,3,0.2 / 3,2,0.1 / 3,3,0.9");
        Table ages = Examples.ages(2002, 2007, 2, 4, 50);
        return Assessment.of(random.model(catchT, true))
                .observe(
                        Observation.index(
                                        "free",
                                        Examples.series(2001, 2008, 3000, 0.3),
                                        Census.during("early", 0.3).selectivity(random.ogive()))
                                .q(random.between(0.2, 0.5).prior(Prior.beta(2, 3, 0.2, 0.5)))
                                .processCv(random.between(0.1, 0.3)),
                        Observation.index(
                                        "analytic",
                                        Examples.series(2003, 2008, 7, 0.2),
                                        Census.after("there").of(Fish.in("reef")))
                                .likelihood(likelihood),
                        Observation.numbersAtAge("numbers", ages, Census.before("late"))
                                .likelihood(likelihood)
                                .ageingError(misread),
                        Observation.catchAtAge("catch", ages, "trawl", "line").ageingError(misread),
                        Observation.catchAtAge("lines", ages, "line").likelihood(likelihood),
                        Observation.proportionsMigrating("moving", ages, "there", Fish.in("bank")),
                        Observation.proportionsMature("ripe", ages, Census.usual(), Fish.all())
                                .likelihood(Likelihood.NORMAL))
                .similarQs("free", "analytic", 0.1)
                .penalty("gap", random.between(0, 1).minus(0.2), 3)
                .prior("shape", random.between(1, 2).squared(), Prior.tabulated(0, 5, 1, 3, 2, 1));
    }

    /** The larger catch cannot be taken, which tests the caps. Some years have no catch, but have age data. */
    @ParameterizedTest
    @ValueSource(doubles = {700, 9000})
    void gradientsMatchFiniteDifferences(double catchT) {
        for (int seed = 0; seed < 15; seed++) {
            ObjectiveGraph problem = new ObjectiveGraph(Spec.optionsOf(assessment(seed, catchT)));
            ScaledObjective search = new ScaledObjective(problem);
            // A free ogive starts level, and its largest value has no derivative at a tie.
            Random random = new Random(seed);
            double[] unit = Arrays.stream(search.starts())
                    .map(start -> start + 0.02 * random.nextDouble())
                    .toArray();
            Examples.assertExactGradient(search, unit, "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {700, 9000})
    void aBatchGivesWhatTheTapeGives(double catchT) {
        for (int seed = 0; seed < 10; seed++) {
            ObjectiveGraph problem = new ObjectiveGraph(Spec.optionsOf(assessment(seed, catchT)), true);
            Batch.Lanes lanes = new Batch(problem.objective, List.of(problem.parameters.input)).lanes();
            ScaledObjective search = new ScaledObjective(problem);
            Random random = new Random(seed);
            double[][] points = Stream.generate(() -> search.scale.natural(
                            random.doubles(search.scale.size(), 0.4, 0.6).toArray()))
                    .limit(Batch.LANES)
                    .toArray(double[][]::new);
            IntStream.range(0, search.scale.size())
                    .forEach(i -> Arrays.setAll(lanes.input(i), lane -> points[lane][i]));
            lanes.run();
            for (int lane = 0; lane < Batch.LANES; lane += 17) {
                assertThat(lanes.output(0)[lane])
                        .isCloseTo(problem.tape(problem.objective).forward(points[lane])[0], withinPercentage(1e-6));
            }
        }
    }

    @Test
    void ageDataInAYearWithNoCatchKeepTheShapeOfATinyCatch() {
        DoubleFunction<AssessmentFit> at = first -> Assessment.of(PopulationModel.of(2001, 2003, 1, 4)
                        .naturalMortality(0.2)
                        .stock(Examples.stock(Parameter.of("b0_t", 900, 100, 9000)))
                        .fishery(Fishery.of("net", 2001, first, first, 100).selectivity(Ogive.logistic(2, 1))))
                .observe(Observation.catchAtAge("ages", Examples.ages(2001, 2003, 1, 4, 50), "net"))
                .evaluate();
        assertThat(at.apply(0).objective()).isCloseTo(at.apply(1e-6).objective(), within(1e-5));
        assertThat(value(at.apply(0).parameters(), "gradient")).isFinite();
    }
}
