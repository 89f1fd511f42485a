package org.yearclass.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.serialised;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.Result;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.catchrates.CatchRateModel;
import org.yearclass.composition.AgeComposition;
import org.yearclass.datasets.FishedStock;
import org.yearclass.internal.Rows;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** The short way from tables to advice. */
class StockAssessmentTest {
    private static final FishedStock SIMULATED = FishedStock.simulate(2);
    private static final StockData WITH_LENGTHS = StockData.of(SIMULATED.catches(), SIMULATED.biology())
            .indices(SIMULATED.indices())
            .lengths(SIMULATED.lengths());

    static final String BIOLOGY =
            "parameter,value / linf_cm,60 / k,0.3 / t0,0 / length_cv,0.1 / weight_a,0.00001 / weight_b,3 / natural_mortality,0.3 / maturity_l50_cm,35 / maturity_l95_cm,42 / steepness,0.75 / sigma_r,0";
    static final String CATCHES =
            "year,catch_t / 2001,10 / 2002,20 / 2003,30 / 2004,400 / 2005,500 / 2006,500 / 2007,400 / 2008,300";
    private static final String LEVEL_CATCHES =
            "year,catch_t / 2001,500 / 2002,500 / 2003,500 / 2004,500 / 2005,500 / 2006,500 / 2007,500 / 2008,500";
    private static final StockData SMALL = StockData.of(table(CATCHES), table(BIOLOGY));
    private static final Table FALLING =
            table("year,value,cv / 2002,100,0.1 / 2004,93,0.1 / 2006,62,0.1 / 2008,50,0.1");

    private static StockAssessment quick(StockData data) {
        return StockAssessment.of(data)
                .estimator(StockEstimator.BEST_FIT)
                .checks(false)
                .longRunYields(false);
    }

    private static String[] kinds(Result result, String severity) {
        return labels(where(result.warningTable(), "severity", severity), "kind");
    }

    private static String choice(StockAssessment settings, String name) {
        return labels(where(settings.choices(), "choice", name), "value")[0];
    }

    @Test
    void anIndependentlySimulatedStockIsRecoveredFromLengths() throws IOException, ClassNotFoundException {
        AssessedStock assessed = serialised(quick(WITH_LENGTHS).estimate());
        double[] truth = numbers(SIMULATED.truth(), "spawning_biomass_t");
        Table found = assessed.biomass();
        assertThat(IntStream.range(0, 35)
                        .filter(y -> numbers(found, "lower")[y] < truth[y] && truth[y] < numbers(found, "upper")[y])
                        .count())
                .isGreaterThanOrEqualTo(30);
        assertThat(value(found, "upper", "year", 2024) / value(found, "lower", "year", 2024))
                .isLessThan(2);
        assertThat(kinds(assessed, "serious")).isEmpty();
        // The 300 fish of a year come in clusters, so they are worth fewer.
        assertThat(value(assessed.weighting().orElseThrow().table(), "multiplier"))
                .isBetween(0.3, 1.0);
    }

    @Test
    void theChecksCatchANaturalMortalityThatIsFarTooHigh() {
        StockData aged = StockData.of(SIMULATED.catches(), SIMULATED.biology())
                .indices(SIMULATED.indices())
                .ages(SIMULATED.ages());
        double mortality = value(SIMULATED.biology(), "value", "parameter", "natural_mortality");
        AssessedStock assessed = quick(aged)
                .checks(true)
                .selectivity("fishery", Ogive.logistic(Parameter.of("a50", 2, 0, 6), Value.of(1)))
                .fix("natural_mortality", 2 * mortality)
                .estimate();
        assertThat(labels(assessed.checks(), "check"))
                .contains("convergence", "retrospective", "agreement on scale", "hindcast of catch rate", "scale");
        assertThat(labels(where(assessed.checks(), "check", "natural mortality"), "verdict"))
                .containsExactly("failed");
        assertThat(kinds(assessed.advice(), "warning")).contains("mortality_in_doubt");
    }

    @Test
    void aBestFitFarFromThePosteriorIsExplained() {
        StockData vague =
                SMALL.indices(table("year,value,cv / 2002,100,0.4 / 2004,93,0.4 / 2006,62,0.4 / 2008,45,0.4"));
        AssessedStock assessed =
                quick(vague).estimator(StockEstimator.POSTERIOR).estimate();
        double best = value(assessed.fit().biomass(), "depletion", "year", 2008);
        assertThat(value(assessed.biomass(), "depletion", "year", 2008)).isGreaterThan(best + 0.2);
        assertThat(labels(where(assessed.advice().warningTable(), "kind", "estimators_differ"), "message"))
                .singleElement()
                .asString()
                .contains(Math.round(100 * best) + "%", "only the highest point");
    }

