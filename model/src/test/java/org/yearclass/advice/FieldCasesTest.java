package org.yearclass.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.Result;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Observation;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Rows;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** Faults that assessment programs have had, and nonsense that must not pass unflagged, on one small stock. */
class FieldCasesTest {
    private static final double[] CATCHES = {300, 500, 800, 1000, 1200, 1300, 1300, 1200, 1000, 900};
    private static final double[] INDEX = {100, 93, 91, 80, 72, 60, 52, 44, 47, 45};
    private static final Stock COD = Stock.of(
                    "cod",
                    Parameter.of("b0_t", 10_000, 2_000, 100_000),
                    Growth.vonBertalanffy(60, 0.25, -0.3, LengthWeight.ofGrams(0.01, 3)))
            .steepness(0.75)
            .maturity(Ogive.logistic(4, 1.5));

    private static Table series(double cv, double... values) {
        Rows rows = new Rows("survey").integer("year").number("value", "cv");
        IntStream.range(0, values.length).forEach(y -> rows.add(2001 + y, values[y], cv));
        return rows.toTable();
    }

    private static Observation survey(double cv, double... values) {
        return Observation.index("survey", series(cv, values), Census.usual());
    }

    private static PopulationModel unfished(Stock stock, int lastYear) {
        return PopulationModel.of(2001, lastYear, 1, 15).naturalMortality(0.2).stock(stock);
    }

    private static Fishery trawl(int years) {
        return Fishery.of("trawl", 2001, Arrays.copyOf(CATCHES, years)).selectivity(Ogive.logistic(3, 1.5));
    }

    private static PopulationModel model(Stock stock, int lastYear) {
        return unfished(stock, lastYear).fishery(trawl(lastYear - 2000));
    }

    private static String[] kinds(Result result) {
        return labels(result.warningTable(), "kind");
    }

    private static DecisionTable reopened(double lastCatchT) {
        double[] catches = CATCHES.clone();
        catches[9] = lastCatchT;
        PopulationModel model = unfished(COD.sigmaR(0), 2010)
                .fishery(Fishery.of("trawl", 2001, catches).selectivity(Ogive.logistic(5, 1.5)))
                .fishery(
                        Fishery.of("seine", 2001, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0).selectivity(Ogive.logistic(1, 1)));
        return DecisionAnalysis.of(Assessment.of(model).evaluate())
                .simulations(10)
                .policies(HarvestPolicy.constantCatch("reopen", Map.of("trawl", 800)))
                .estimate();
    }

    @Test
    void msyAfterAClosureIsThatOfTheLastFisheryToFish() {
        DecisionTable closed = reopened(0);
        DecisionTable open = reopened(1);
        for (String column : new String[] {"msy_t", "b_msy_t"}) {
            assertThat(numbers(closed.referencePoints(), column)[0])
                    .isCloseTo(numbers(open.referencePoints(), column)[0], withinPercentage(0.01));
        }
        assertThat(closed.warnings()).anyMatch(warning -> warning.contains("2009"));
    }

    private static Assessment builtIn(int year) {
        return Assessment.of(model(COD.estimateStrengths(2000, year - 1, 0.6), year))
                .observe(survey(0.15, Arrays.copyOf(INDEX, year - 2000)));
    }

    private static double[] projected(Assessment assessment) {
        Table last = DecisionAnalysis.of(assessment.fit())
                .simulations(500)
                .projectionYears(6)
                .policies(HarvestPolicy.constantCatch("700 t", Map.of("trawl", 700)))
                .estimate()
                .depletion()
                .last(1);
        return new double[] {value(last, "mean"), value(last, "q05"), value(last, "q95")};
    }

    @Test
    void anAssessmentCutBackProjectsAsOneBuiltThen() {
        assertThat(projected(builtIn(2010).until(2005))).containsExactly(projected(builtIn(2005)), within(1e-4));
    }

    @Test
    void catchabilityAndProcessErrorFollowTheirYears() {
        Assessment cod = Assessment.of(model(COD, 2010));
        Observation survey = survey(0.1, 2419, 2343, 2226, 2073, 1897, 855, 767, 692, 640, 606);
        AssessmentFit known = cod.observe(survey.q(Value.byYear(Map.of(2001, Value.of(0.2), 2006, Value.of(0.1)))))
                .fit();
        assertThat(known.value("b0_t")).isCloseTo(10_000, withinPercentage(1));
        AssessmentFit free = cod.observe(survey.q(Value.byYear(Map.of(
                        2001, Parameter.of("q_early", 0.15, 0.001, 1), 2006, Parameter.of("q_late", 0.15, 0.001, 1)))))
                .fit();
        assertThat(new double[] {free.value("b0_t") / 10_000, free.value("q_early") / 0.2, free.value("q_late") / 0.1})
                .containsOnly(new double[] {1}, within(0.01));
        double[] cvs = numbers(
                cod.observe(survey.processCv(Value.byYear(Map.of(2001, Value.of(0.4), 2006, Value.of(0)))))
                        .evaluate()
                        .observations(),
                "cv");
        assertThat(new double[] {cvs[0], cvs[9]})
                .containsExactly(new double[] {Math.hypot(0.1, 0.4), 0.1}, within(1e-12));
    }

