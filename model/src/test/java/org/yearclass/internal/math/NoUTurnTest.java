package org.yearclass.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

class NoUTurnTest {
    /** A curved ridge: x is standard normal, and y is normal about x^2 / 2 with an s.d. of 1. */
    private static double ridge(double[] at, double[] gradient) {
        double off = at[1] - at[0] * at[0] / 2;
        gradient[0] = at[0] * (1 - off);
        gradient[1] = off;
        return (at[0] * at[0] + off * off) / 2;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 6})
    void pathsOfAnyLeastLengthKeepTheTarget(int leastDoublings) {
        NoUTurn sampler = new NoUTurn(NoUTurnTest::ridge, new Draws(Seed.of("ridge", 1).stream(0)), leastDoublings, 10);
        NoUTurn.Point point = sampler.at(new double[2]);
        double[] y = new double[20_000];
        double[] squares = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            point = sampler.next(point, 0.25);
            y[i] = point.x()[1];
            squares[i] = y[i] * y[i];
            assertThat(sampler.steps()).isGreaterThanOrEqualTo(sampler.diverged() ? 1 : (1 << leastDoublings) - 1);
        }
        assertMean(y, 0.5);
        assertMean(squares, 1.75);
    }

    private static void assertMean(double[] values, double expected) {
        double error = Math.sqrt(
                StatUtils.variance(values) / ChainDiagnostics.of(values, 1).meanSize());
        assertThat(StatUtils.mean(values)).isCloseTo(expected, within(4 * error));
    }
}
