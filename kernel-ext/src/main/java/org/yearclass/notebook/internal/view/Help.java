package org.yearclass.notebook.internal.view;

import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** What {@code help()} lists. */
public final class Help {
    private static final String LINES = """
Simulated trawl samples | var fishery = ObserverSimulator.hokiLike().simulate(); var samples = fishery.samples();
Keep a table | saveTable(samples.lengths(), "my-lengths.csv");
Read a folder, workbook or file | Samples.read("my-lengths.csv")
Stratify tows | var strata = Stratify.byTree(samples).fit();
Length frequencies | var lengths = CatchAtLength.unscaled(samples).periods(Periods.fromGaps()).estimate();
Growth and ages from lengths | LengthModel.of(CatchAtLength.unscaled(samples).estimate()).birthday("08-01").sample()
The published best fit of them | LengthModel.of(lengths).ages(1, 10).birthday("08-01").lengthAtAge(1, 28).fit()
Ages, directly | CatchAtAge.direct(samples, strata).lengthWeight(fishery.lengthWeight()).bootstrap(200).estimate()
Agreement of age readers | ReaderAgreement.of(samples)
Growth from aged fish | VonBertalanffyFit.of(samples)
A life history | var life = LifeHistory.ofLinfCm(60).k(0.2).naturalMortality(0.3).maturityCm(34, 40).doubt(0.03, 0.1, 0.1);
Advice from lengths alone | var advice = LengthAdvice.of(SteadyStock.simulate(1000, 1, 0.5, 1), life); advice.estimate()
Spawning potential ratio | advice.spawningPotential()
Catch curve from lengths | advice.catchCurve()
Length indicators | advice.indicators()
Natural mortality by formula | life.longevity(18).empiricalMortality()
Simulated potting surveys | var survey = PottingSimulator.blueCodLike().simulate().samples();
Survey index | var index = CatchRates.of(survey).estimate();
Ages, by key | var ages = CatchAtAge.byKey(CatchAtLength.survey(survey)).bootstrap(200).estimate();
Total mortality | TotalMortality.of(ages).recruitmentAges(5, 8).estimate()
Does a covariate matter? | CovariateScreening.of(SurveySets.of(survey).estimate().table()).predictor("relative_depth").estimate()
Standardised catch rates | CatchRateModel.of(SimulatedLogbook.simulate(3000, 1)).factors("vessel", "area").estimate()
A stock's tables | var fished = FishedStock.simulate(1); var tables = StockData.of(fished.catches(), fished.biology()).indices(fished.indices());
From those to advice | StockAssessment.of(tables).estimator(StockEstimator.BEST_FIT).checks(false).longRunYields(false).estimate()
The state-space age model | StateSpaceModel.of(SimulatedAgeStock.of(30, 1).data()).fbarAges(3, 5).fit()
A production model | ProductionModel.of(SimulatedProduction.table(1)).fit()
A stock | var cod = Stock.of("cod", Parameter.of("b0_t", 900, 50, 9000), Growth.vonBertalanffy(46, 0.16, -1, LengthWeight.ofGrams(0.012, 3.07))).steepness(0.75).maturity(Ogive.logistic(5, 2)).sigmaR(0.6);
A population model | var model = PopulationModel.of(2001, 2008, 1, 20).naturalMortality(0.17).stock(cod).fishery(Fishery.of("pots", 2001, 60, 60, 60, 60, 60, 60, 60, 60));
An assessment | var assessment = Assessment.of(model).observe(Observation.index("pots", index.forAssessment("pots"), Census.usual()));
Fit it | var fit = assessment.fit();
Check it | fit.profile("b0_t")
Posterior by importance sampling | var posterior = assessment.sample(20_000);
Posterior by NUTS | Nuts.of(assessment).sample()
Decision table | DecisionAnalysis.of(posterior).policies(HarvestPolicy.statusQuo(), HarvestPolicy.lastCatchTimes("half", 0.5)).estimate()
MCY, CAY and MSY | Yields.of(fit).estimate()
MIAEL estimates | Miael.of(fit, "b0_t").riskDesign(5, 2, 20).estimate()
The published hoki models | Hoki.twoStock1998(HokiDataSet.CPUE)
Draw, and keep a figure | plot(fit).save("biomass.png")
""";

    private Help() {}

    public static Table table() {
        Rows rows = new Rows("help").text("task", "example");
        LINES.lines().forEach(line -> rows.add((Object[]) line.split(" \\| ", 2)));
        return rows.toTable();
    }
}