    @Test
    void dataThatSayNothingOfScaleStopTheAdvice() {
        AssessedStock flat = quick(SMALL.indices(table("year,value,cv / 2002,100,0.2 / 2005,104,0.2 / 2008,99,0.2")))
                .estimate();
        assertThat(kinds(flat, "serious")).contains("scale_not_determined");
        assertThat(flat.toString()).startsWith("Do not use this advice");
        assertThat(kinds(quick(SMALL.indices(FALLING)).estimate(), "serious")).isEmpty();
    }

    @Test
    void theGuessesOfAFishedStartDoNotPassForKnowledgeOfScale() {
        StockData steady = StockData.of(table(LEVEL_CATCHES), table(BIOLOGY))
                .indices(table("year,value,cv / 2002,100,0.2 / 2005,104,0.2 / 2008,99,0.2"));
        assertThat(kinds(quick(steady).estimate(), "serious")).contains("scale_not_determined");
    }

    @Test
    void aStartThatWasGuessedIsSaidAndTried() {
        StockData data = StockData.of(table(LEVEL_CATCHES), table(BIOLOGY))
                .indices(table("year,value,cv / 2006,100,0.1 / 2007,97,0.1 / 2008,95,0.1"));
        StockAssessment guessed =
                quick(data).prior("b0_t", Prior.normal(4000, 1)).checks(true);
        AssessedStock assessed = guessed.estimate();
        AssessedStock unfished = guessed.start(StockStart.UNFISHED).estimate();
        assertThat(kinds(assessed, "note")).contains("start_assumed");
        assertThat(labels(where(assessed.advice().warningTable(), "kind", "start_in_doubt"), "message"))
                .singleElement()
                .asString()
                .contains("depletion " + Math.round(100 * value(unfished.biomass(), "depletion", "year", 2008)) + "%");
        assertThat(labels(guessed.start(StockStart.FISHED).estimate().warningTable(), "kind"))
                .doesNotContain("start_assumed", "start_in_doubt");
    }

    @Test
    void catchesThatTheStockCouldNotHaveGivenAreSerious() {
        assertThat(kinds(
                        quick(SMALL.indices(FALLING))
                                .prior("b0_t", Prior.logUniform(200, 500))
                                .estimate(),
                        "serious"))
                .contains("catch_not_taken");
        assertThat(kinds(
                        quick(StockData.of(table(CATCHES.replace("2005,500", "2005,500000")), table(BIOLOGY))
                                        .indices(FALLING))
                                .estimate(),
                        "serious"))
                .contains("implausible_value");
    }

    @Test
    void theChoicesShowWhatWasChangedAndTheModelFollowsThem() {
        StockAssessment usual = StockAssessment.of(WITH_LENGTHS);
        assertThat(choice(usual, "start")).isEqualTo("fished");
        assertThat(choice(StockAssessment.of(SMALL.indices(FALLING)), "start")).isEqualTo("unfished");
        StockAssessment changed = usual.start(StockStart.UNFISHED)
                .fix("natural_mortality", 0.11)
                .prior("steepness", Prior.uniform(0.5, 0.9))
                .domed("fishery")
                .firstAge(2)
                .deviationYears(1995, 1999)
                .lengthClassCm(4);
        assertThat(choice(changed, "natural_mortality")).isEqualTo("0.11");
        assertThat(choice(changed, "steepness")).contains("estimated", "0.9");
        assertThat(choice(changed, "classes for the lengths")).endsWith("4 cm wide");
        AssessmentFit model = changed.assessment().evaluate();
        assertThat(model.value("natural_mortality")).isEqualTo(0.11);
        assertThat(numbers(where(model.parameters(), "name", "recruitment_deviation"), "estimate"))
                .hasSize(5);
        assertThat(labels(where(model.parameters(), "status", "start"), "name"))
                .contains("steepness", "selectivity_descent")
                .doesNotContain("initial_f");
        assertThat(value(model.recruitment(), "year_class", "year", 2000)).isEqualTo(1998);
        assertRefused(() -> usual.domed("longline").choices(), "longline", "fishery");
        assertRefused(() -> usual.fix("mortality", 0.2).choices(), "mortality");
    }

