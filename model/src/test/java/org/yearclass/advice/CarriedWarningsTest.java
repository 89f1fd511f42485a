package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.Result;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Examples;
import org.yearclass.assessment.Observation;
import org.yearclass.data.Samples;
import org.yearclass.datasets.PottingSimulator;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.population.Census;
import org.yearclass.population.Parameter;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import org.yearclass.survey.CatchRates;
import org.yearclass.survey.IndexVariance;
import org.yearclass.survey.SurveyIndex;
import tech.tablesaw.api.Table;

/** Whatever is made from a fit carries the fit's warnings, and a fit those of its data. */
class CarriedWarningsTest {
    private static final Assessment COD = Examples.cod(0.15, 150).simulate(1);

    private static List<Warning> of(Result result) {
        return new Warnings().from(result).toList();
    }

    @Test
    void adviceAndChecksShowThatAFitIsOnABoundAndNotDetermined() {
        Value product = Parameter.of("left", 2, 1, 9).times(Parameter.of("right", 2, 1, 9));
        AssessmentFit fit = COD.bounds("a50", 1, 2.8)
                .penalty("product", product.minus(20), 100)
                .fit();
        assertThat(labels(where(fit.warningTable(), "severity", "warning"), "kind"))
                .containsExactly("on_a_bound", "not_determined");
        List<Result> made = List.of(
                DecisionAnalysis.of(fit).simulations(10).estimate(),
                Yields.of(fit)
                        .simulations(5)
                        .burnInYears(20)
                        .projectionYears(20)
                        .estimate(),
                Miael.of(fit, "b0_t")
                        .spaceRefits(5)
                        .biomassDesign(2, 1, 2)
                        .riskDesign(2, 1, 0)
                        .estimate(),
                fit.residuals(),
                fit.profile("b0_t", 10_000),
                fit.retrospective(1),
                fit.jitter(1),
                fit.simulateAndRefit(2));
        made.forEach(result -> assertThat(of(result)).as(result.toString()).containsAll(of(fit)));
        assertThat(labels(fit.francisWeighting().warningTable(), "kind")).contains("not_determined");
    }

    @Test
    void aB0OnABoundIsSerious() {
        DecisionTable advice = DecisionAnalysis.of(
                        COD.bounds("b0_t", 20_000, 90_000).fit())
                .simulations(10)
                .estimate();
        assertThat(labels(where(advice.warningTable(), "severity", "serious"), "kind"))
                .containsExactly("on_a_bound");
        assertThat(advice.warnings().get(0)).contains("on a bound: b0_t");
    }

    @Test
    void warningsTravelFromSamplesThroughATableToAdvice() {
        Samples survey = PottingSimulator.blueCodLike().simulate().samples();
        SurveyIndex index = CatchRates.of(survey)
                .variance(IndexVariance.POT_BASED)
                .bootstrap(0)
                .estimate();
        Table rows = index.forAssessment("pots");
        Table cut = rows.where(rows.intColumn("year").isGreaterThan(1990))
                .sortOn("year")
                .selectColumns("year", "value", "cv")
                .copy();
        Assessment assessment = COD.withoutData().observe(Observation.index("pots", cut, Census.usual()));
        assertThat(of(index)).isNotEmpty();
        assertThat(of(DecisionAnalysis.of(assessment.sample(500)).estimate()))
                .containsAll(new Warnings().from(index).about("Series pots").toList());
    }

    @Test
    void aBestFitSaysThatItCannotEstimateSigmaR() {
        Stock stock =
                Examples.stock(Value.of(10_000)).estimateStrengths(2000, 2004, Parameter.of("sigma_r", 0.5, 0.1, 1));
        Assessment assessment = Assessment.of(Examples.model(stock, Examples.trawl()));
        assertThat(value(
                        assessment.startAt("recruitment_deviate", 2).evaluate().recruitment(),
                        "strength",
                        "year_class",
                        2002))
                .isCloseTo(Math.exp(0.5 * 2 - 0.125), within(1e-12));
        assertThat(labels(assessment.fit().warningTable(), "kind")).contains("spread_not_estimable");
        assertThat(labels(assessment.fix("sigma_r", 0.5).fit().warningTable(), "kind"))
                .doesNotContain("spread_not_estimable");
    }
}
