package org.yearclass.lengthadvice.internal.spr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

class SprObjectiveTest {
    @Test
    void theGradientIsThatOfTheValue() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            Traits traits = new Traits(40 + 30 * random.nextDouble(), 0.2, 0.1, 0.4 + 3 * random.nextDouble());
            LengthSample sample = new LengthSample(
                    2020,
                    random.nextDouble(),
                    2,
                    random.ints(35, 0, 30).asDoubleStream().toArray(),
                    100);
            SprObjective objective =
                    new SprObjective(sample, traits, new GrowthGroups(traits, SprObjective.GROUPS, sample));
            double[] x = new Fishing(
                            5 + 30 * random.nextDouble(), 1 + 15 * random.nextDouble(), 4 * random.nextDouble())
                    .parameters(traits.linfCm());
            double[] gradient = new double[3];
            double value = objective.at(x, gradient);
            for (int p = 0; p < 3; p++) {
                x[p] += 1e-5;
                double above = objective.at(x, new double[3]);
                x[p] -= 2e-5;
                double below = objective.at(x, new double[3]);
                x[p] += 1e-5;
                assertThat(gradient[p]).isCloseTo((above - below) / 2e-5, within(1e-6 * value));
            }
        }
    }
}