    @Test
    void weightsAndMaturityAtAgeApplyInTheirOwnYears() {
        StockData measured = StockData.of(
                        table("year,catch_t / 2001,0 / 2002,0 / 2003,1"),
                        table("parameter,value / natural_mortality,0.3 / sigma_r,0 / steepness,1"))
                .indices(table("year,value,cv / 2001,1,0.1"))
                .weightsAtAge(
                        table("year,age,weight_kg / 2001,1,1 / 2001,2,2 / 2002,1,1 / 2002,2,3 / 2003,1,1 / 2003,2,3"))
                .maturityAtAge(table(
                        "year,age,proportion / 2001,1,0 / 2001,2,1 / 2002,1,0 / 2002,2,1 / 2003,1,0 / 2003,2,0.5"));
        assertThat(numbers(
                        StockAssessment.of(measured)
                                .start(StockStart.UNFISHED)
                                .assessment()
                                .evaluate()
                                .biomass(),
                        "depletion"))
                .containsExactly(new double[] {1, 1.5, 0.75}, within(1e-9));
    }

    @Test
    void aStandardisedIndexGoesInAsItIs() {
        Rows logbook =
                new Rows("simulated logbook").integer("year").text("vessel").number("catch_kg", "hours");
        Random random = new Random(1);
        IntStream.range(0, 400)
                .forEach(row -> logbook.add(
                        2001 + row % 8,
                        "v" + row % 3,
                        Math.exp(5 - 0.1 * (row % 8) + 0.3 * (row % 3) + 0.4 * random.nextGaussian()),
                        1));
        Table index = CatchRateModel.of(logbook.toTable())
                .factors("vessel")
                .estimate()
                .forAssessment("trawl");
        Table fitted =
                quick(SMALL.indices(index)).fix("extra_cv", 0).estimate().fit().observations();
        assertThat(numbers(fitted, "observed")).hasSize(8).containsExactly(numbers(index, "value"));
        assertThat(numbers(fitted, "cv")).containsExactly(numbers(index, "cv"), within(1e-12));
    }

    @Test
    void fishUnderTheFirstAgeAreNeverCountedAsAgeOneInSilence() {
        AgeComposition ages = AgeComposition.of(new Rows("ages")
                        .integer("year", "age")
                        .number("number")
                        .add(2005, 0, 40)
                        .add(2005, 1, 15)
                        .add(2005, 2, 25)
                        .add(2005, 3, 20)
                        .toTable())
                .withEffectiveSize(100);
        StockAssessment settings = StockAssessment.of(SMALL.ages(ages.forAssessment("fishery")));
        assertThat(value(settings.assessment().evaluate().observations(), "observed", "age", 1))
                .isCloseTo(0.15, withinPercentage(1e-9));
        AssessmentFit fromOne = settings.firstAge(1).assessment().evaluate();
        assertThat(value(fromOne.observations(), "observed", "age", 1)).isCloseTo(0.25, withinPercentage(1e-9));
        assertThat(value(fromOne.observations(), "effective_n", "age", 1)).isCloseTo(60, withinPercentage(1e-9));
        assertThat(kinds(fromOne, "note")).contains("fish_left_out");
        assertThat(kinds(SMALL.ages(ages.withAges(1, 3).forAssessment("fishery")), "serious"))
                .containsExactly("young_fish_grouped");
    }

    @Test
    void eachFleetHasItsOwnSelectivityAndAGuessIsNamed() {
        StockData fleets = StockData.of(
                        new Rows("catches")
                                .integer("year")
                                .number("trawl", "line")
                                .add(2001, 10, 5)
                                .add(2002, 20, 5)
                                .add(2003, 30, 5)
                                .toTable(),
                        table(BIOLOGY + " / plus_age,4"))
                .lengths(table("fleet,year,length_cm,count / Trawl,2002,25,5 / Trawl,2002,35,9 / Trawl,2002,45,3"));
        AssessmentFit model = StockAssessment.of(fleets).assessment().evaluate();
        assertThat(labels(model.parameters(), "label"))
                .contains("selectivity_l50_cm[trawl]", "initial_f[line]")
                .doesNotContain("selectivity_l50_cm[line]");
        assertThat(kinds(model, "warning")).contains("selectivity_assumed", "plus_group_too_young");
    }
}
