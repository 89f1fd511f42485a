package org.yearclass.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.advice.DecisionAnalysis;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Nuts;
import org.yearclass.assessment.Observation;
import org.yearclass.assessment.Posterior;
import org.yearclass.composition.AgeComposition;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.datasets.SteadyStock;
import org.yearclass.internal.Rows;
import org.yearclass.lengthadvice.LengthAdvice;
import org.yearclass.lengthadvice.LengthStatus;
import org.yearclass.notebook.internal.view.Views;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import org.yearclass.survey.TotalMortality;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Every kind of result that no report shows still draws, and keeps its users' text as text. */
class ResultViewsTest {
    private static String html(Object value) {
        return (String) Views.of(value).data().get("text/html");
    }

    private static Table ages() {
        Rows rows = new Rows("ages").integer("year", "age").flag("plus_group").number("proportion", "effective_n");
        IntStream.range(0, 50).forEach(i -> rows.add(2001 + i / 5, 2 + i % 5, i % 5 == 4, 0.2, 80.0));
        return rows.toTable();
    }

    static AssessmentFit fit() {
        Stock cod = Stock.of(
                        "<b>cod",
                        Parameter.of("b0_t", 5000, 500, 50_000),
                        Growth.vonBertalanffy(60, 0.25, -0.3, LengthWeight.ofGrams(0.01, 3)))
                .steepness(0.75)
                .maturity(Ogive.logistic(4, 1.5))
                .sigmaR(Value.of(0.5));
        PopulationModel model = PopulationModel.of(2001, 2010, 1, 10)
                .naturalMortality(0.25)
                .stock(cod)
                .fishery(Fishery.of("trawl", 2001, 200, 400, 600, 700, 700, 700, 600, 600, 500, 500)
                        .selectivity(Ogive.logistic(Parameter.of("a50", 3, 1, 6), Value.of(1.5))));
        Table index = Table.create(
                IntColumn.indexColumn("year", 10, 2001),
                DoubleColumn.create("value", 10).fillWith(1.0),
                DoubleColumn.create("cv", 10).fillWith(0.1));
        return Assessment.of(model)
                .observe(
                        Observation.index("<b>survey", index, Census.usual()),
                        Observation.catchAtAge("ages", ages(), "trawl"))
                .simulate(1)
                .fit();
    }

    @Test
    void everyCheckOnAFitDraws() {
        AssessmentFit fit = fit();
        Posterior posterior =
                Nuts.of(fit.assessment()).drawsPerChain(100).warmUp(100).sample();
        for (Object result : List.of(
                fit,
                fit.residuals(),
                fit.profile("b0_t"),
                fit.retrospective(3),
                fit.jitter(4),
                fit.francisWeighting(),
                fit.simulateAndRefit(10),
                posterior,
                DecisionAnalysis.of(posterior).estimate())) {
            assertThat(html(result))
                    .as(result.getClass().getSimpleName())
                    .contains("<img")
                    .doesNotContain("<b>cod", "<b>survey", "Nothing to draw");
        }
    }

    @Test
    void adviceFromLengthsDrawsWithAndWithoutYears() {
        Samples samples = Samples.importing()
                .lengths(SteadyStock.simulate(500, 1, 0.5, 1).lengths())
                .named("<b>bream")
                .read();
        LengthAdvice yearly = LengthAdvice.of(samples, SteadyStock.lifeHistory());
        for (LengthStatus status : List.of(yearly.estimate(), yearly.pooled().estimate())) {
            assertThat(html(status)).contains("&lt;b&gt;bream", "Catch curve").doesNotContain("<b>bream");
            for (Object result : List.of(
                    status.spawningPotential().orElseThrow(),
                    status.catchCurve().orElseThrow(),
                    status.indicators(),
                    SteadyStock.lifeHistory().empiricalMortality())) {
                assertThat(html(result)).contains("<img").doesNotContain("<b>bream", "Nothing to draw", " NaN", ">NaN");
            }
        }
    }

    @Test
    void aProfileIsNotFlattenedByACatchPenalty() {
        assertThat(html(fit().profile("b0_t", 1000, 4000, 5000, 6000))).contains("Lines stop at a rise of 12");
    }

    @Test
    void aCatchCurveNotesItsZero() {
        Table counts = Table.create(IntColumn.create("age", 0, 1, 2), DoubleColumn.create("count", 10, 0, 2));
        assertThat(html(TotalMortality.of(AgeComposition.of(counts))
                        .recruitmentAge(0)
                        .estimate()))
                .contains("Catch curves", "ages with no fish are marked");
    }
}
