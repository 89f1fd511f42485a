package org.yearclass.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;
import static org.yearclass.Fixtures.withThreads;

import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Periods;
import org.yearclass.data.Sex;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class LengthModelTest {
    private static final SimulatedFishery FISHERY = ObserverSimulator.hokiLike()
            .years(2000, 2002)
            .trips(60, 12)
            .towsPerTrip(15)
            .simulate();
    private static final LengthModel MODEL = LengthModel.of(CatchAtLength.unscaled(FISHERY.samples())
                    .periods(Periods.months())
                    .estimate())
            .ages(1, 10)
            .birthday("08-01")
            .starts(4);
    private static final LengthFit FIT = MODEL.lengthAtAge(1, 28).fit();

    @Test
    void simulatedGrowthIsRecovered() {
        assertThat(FIT.converged()).isTrue();
        for (Row truth : FISHERY.trueGrowth()) {
            Sex sex = Sex.valueOf(truth.getString("sex").toUpperCase(Locale.ROOT));
            for (double age = 1.5; age < 6; age++) {
                double expected = truth.getDouble("linf_cm")
                        * (1 - Math.exp(-truth.getDouble("k") * (age - truth.getDouble("t0"))));
                assertThat(FIT.growth().lengthCm(sex, age)).isCloseTo(expected, withinPercentage(2));
            }
            assertThat(value(FIT.parameters(), "estimate", "parameter", "cv"))
                    .isCloseTo(truth.getDouble("cv"), withinPercentage(10));
        }
    }

    @Test
    void theTablesAgreeWithEachOtherAndWithTheObjective() {
        Table classes = FIT.residuals().table();
        double squares = 0;
        for (Row row : classes) {
            squares += 2500 * Math.pow(row.getDouble("observed") - row.getDouble("fitted"), 2);
        }
        assertThat(value(FIT.objectiveTerms(), "value", "term", "lengths")).isCloseTo(squares, within(1e-6));
        assertThat(sum(FIT.objectiveTerms(), "value")).isCloseTo(FIT.objective(), within(1e-6));
        assertThat(sum(FIT.cohorts(), "fitted")).isCloseTo(sum(FIT.proportions(), "proportion"), within(1e-6));
        assertThat(StatUtils.sumSq(numbers(classes, "standardised"))).isCloseTo(classes.rowCount(), within(1e-6));
    }

    @Test
    void doubtsAreStated() {
        LengthFit fit = MODEL.bounds("linf_cm[male]", 60, 70).fix("cv", 0.05).fit();
        assertThat(fit.warnings()).anyMatch(text -> text.contains("On a bound") && text.contains("linf_cm[male] = 70"));
        assertThat(fit.warnings()).anyMatch(text -> text.contains("out by whole years"));
        assertThat(labels(where(fit.parameters(), "parameter", "cv"), "status")).containsExactly("fixed");
    }

    @Test
    void aLengthIsNeverNegative() {
        LengthFit fit = MODEL.bySex(false)
                .ages(0, 6)
                .fix("linf_cm", 50)
                .fix("k", 0.2)
                .fix("t0", 1)
                .starts(1)
                .fit();
        assertRefused(() -> fit.growth().lengthCm(Sex.POOLED, 0), "before its t0");
        assertThat(StatUtils.min(numbers(fit.growth().table(), "length_cm"))).isPositive();
    }

    @Test
    void badSettingsAreRefused() {
        assertRefused(() -> MODEL.ages(5, 5), "plus age");
        assertRefused(() -> MODEL.birthday("1 August"), "08-01");
        assertRefused(MODEL.fix("kappa", 1)::fit, "kappa", "linf_cm");
        assertRefused(MODEL.lengthAtAge(1, 280)::fit, "280");
    }

    @Test
    void aFitIsTheSameAfterSerialisationAndOnOneThread() throws Exception {
        LengthFit again = serialised(withThreads(1, serialised(MODEL.lengthAtAge(1, 28))::fit));
        assertThat(numbers(again.parameters(), "estimate")).containsExactly(numbers(FIT.parameters(), "estimate"));
    }
}
