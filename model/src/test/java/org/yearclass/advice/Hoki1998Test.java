package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.InputException;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.Hoki1998;
import org.yearclass.datasets.HokiDataSet;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

class Hoki1998Test {
    private static final Hoki1998 CPUE = Hoki1998.of(HokiDataSet.CPUE);

    private static Table where(Table table, String column, String value) {
        return table.where(table.stringColumn(column).isEqualTo(value));
    }

    private static double[] cpue(AssessmentFit fit) {
        return where(fit.observations(), "series", "west_coast_cpue")
                .doubleColumn("predicted_before_q")
                .asDoubleArray();
    }

    @Test
    void thePublishedEstimatesGiveThePublishedCpueB0s() {
        AssessmentFit fit = CPUE.withPublishedEstimates().standardErrors(false).fit();
        assertThat(fit.value("b0_t[eastern]")).isCloseTo(280_000, withinPercentage(20));
        assertThat(fit.value("b0_t[western]")).isCloseTo(990_000, withinPercentage(20));
        assertThat(Hoki1998.qsBesideBounds(fit).booleanColumn("within").countFalse())
                .isZero();
    }

    @Test
    void catchRatesFollowTheSpawnersThatTheFleetCanReach() {
        double[] all = cpue(CPUE.assessment().evaluate());
        double[] open = cpue(CPUE.openShare(Value.of(0.9)).assessment().evaluate());
        assertThat(all).isNotEmpty();
        for (int year = 0; year < all.length; year++) {
            assertThat(open[year] / all[year]).isCloseTo(0.9, within(1e-9));
        }
    }

    @Test
    void aSmallOpenShareCapsTheCatch() {
        Table rates = CPUE.openShare(Value.of(0.02)).assessment().evaluate().fisheries();
        assertThat(where(rates, "fishery", "west_coast")
                        .doubleColumn("exploitation")
                        .max())
                .isCloseTo(1 - Math.pow(0.2, 0.02), within(1e-6));
    }

    @Test
    void boundedQsStayWithinTheBoundsOfTable4() {
        AssessmentFit fit =
                CPUE.boundedQs().withPublishedEstimates().standardErrors(false).fit();
        Table qs = where(fit.parameters(), "name", "q");
        assertThat(qs.doubleColumn("lower_bound").asList()).containsOnly(0.016, 0.024, 0.06);
        assertThat(Hoki1998.qsBesideBounds(fit).booleanColumn("within").countFalse())
                .isZero();
    }

    @Test
    void aTableWithoutItsColumnsIsRefused() {
        assertThatThrownBy(() -> CPUE.spawningAges(Hoki.table(1998, "catches")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'series'");
    }

    @Test
    @Tag("long")
    void aHarderPenaltyFitsTheDataWorse() {
        Table squares = where(CPUE.penaltyTrials(), "quantity", "squares");
        assertThat(squares.where(squares.doubleColumn("strength_penalty").isEqualTo(5))
                        .doubleColumn("value")
                        .asDoubleArray())
                .hasSize(5)
                .isSorted();
    }
}
