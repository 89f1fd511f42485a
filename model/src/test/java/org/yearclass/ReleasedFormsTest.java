package org.yearclass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.where;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.advice.DecisionAnalysis;
import org.yearclass.advice.DecisionTable;
import org.yearclass.advice.Miael;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.YieldEstimates;
import org.yearclass.advice.Yields;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Examples;
import org.yearclass.assessment.ImportanceSampling;
import org.yearclass.assessment.Jittering;
import org.yearclass.assessment.Nuts;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.ResidualAnalysis;
import org.yearclass.assessment.SimulationTesting;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.Casal2;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.KeyAges;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.StockSynthesis;
import org.yearclass.data.Samples;
import org.yearclass.datasets.PottingSimulator;
import org.yearclass.datasets.SimulatedSurvey;
import org.yearclass.exchange.Casal2Writer;
import org.yearclass.exchange.StockSynthesisWriter;
import org.yearclass.growth.GrowthData;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthModel;
import org.yearclass.growth.VonBertalanffyFit;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Value;
import org.yearclass.strata.Stratify;
import org.yearclass.survey.CatchRates;
import org.yearclass.survey.CovariateScreening;
import org.yearclass.survey.IndexVariance;
import org.yearclass.survey.KeyComparison;
import org.yearclass.survey.SiteRanking;
import org.yearclass.survey.SiteRanks;
import org.yearclass.survey.SurveyIndex;
import org.yearclass.survey.SurveySets;
import org.yearclass.survey.TotalMortality;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Each deprecated form gives what its standard form gives, and each released column stands beside its new name. */
@SuppressWarnings("deprecation")
class ReleasedFormsTest {
    private static final Assessment COD = Examples.cod(0.15, 150).simulate(1);
    private static final AssessmentFit FIT = COD.fit();

    private static void assertSame(Table former, Table standard) {
        assertThat(former.rowCount()).isPositive();
        assertThat(former.printAll()).isEqualTo(standard.printAll());
    }

    private static void assertTwins(Table table, String former, String standard) {
        assertThat(table.column(standard).asList())
                .isNotEmpty()
                .isEqualTo(table.column(former).asList());
    }

    @Test
    void aProgramThatOrdersTheReleasedColumnsGetsTheLaterOnesAfterThem() {
        Table parameters = Examples.cod(0.15, 150).simulate(1).evaluate().parameters();
        parameters.column("group").setName("stock");
        String released = "name stock sex age_or_year se value status lower_bound upper_bound gradient prior";
        assertThat(parameters.reorderColumns(released.split(" ")).columnNames())
                .containsExactly((released + " label estimate").split(" "));
    }

    @Test
    void fitsAndTheirChecks() {
        assertThat(COD.penalty("pull", 3, Value.of(2)).evaluate().objective()
                        - COD.evaluate().objective())
                .isCloseTo(12, within(1e-9));
        assertSame(
                FIT.residuals(7).table(),
                ResidualAnalysis.of(FIT).seed(7).estimate().table());
        assertSame(
                FIT.jitter(2, 0.05, 7).settings(),
                Jittering.of(FIT)
                        .starts(2)
                        .shareOfRange(0.05)
                        .seed(7)
                        .estimate()
                        .settings());
        assertSame(
                FIT.simulateAndRefit(3, 7).table(),
                SimulationTesting.of(FIT).simulations(3).seed(7).estimate().table());
        assertTwins(FIT.parameters(), "value", "estimate");
        assertThat(COD.startAt(FIT.parameters().selectColumns("label", "estimate"))
                        .evaluate()
                        .objective())
                .isEqualTo(FIT.objective());
        PopulationModel model = Examples.model(Examples.stock(Value.of(9000)), Examples.trawl());
        assertThat(labels(model.twoSexes().run().numbers(), "sex")).contains("male", "female");
        assertThat(labels(model.twoSexes().bySex(false).run().numbers(), "sex")).containsOnly("pooled");
    }

    @Test
    void samplers() {
        assertThat(Nuts.of(COD).chains(2).warmUp(40).draws(9).sample().draws().rowCount())
                .isEqualTo(18);
        Posterior posterior =
                ImportanceSampling.of(COD.withoutData()).draws(300).keep(20).sample();
        assertThat(labels(where(posterior.settings(), "setting", "draws from the priors"), "value"))
                .containsExactly("300");
        assertTwins(posterior.parameters(), "parameter", "label");
        assertRefused(() -> DecisionAnalysis.of(posterior).simulations(50), "one projection for each draw");
    }

    @Test
    void advice() {
        DecisionTable decisions = DecisionAnalysis.of(FIT, 12).years(3).estimate();
        assertThat(decisions.toString()).contains("2016 to 2018, from 12 projections");
        assertTwins(decisions.table(), "final_over_bmsy", "final_over_b_msy");
        assertTwins(decisions.referencePoints(), "rate_over_fmsy", "rate_over_f_msy");
        assertThat(numbers(decisions.indices(), "interval_level")).containsOnly(0.9);
        YieldEstimates yields = Yields.of(FIT)
                .simulations(3)
                .acceptableRisk(0.3, 0.25)
                .years(11, 13)
                .estimate();
        assertThat(labels(yields.settings(), "value")).startsWith("0.3", "0.25", "3", "11", "13");
        assertThat(labels(where(yields.table(), "name", "cay_t", "year", 2016), "quantity"))
                .containsExactly("cay_2016_t");
        Miael miael =
                Miael.of(FIT, "b0_t").spaceRefits(5).biomassDesign(2, 1, 2).riskDesign(2, 1, 1);
        MiaelEstimates estimates = miael.depletionLimit(2).estimate();
        assertThat(estimates.estimate("cod", "depletion")).isEqualTo(estimates.estimate("cod", "b2015_over_b0"));
        assertThat(estimates.estimate("cod", "stock_risk")).isEqualTo(1);
        assertTwins(estimates.restrictedSpace(), "lower", "lower_bound");
    }

