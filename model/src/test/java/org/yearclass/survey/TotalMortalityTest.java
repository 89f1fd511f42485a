package org.yearclass.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.composition.AgeComposition;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class TotalMortalityTest {

    private static double z(TotalMortality method, int age) {
        return value(method.recruitmentAge(age).estimate().table(), "z");
    }

    private static TotalMortality counts(int firstAge, double... counts) {
        return TotalMortality.of(AgeComposition.of(Table.create(
                "counts",
                IntColumn.indexColumn("age", counts.length, firstAge),
                DoubleColumn.create("count", counts))));
    }

    @Test
    void smallCasesWorkedByHand() {
        assertThat(z(counts(0, 50, 30, 20).estimator(MortalityEstimator.CHAPMAN_ROBSON), 0))
                .isCloseTo(0.88140, within(5e-6));
        assertThat(z(counts(0, 50, 30, 20), 0)).isCloseTo(Math.log(1.7 / 0.7), within(1e-12));
        assertThat(z(counts(5, 0, 10, 5).estimator(MortalityEstimator.CHAPMAN_ROBSON), 5))
                .isCloseTo(0.5306, within(5e-5));
    }

    @Test
    void proportionsGiveTheScaleFreeEstimateOrAskForASampleSize() {
        TotalMortality shares = counts(0, 0.5, 0.3, 0.2).recruitmentAge(0);
        assertThat(z(shares, 0)).isCloseTo(Math.log(1.7 / 0.7), within(1e-12));
        assertThat(shares.estimate().warnings()).singleElement().asString().contains("withEffectiveSize");
        assertRefused(() -> shares.estimator(MortalityEstimator.CHAPMAN_ROBSON).estimate(), "sample size");
    }

    @ParameterizedTest
    @EnumSource(MortalityEstimator.class)
    void noOlderFishIsNotEstimable(MortalityEstimator estimator) {
        MortalityEstimates result =
                counts(0, 10, 0).estimator(estimator).recruitmentAge(0).estimate();
        assertThat(value(result.table(), "z")).isNaN();
        assertThat(String.join(" ", result.warnings())).contains("not estimable");
    }

    @Test
    void aGeometricDeclineGivesItsRateWithOrWithoutAPlusGroup() {
        AgeComposition ages = AgeComposition.of(Table.create(
                "exact",
                IntColumn.indexColumn("age", 90, 0),
                DoubleColumn.create("number", IntStream.range(0, 90).mapToDouble(age -> Math.exp(-0.4 * age)))));
        for (MortalityEstimator estimator :
                List.of(MortalityEstimator.MAXIMUM_LIKELIHOOD, MortalityEstimator.REGRESSION)) {
            assertThat(z(TotalMortality.of(ages).estimator(estimator), 3)).isCloseTo(0.4, within(1e-10));
            assertThat(z(TotalMortality.of(ages.withPlusGroup(7)).estimator(estimator), 3))
                    .isCloseTo(0.4, within(1e-10));
        }
        Table sampling = TotalMortality.of(ages.withEffectiveSize(5000))
                .recruitmentAge(0)
                .uncertainty(0, 0, 0)
                .simulations(4000)
                .estimate()
                .table();
        assertThat(value(sampling, "upper") - value(sampling, "lower"))
                .isCloseTo(3.92 * value(sampling, "sampling_se"), withinPercentage(6));
        Table levels = TotalMortality.of(ages.withEffectiveSize(500))
                .recruitmentAge(3)
                .allLevels()
                .estimate()
                .byLevel();
        assertThat(levels.doubleColumn("upper")
                        .subtract(levels.doubleColumn("lower"))
                        .asDoubleArray())
                .hasSize(3)
                .isSorted();
    }

    @Test
    void binomialDrawsHaveTheRightDistribution() {
        Draws draws = new Draws(Seed.of("test", 1).stream(0));
        for (double[] setting : new double[][] {{10, 0.3}, {500, 0.97}, {100_000, 0.4}}) {
            BinomialDistribution exact = new BinomialDistribution((int) setting[0], setting[1]);
            int[] drawn = IntStream.range(0, 20_000)
                    .map(i -> draws.binomial((int) setting[0], setting[1]))
                    .toArray();
            for (double share : new double[] {0.05, 0.5, 0.95}) {
                int cut = exact.inverseCumulativeProbability(share);
                assertThat(Arrays.stream(drawn).filter(k -> k <= cut).count() / 20_000.0)
                        .isCloseTo(exact.cumulativeProbability(cut), within(0.012));
            }
        }
    }
}