    private static AssessmentFit seenFromAgeFour(Stock stock) {
        return Assessment.of(model(stock, 2010))
                .observe(Observation.index(
                        "survey", series(0.15, INDEX), Census.usual().selectivity(Value.byAge(4, 1.0))))
                .fit();
    }

    private static double lowestDepletion(AssessmentFit fit) {
        return numbers(DecisionAnalysis.of(fit).simulations(2000).estimate().table(), "lowest_depletion")[0];
    }

    @Test
    void yearClassesThatNoDataSeeDoNotLowerTheProjection() {
        AssessmentFit deviations = seenFromAgeFour(COD.estimateDeviations(2000, 2009, 0.6));
        assertThat(value(deviations.recruitment(), "strength", "year_class", 2009))
                .isCloseTo(1, within(0.02));
        assertThat(lowestDepletion(deviations))
                .isCloseTo(
                        lowestDepletion(seenFromAgeFour(COD.estimateDeviations(2000, 2006, 0.6))), withinPercentage(2));
        AssessmentFit strengths = seenFromAgeFour(COD.estimateStrengths(2000, 2009, 0.6));
        // They do add doubt, so the fair comparison is with the same classes taken as random about 1.
        Stock random = COD.estimateStrengths(2000, 2006, 0.6)
                .uncertainStrength(2007, 0.6)
                .uncertainStrength(2008, 0.6)
                .uncertainStrength(2009, 0.6);
        assertThat(lowestDepletion(strengths)).isCloseTo(lowestDepletion(seenFromAgeFour(random)), withinPercentage(1));
        assertThat(kinds(strengths)).contains("strengths_at_their_modes");
    }

    @Test
    void yieldsAndProjectionsAgreeAfterMortalityChanges() {
        AssessmentFit fit = Assessment.of(model(COD.sigmaR(0), 2010)
                        .naturalMortality(Value.byYear(Map.of(2001, Value.of(0.2), 2006, Value.of(0.35)))))
                .evaluate();
        YieldEstimates yields = Yields.of(fit).simulations(2).estimate();
        double msyT = value(yields.table(), "estimate", "quantity", "msy_t");
        DecisionTable held = DecisionAnalysis.of(fit)
                .simulations(10)
                .projectionYears(100)
                .policies(HarvestPolicy.constantRate("F MSY", Map.of("trawl", value(yields.fisheries(), "f_msy"))))
                .estimate();
        assertThat(numbers(held.referencePoints(), "msy_t")[0]).isCloseTo(msyT, withinPercentage(0.1));
        assertThat(value(held.catches().last(1), "catch_t")).isCloseTo(msyT, withinPercentage(0.5));
        assertThat(value(yields.fisheries(), "mcy_t")).isLessThanOrEqualTo(1.01 * msyT);
    }

    private static AssessmentFit eightYears(int yearsOfCatch, double... index) {
        return Assessment.of(unfished(COD.sigmaR(0.6), 2008).fishery(trawl(yearsOfCatch)))
                .observe(survey(0.15, index))
                .fit();
    }

    private static DecisionTable statusQuo(AssessmentFit fit) {
        return DecisionAnalysis.of(fit)
                .simulations(100)
                .policies(HarvestPolicy.statusQuo())
                .estimate();
    }

    @Test
    void allAdviceRepeatsTheFitsDoubts() {
        Map.of("not_determined", eightYears(8, 80), "on_a_bound", eightYears(8, 44, 52, 60, 72, 80, 91, 93, 100))
                .forEach((kind, fit) -> {
                    assertThat(kinds(statusQuo(fit))).contains(kind);
                    assertThat(kinds(Yields.of(fit).simulations(10).estimate())).contains(kind);
                    assertThat(CatchAdvice.of(fit)
                                    .longRunYields(false)
                                    .estimate()
                                    .toString())
                            .startsWith("Do not use this advice");
                });
        DecisionTable noLastCatch = statusQuo(eightYears(7, Arrays.copyOf(INDEX, 8)));
        assertThat(kinds(noLastCatch)).contains("catch_years_missing", "policy_takes_nothing");
    }

    @Test
    void percentagesAndImpossibleValuesAreNamed() {
        assertThat(Assessment.of(model(COD, 2010))
                        .observe(survey(15, INDEX))
                        .evaluate()
                        .warnings())
                .anyMatch(warning -> warning.contains("give 15% as 0.15"));
        assertRefused(
                () -> model(COD.maturity(Value.byAge(1, 0, 10, 50, 90, 100)), 2010)
                        .run(),
                "maturity");
        assertRefused(
                () -> Assessment.of(model(COD, 2010).naturalMortality(0))
                        .observe(survey(0.1, INDEX))
                        .fit(),
                "Natural mortality");
        assertRefused(() -> Parameter.of("b0_t", 1e4, 0, Double.POSITIVE_INFINITY), "b0_t", "finite");
        assertRefused(() -> Fishery.of("trawl", Table.create()), "fishery trawl");
    }
}
