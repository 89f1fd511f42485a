package org.yearclass.growth.internal.cohorts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.growth.internal.cohorts.BinnedSample.AgedClass;
import org.yearclass.internal.math.RisingFactorial;

class CohortDensityTest {
    private static final LengthGrid GRID = new LengthGrid(1, 2, 40);

    /** Two sources, three groups of two stocks, aged fish with a plus group, and known lengths of both kinds. */
    private static CohortModel randomModel(Random random) {
        AgeSlots slots = new AgeSlots(random.nextInt(2), 6, 1 + random.nextInt(3));
        List<BinnedSample> samples = new ArrayList<>();
        for (int s = 0; s < 4; s++) {
            AgedClass aged = new AgedClass(
                    8 + random.nextInt(15),
                    new int[] {slots.firstOf(2), slots.firstOf(3), slots.firstOf(5)},
                    new int[] {slots.endOf(2), slots.endOf(3), slots.count()},
                    new double[] {3, 0.5, 40});
            samples.add(new BinnedSample(
                    s % 2,
                    s % 3,
                    2000 + 3 * random.nextDouble(),
                    random.doubles(GRID.count(), 0, 0.05).toArray(),
                    50,
                    List.of(aged)));
        }
        return new CohortModel(
                samples,
                List.of(
                        new KnownLength(List.of(0, 1, 2), 1.4, KnownLength.ANY_YEAR_CLASS, 20, 0.05, true),
                        new KnownLength(List.of(2), 3.2, 1999, 35, 0.05, false)),
                List.of(GRID, GRID),
                List.of(0, 0, 1),
                slots,
                true,
                LifePriors.of(18, 60, Double.NaN, Double.NaN, random.nextBoolean() ? 12 : Double.NaN, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theGradientMatchesDifferences(int seed) {
        Random random = new Random(seed);
        CohortDensity density = new CohortDensity(randomModel(random));
        double[] x = random.doubles(density.layout().size, -1, 1).toArray();
        double[] gradient = new double[x.length];
        density.at(x, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] near = x.clone();
            near[i] += 1e-6;
            double above = density.at(near, new double[x.length]);
            near[i] -= 2e-6;
            double slope = (above - density.at(near, new double[x.length])) / 2e-6;
            assertThat(gradient[i]).as("parameter " + i).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void shiftingTheAgesKeepsEachCohortsLengthAndCanBeUndone(int seed) {
        Random random = new Random(seed);
        CohortModel model = randomModel(random);
        CohortDensity density = new CohortDensity(model);
        double[] x = random.doubles(density.layout().size, -1, 1).toArray();
        int steps = model.slots().pulses() == 2 ? 1 : model.slots().pulses();
        density.set(x);
        double lengthCm = density.predict(x, 0).meanCm[2 + steps];
        Biology.Moved younger = density.set(x).aged(x, -1).orElseThrow();
        density.set(younger.x());
        assertThat(density.predict(younger.x(), 0).meanCm[2]).isCloseTo(lengthCm, within(1e-9));
        Biology.Moved back = density.set(younger.x()).aged(younger.x(), 1).orElseThrow();
        assertThat(back.x()).containsExactly(x, within(1e-9));
        assertThat(back.logJacobian()).isCloseTo(-younger.logJacobian(), within(1e-9));
    }

    @Test
    void aCohortIsANormalDistributionCutIntoClasses() {
        SampleMixture mixture = new SampleMixture(GRID, 1);
        mixture.number[0] = 7;
        mixture.meanCm[0] = 33.3;
        mixture.sdCm[0] = 4;
        Arrays.fill(mixture.selectivity, 0.5);
        mixture.predict();
        NormalDistribution normal = new NormalDistribution(null, 33.3, 4);
        IntStream.range(0, GRID.count())
                .forEach(bin -> assertThat(mixture.cohortShare(0, bin))
                        .isCloseTo(0.999 * normal.probability(2.0 * bin, 2.0 * bin + 2), within(1e-4)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 0.5, 17, 30, 31, 400.5})
    void theRisingFactorialMatchesCommonsMath(double n) {
        double[] slope = new double[1];
        assertThat(RisingFactorial.log(0.3, n, slope))
                .isCloseTo(Gamma.logGamma(0.3 + n) - Gamma.logGamma(0.3), within(1e-9));
        assertThat(slope[0]).isCloseTo(Gamma.digamma(0.3 + n) - Gamma.digamma(0.3), within(1e-7));
    }
}
