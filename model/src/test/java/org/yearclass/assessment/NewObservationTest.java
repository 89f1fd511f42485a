package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.internal.likelihood.ErrorModel;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.likelihood.ScoreInputs;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.KeyColumn;
import org.yearclass.assessment.internal.observation.Prediction;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Census;
import org.yearclass.population.Parameter;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.run.internal.Draws;

/** A prediction and an error model that the engine has never seen need no change to any other class. */
class NewObservationTest {
    /** q times the numbers whose mean length is over each row's length. */
    private record NumbersOver() implements Prediction {
        @Override
        public String kind() {
            return "numbers over a length";
        }

        @Override
        public List<KeyColumn> keyColumns() {
            return List.of(KeyColumn.YEAR, KeyColumn.LENGTH);
        }

        @Override
        public List<String> valueColumns() {
            return List.of("number");
        }

        @Override
        public boolean hasQ() {
            return true;
        }

        @Override
        public Datum read(Datum measured, InputRows table, int row) {
            return measured.ofLength(table.number("lower_cm", row));
        }

        @Override
        public Stream<Value> values() {
            return Stream.empty();
        }

        @Override
        public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {}

        @Override
        public Node expected(SeriesData data, Population population) {
            return population.graph.join(data.rows().stream()
                    .map(datum -> {
                        Value over = Value.LENGTH
                                .minus(datum.lengthCm())
                                .times(1e9)
                                .atLeast(0)
                                .atMost(1);
                        return population
                                .year(datum.year())
                                .total(Spec.optionsOf(Census.usual().selectivity(over)), "cod");
                    })
                    .toList());
        }
    }

    /** Poisson counts, whose score has no closed form of the engine's kind in q. */
    private record Poisson() implements ErrorModel {
        @Override
        public void check(SeriesData data) {}

        @Override
        public Node score(ScoreInputs inputs) {
            return inputs.predicted()
                    .sum()
                    .minus(inputs.observed().dot(inputs.predicted().log()));
        }

        @Override
        public double[] simulate(FittedSeries fitted, Draws draws) {
            return Arrays.stream(fitted.predicted()).map(draws::poisson).toArray();
        }

        @Override
        public double[] pearson(FittedSeries fitted) {
            return IntStream.range(0, fitted.data().size())
                    .mapToDouble(row -> (fitted.data().observed()[row] - fitted.predicted()[row])
                            / Math.sqrt(fitted.predicted()[row]))
                    .toArray();
        }

        @Override
        public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
            return pearson(fitted);
        }
    }

    @Test
    void theyAreFittedTabulatedAndSampled() {
        SeriesData data =
                SeriesData.read("counts", new NumbersOver(), table("year,lower_cm,number / 2001,0,70 / 2001,25,50"));
        Assessment assessment = new Assessment(Spec.optionsOf(Examples.unfished(Parameter.of("b0_t", 50, 50, 50)))
                .withSeries(List.of(new SeriesSpec(data, new Poisson(), "poisson"))));
        AssessmentFit fit = assessment.fit();
        // The best q makes the predictions sum to the counts. Age 1 is under 25 cm, and exp(-M) of the fish are older.
        double all = 120 / (1 + Math.exp(-0.3));
        assertThat(value(fit.observations(), "predicted", "lower_cm", 0)).isCloseTo(all, withinPercentage(1e-3));
        assertThat(value(fit.parameters(), "se", "label", "q[counts]") / fit.value("q"))
                .isCloseTo(1 / Math.sqrt(120), within(1e-5));
        assertThat(value(fit.residuals().table(), "pearson", "lower_cm", 0))
                .isCloseTo((70 - all) / Math.sqrt(all), within(1e-3));
        assertThat(fit.simulateAndRefit(5).replicates().rowCount()).isEqualTo(15);
        // With a prior that is flat in logs, q is gamma, with the same mean.
        Posterior posterior = assessment.sample(200_000);
        assertThat(value(posterior.parameters(), "mean")).isCloseTo(fit.value("q"), withinPercentage(1.5));
        assertThat(value(posterior.predictions(), "mean", "lower_cm", 0)).isCloseTo(all, withinPercentage(2));
    }
}
