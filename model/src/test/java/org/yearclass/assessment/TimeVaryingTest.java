package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** Blocks and deviations. */
class TimeVaryingTest {
    private static final double[] CATCHES = {300, 500, 800, 1000, 1200, 1300, 1300, 1200, 1000, 900};

    /** Exact for a B0 of 10,000 t, with a q of 0.2 that halves in 2006. */
    private static final Observation SURVEY = Observation.index(
            "survey",
            table("year,value,cv / 2001,2419,0.1 / 2002,2343,0.1 / 2003,2226,0.1 / 2004,2073,0.1 / 2005,1897,0.1"
                    + " / 2006,855,0.1 / 2007,767,0.1 / 2008,692,0.1 / 2009,640,0.1 / 2010,606,0.1"),
            Census.usual());

    private static PopulationModel model(Value m, Value a50) {
        return PopulationModel.of(2001, 2010, 1, 15)
                .naturalMortality(m)
                .stock(Examples.stock(Parameter.of("b0_t", 10_000, 2000, 100_000)))
                .fishery(Fishery.of("trawl", 2001, CATCHES).selectivity(Ogive.logistic(a50, Value.of(1.5))));
    }

    private static Assessment cod(Observation... series) {
        return Assessment.of(model(Value.of(0.2), Value.of(3))).observe(series);
    }

    @Test
    void aQInBlocksIsReadInEachRowsYear() {
        AssessmentFit known = cod(SURVEY.q(Value.byYear(Map.of(2001, Value.of(0.2), 2006, Value.of(0.1)))))
                .startAt("b0_t", 30_000)
                .fit();
        // The data are the lognormal's means, which lie 0.5% above its medians.
        assertThat(known.value("b0_t")).isCloseTo(10_000, withinPercentage(0.5));
        AssessmentFit free = cod(SURVEY.q(Parameter.of("q", 0.15, 0.001, 1).blocks(2001, 2006)))
                .startAt("b0_t", 30_000)
                .fit();
        assertThat(free.value("b0_t")).isCloseTo(10_000, withinPercentage(0.5));
        assertThat(free.value("q[2001]") / free.value("q[2006]")).isCloseTo(2, within(0.01));
        assertThat(numbers(free.catchabilities(), "first_year")).containsExactly(2001, 2006);
        assertThat(numbers(free.catchabilities(), "se"))
                .containsExactly(numbers(where(free.parameters(), "name", "q"), "se"), within(1e-9));
    }

    @Test
    void processErrorIsReadInEachRowsYear() {
        Table rows = cod(SURVEY.processCv(Value.byYear(Map.of(2001, Value.of(0.4), 2006, Value.of(0)))))
                .evaluate()
                .observations();
        assertThat(value(rows, "cv", "year", 2005)).isCloseTo(Math.hypot(0.1, 0.4), within(1e-12));
        assertThat(value(rows, "cv", "year", 2006)).isCloseTo(0.1, within(1e-12));
    }

    /** With biomass known, each deviation is a normal mean with a normal prior. */
    @Test
    void aDeviationOfQIsShrunkAsAlgebraSays() {
        AssessmentFit fit = Examples.unfished(Parameter.of("b0_t", 100, 100, 100))
                .observe(Observation.index(
                                "count",
                                table("year,value,cv / 2001,70,0.2 / 2002,80,0.2 / 2003,30,0.2 / 2004,9,0.2"),
                                Census.usual())
                        .q(Parameter.of("q", 0.5, 0.5, 0.5).deviations(2002, 2003, 0.3)))
                .fit();
        double s2 = Math.log1p(0.04);
        assertThat(fit.value("q_deviation[2003]"))
                .isCloseTo(0.09 / (0.09 + s2) * (Math.log(30.0 / 50) + s2 / 2), within(1e-5));
        assertThat(value(fit.parameters(), "se", "label", "q_deviation[2002]"))
                .isCloseTo(Math.sqrt(1 / (1 / 0.09 + 1 / s2)), within(1e-5));
        assertThat(value(fit.observations(), "predicted", "year", 2001)).isCloseTo(50, within(1e-9));
        assertThat(value(fit.observations(), "predicted", "year", 2004)).isCloseTo(50, within(1e-9));
    }

    @Test
    void blocksOfMortalityAndDeviationsOfSelectivityAreRecovered() {
        Assessment level = Assessment.of(model(
                        Parameter.of("m", 0.25, 0.05, 0.6).blocks(2001, 2006),
                        Parameter.of("a50", 3, 1, 6).additiveDeviations(2003, 2008, 0.5)))
                .observe(
                        Observation.index("survey", Examples.series(2001, 2010, 1, 0.001), Census.usual())
                                .q(1),
                        Observation.catchAtAge("ages", Examples.ages(2001, 2010, 1, 12, 1e6), "trawl"));
        AssessmentFit fit = level.startAt("m[2006]", 0.4)
                .startAt("a50_deviation[2004]", -0.6)
                .simulate(1)
                .startAt(level.evaluate().parameters())
                .fit();
        assertThat(Stream.of("m[2001]", "m[2006]", "a50", "a50_deviation[2004]", "a50_deviation[2005]")
                        .mapToDouble(fit::value)
                        .toArray())
                .containsExactly(new double[] {0.25, 0.4, 3, -0.6, 0}, within(0.02));
    }

    @Test
    void eachAgeKeepsItsOwnBlocks() {
        Parameter each = Parameter.of("m", 0.2, 0.1, 0.5).in("cod");
        Value m =
                Value.byAge(1, List.of(each.at(1).blocks(2001, 2005), each.at(2).blocks(2001, 2005)));
        assertThat(labels(where(Assessment.of(model(m, Value.of(3))).evaluate().parameters(), "name", "m"), "label"))
                .containsExactly("m[cod 1, 2001]", "m[cod 1, 2005]", "m[cod 2, 2001]", "m[cod 2, 2005]");
    }

    @Test
    void whatCannotVaryOrCannotBeIsSaid() {
        Parameter m = Parameter.of("m", 0.2, 0.1, 0.5);
        assertRefused(() -> m.blocks(2005), "two or more");
        assertRefused(() -> m.blocks(2005, 2003), "later than");
        assertRefused(() -> m.deviations(2005, 2003, 0.2), "last year");
        assertRefused(() -> Parameter.of("t0", 0, -1, 1).deviations(2001, 2003, 0.2), "additiveDeviations");
        Assessment varying = Assessment.of(model(m.additiveDeviations(2003, 2004, 0.2), Value.of(3)));
        assertRefused(
                () -> varying.startAt("m_deviation[2003]", -0.5).evaluate(),
                "natural mortality is -0.3 at age 1 in 2003");
        AssessmentFit pulled = varying.penalty(
                        "pull",
                        Parameter.of("m_deviation", Prior.normal(0, 0.2))
                                .at(2003)
                                .plus(0.5),
                        1000)
                .estimateOnly("m_deviation")
                .fit();
        // Where fish multiply during the year, F is below the least that the catch equation looks for.
        assertThat(labels(where(pulled.warningTable(), "severity", "serious"), "kind"))
                .containsExactly("impossible_value", "catch_equation_not_solved");
        Stock shifting = Examples.stock(Parameter.of("b0_t", 900, 100, 9000).blocks(2001, 2003));
        assertThat(labels(
                        PopulationModel.of(2001, 2004, 1, 3)
                                .naturalMortality(0.3)
                                .stock(shifting)
                                .run()
                                .warningTable(),
                        "kind"))
                .containsExactly("years_ignored");
    }
}
