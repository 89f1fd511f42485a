package org.yearclass.lengthadvice.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.data.Sex;
import org.yearclass.internal.Rows;
import org.yearclass.lengthadvice.internal.input.FitDraws.Estimate;

class GrowthDrawsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.98, -0.3, 0.4})
    void theCorrelationOfLinfAndKIsRecoveredFromErrorsAtAge(double correlation) {
        Rows curve = new Rows("curve").number("age", "length_cm", "se_cm");
        for (int age = 1; age <= 8; age++) {
            double toGo = Math.exp(-0.3 * (age + 0.5));
            // Each parameter's slope times its standard error: 3 cm, 0.02 and 0.1.
            double linf = (1 - toGo) * 3;
            double k = 80 * toGo * (age + 0.5) * 0.02;
            double t0 = -80 * toGo * 0.3 * 0.1;
            double variance =
                    linf * linf + k * k + t0 * t0 + 2 * (correlation * linf * k - 0.2 * linf * t0 + 0.25 * k * t0);
            curve.add((double) age, 80 * (1 - toGo), Math.sqrt(variance));
        }
        assertThat(FitDraws.correlation(curve.toFrame(), new Estimate(80, 3, 3), new Estimate(0.3, 0.02, 0.02)))
                .isCloseTo(correlation, within(1e-8));
    }

    @Test
    void aStockMustBeChosenAndFemalesAreTheDefault() {
        Rows draws = new Rows("draws").text("stock", "sex").number("linf_cm");
        draws.add("east", "male", 50.0).add("east", "female", 60.0);
        draws.add("west", "male", 70.0).add("west", "female", 80.0);
        LifeOptions life = new LifeOptions(GrowthDraws.of(draws.toTable()));
        assertRefused(() -> new TraitDraws(life), "[east, west]", "stock(name)");
        life.stock = "west";
        assertThat(new TraitDraws(life).best().linfCm()).isEqualTo(80);
        life.sex = Sex.MALE;
        assertThat(new TraitDraws(life).best().linfCm()).isEqualTo(70);
        assertRefused(() -> GrowthDraws.of(draws.add("west", "male", -1.0).toTable()), "row 5", "linf_cm");
    }
}