    @Test
    void surveysAndExports() {
        SimulatedSurvey simulated =
                PottingSimulator.blueCodLike().years(2001, 2010).simulate();
        Samples samples = simulated.samples();
        assertThat(numbers(simulated.truth(), "year")).containsExactly(2001, 2010);
        SurveyIndex index = CatchRates.of(samples)
                .variance(IndexVariance.POT_BASED)
                .replicates(5)
                .estimate();
        assertSame(index.cvs(), CatchRates.of(samples).bootstrap(5).estimate().cvs());
        assertThat(index.stockSynthesis(2, 7))
                .isEqualTo(StockSynthesisWriter.fleet(2, 7).text(index))
                .startsWith("# Pot-based errors");
        assertThat(index.casal2("pots", "summer", "q", List.of("stock"), List.of("one")))
                .isEqualTo(Casal2Writer.survey("pots", "summer", "one")
                        .catchability("q")
                        .text(index));
        Table sets = SurveySets.of(samples)
                .recruitedFromCm(30, simulated.lengthWeight())
                .estimate()
                .table();
        assertSame(
                SiteRanks.of(sets, "recruited_catch_rate", 19, 7).table(),
                SiteRanking.of(sets)
                        .output("recruited_catch_rate")
                        .randomisations(19)
                        .seed(7)
                        .estimate()
                        .table());
        KeyAges ages = CatchAtAge.byKey(CatchAtLength.survey(samples)).estimate();
        assertTwins(ages.meanLengthAtAge(), "length_cm", "mean_length_cm");
        assertTwins(TotalMortality.of(ages).simulations(0).estimate().catchCurves(), "fitted", "predicted");
        AgeComposition sized = ages.pooled().withEffectiveSize(50);
        assertThat(StockSynthesis.fleet(1, 7).ageingError(2).twoSexModel().text(sized))
                .isEqualTo(StockSynthesisWriter.fleet(1, 7)
                        .ageingError(2)
                        .bySex(true)
                        .text(sized));
        assertThat(Casal2.fishery("a", "b", "c", "d").categories("e").text(sized))
                .isEqualTo(
                        Casal2Writer.fishery("a", "b", "c", "d").categories("e").text(sized));
    }

    @Test
    void everyStepFromSamplesCarriesTheirWarnings() {
        Samples clean = PottingSimulator.blueCodLike().simulate().samples();
        Table strata = clean.strata()
                .append(clean.strata().first(1).replaceColumn("stratum", StringColumn.create("stratum", "unfished")));
        Samples samples = Samples.importing()
                .name("pots")
                .tows(clean.tows())
                .lengths(clean.lengths())
                .ages(clean.ages())
                .strata(strata)
                .read();
        List<Warning> own = new Warnings().from(samples).toList();
        assertThat(own).extracting(Warning::kind).contains("tables_disagree");
        AgeComposition ages = CatchAtAge.byKey(CatchAtLength.survey(samples)).estimate();
        Table sets = SurveySets.of(samples).estimate().table();
        Stream.of(
                        Stratify.byColumn(samples, "stratum"),
                        Stratify.byTree(samples).fit(),
                        CatchAtLength.survey(samples).estimate(),
                        CatchAtAge.directSurvey(samples).estimate(),
                        AgeComposition.of(ages.pooled().table()),
                        TotalMortality.of(ages).simulations(0).estimate(),
                        CatchRates.of(samples).bootstrap(0).estimate(),
                        KeyComparison.betweenSexes(samples),
                        VonBertalanffyFit.of(samples),
                        SiteRanking.of(sets).randomisations(19).estimate(),
                        CovariateScreening.of(sets).predictor("relative_depth").estimate())
                .forEach(result -> assertThat(new Warnings().from(result).toList())
                        .as(result.toString())
                        .containsAll(own));
    }

    @Test
    void growth() {
        LengthFrequencies lengths = CatchAtLength.unscaled(
                        PottingSimulator.blueCodLike().simulate().samples())
                .estimate();
        LengthModel model = LengthModel.of(GrowthData.lengths("pots", lengths).fromLengthCm(20))
                .ages(2, 5)
                .starts(1);
        LengthFit fit = model.fix("k", 0.25, "male")
                .bounds("linf_cm", 50, 50, "female")
                .startAt("t0", -1, "male")
                .fit();
        assertSame(
                fit.parameters(),
                model.fix("k[male]", 0.25)
                        .fix("linf_cm[female]", 50)
                        .startAt("t0[male]", -1)
                        .fit()
                        .parameters());
        assertThat(labels(where(fit.parameters(), "status", "fixed"), "label"))
                .containsExactly("k[male]", "linf_cm[female]");
        assertThat(fit.steps().columnNames())
                .isEqualTo(fit.stepwiseTrials().columnNames())
                .contains("gain");
        assertTwins(fit.residuals().table(), "fitted", "predicted");
        assertTwins(lengths.table(), "length_cm", "lower_cm");
    }

    @Test
    void aRefusalShowsNoInternalClass() {
        assertThatThrownBy(() -> COD.fix("nothing", 1))
                .satisfies(refusal -> assertThat(Stream.of(refusal.getStackTrace())
                                .map(StackTraceElement::getClassName)
                                .filter(name -> name.startsWith("org.yearclass")))
                        .startsWith(Assessment.class.getName())
                        .noneMatch(name -> name.contains(".internal.")));
    }
}
