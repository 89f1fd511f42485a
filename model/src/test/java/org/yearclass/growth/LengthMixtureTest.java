package org.yearclass.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.value;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.datasets.ObserverSimulator;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class LengthMixtureTest {
    /** The expected counts of 10,000 fish, 30% from the first distribution. */
    private static Table classes(RealDistribution first, RealDistribution second) {
        double[] upper = IntStream.rangeClosed(12, 55).asDoubleStream().toArray();
        IntToDoubleFunction below = i -> i < 0
                ? 0
                : i == upper.length - 1
                        ? 1
                        : 0.3 * first.cumulativeProbability(upper[i]) + 0.7 * second.cumulativeProbability(upper[i]);
        return Table.create(
                DoubleColumn.create("upper_cm", upper),
                DoubleColumn.create(
                        "count",
                        IntStream.range(0, upper.length)
                                .mapToDouble(i -> 1e4 * (below.applyAsDouble(i) - below.applyAsDouble(i - 1)))));
    }

    private static RealDistribution of(MixtureFamily family, double mean, double sd) {
        double logVariance = Math.log1p(sd * sd / (mean * mean));
        return switch (family) {
            case NORMAL -> new NormalDistribution(mean, sd);
            case LOGNORMAL -> new LogNormalDistribution(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
            case GAMMA -> new GammaDistribution(mean * mean / (sd * sd), sd * sd / mean);
        };
    }

    @ParameterizedTest
    @EnumSource(MixtureFamily.class)
    void exactCountsGiveBackTheirComponents(MixtureFamily family) {
        MixtureFit fit = LengthMixture.ofClasses(classes(of(family, 20, 3), of(family, 34, 4)))
                .means(18, 37)
                .family(family)
                .spread(MixtureSpread.FREE)
                .fit();
        assertThat(numbers(fit.table(), "proportion")).containsExactly(new double[] {0.3, 0.7}, within(1e-5));
        assertThat(numbers(fit.table(), "mean_cm")).containsExactly(new double[] {20, 34}, within(1e-4));
        assertThat(numbers(fit.table(), "sd_cm")).containsExactly(new double[] {3, 4}, within(1e-4));
        assertThat(fit.chiSquare()).isCloseTo(0, within(1e-5));
    }

    @Test
    void separateComponentsHaveTheErrorsOfSimpleSamples() {
        Table table = LengthMixture.ofClasses(classes(new NormalDistribution(20, 2), new NormalDistribution(45, 2)))
                .means(21, 44)
                .spread(MixtureSpread.CONSTANT_SD)
                .fit()
                .table();
        assertThat(value(table, "proportion_se", "component", 1))
                .isCloseTo(Math.sqrt(0.21 / 1e4), withinPercentage(0.1));
        assertThat(value(table, "mean_se", "component", 1))
                .isCloseTo(Math.sqrt((4 + 1 / 12.0) / 3000), withinPercentage(0.5));
    }

    @Test
    void aPeriodOfFrequenciesCountsItsMeasuredFish() {
        LengthFrequencies lengths = CatchAtLength.unscaled(
                        ObserverSimulator.hokiLike().simulate().samples())
                .estimate();
        LengthMixture mixture = LengthMixture.of(lengths, "2001", Sex.MALE);
        assertThat(sum(mixture.means(40, 55, 70).fit().classes(), "observed", "component", 1))
                .isCloseTo(sum(lengths.table(), "fish_measured", "sex", "male"), within(1e-6));
        assertRefused(mixture::fit, "means(");
        assertRefused(() -> mixture.means(40, 30), "above the one before");
        assertRefused(() -> LengthMixture.of(lengths, "1999", Sex.MALE), "2001");
    }
}
