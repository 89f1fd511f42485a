package org.yearclass.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.advice.*;
import org.yearclass.assessment.*;
import org.yearclass.catchrates.*;
import org.yearclass.composition.*;
import org.yearclass.data.*;
import org.yearclass.datasets.*;
import org.yearclass.growth.*;
import org.yearclass.lengthadvice.*;
import org.yearclass.population.*;
import org.yearclass.statespace.*;
import org.yearclass.stock.*;
import org.yearclass.strata.*;
import org.yearclass.survey.*;
import tech.tablesaw.api.*;

/** One small result of each kind, from simulated data, whose tables' columns the API check holds. */
@SuppressWarnings("deprecation")
final class ExampleResults {
    private ExampleResults() {}

    static List<Object> all() throws IOException {
        List<Object> results = new ArrayList<>(ofFiles());
        results.addAll(ofFishery());
        results.addAll(ofSurvey());
        results.addAll(ofAssessment());
        results.addAll(ofAdvice());
        return results;
    }

    private static List<Object> ofAdvice() {
        LengthAdvice lengths = LengthAdvice.of(
                SteadyStock.simulate(1000, 1, 0.5, 1),
                LifeHistory.ofLinfCm(60).k(0.2).naturalMortality(0.3).maturityCm(34, 40));
        var fished = FishedStock.simulate(1);
        var assessed = StockAssessment.of(
                        StockData.of(fished.catches(), fished.biology()).indices(fished.indices()))
                .estimator(StockEstimator.BEST_FIT)
                .checks(false)
                .longRunYields(false)
                .estimate();
        StateSpaceFit states =
                StateSpaceModel.of(SimulatedAgeStock.of(15, 1).data()).fit();
        return List.of(
                lengths.estimate(),
                lengths.spawningPotential(),
                lengths.catchCurve(),
                lengths.indicators(),
                CatchRateModel.of(SimulatedLogbook.simulate(500, 1))
                        .factors("vessel")
                        .estimate(),
                assessed,
                assessed.advice(),
                states,
                states.residuals(),
                states.retrospective(1),
                states.perRecruit(),
                ProductionModel.of(SimulatedProduction.table(1)).fit());
    }

    private static List<Object> ofFiles() throws IOException {
        Path file = Files.createTempFile("ages", ".csv");
        try {
            Files.writeString(file, "year,1,2,3+\n2001,5,3,2\n2002,6,3,1\n");
            return List.of(DataFile.readByAge(file.toString()));
        } finally {
            Files.delete(file);
        }
    }

    private static List<Object> ofFishery() {
        SimulatedFishery fishery =
                ObserverSimulator.hokiLike().years(2001, 2001).simulate();
        Samples samples = fishery.samples();
        Strata tree = Stratify.byTree(samples).fit();
        LengthFrequencies lengths =
                CatchAtLength.unscaled(samples).bootstrap(10).estimate();
        DirectAgeing direct = CatchAtAge.direct(samples, tree)
                .lengthWeight(fishery.lengthWeight())
                .bootstrap(10);
        LengthFit fit = LengthModel.of(GrowthData.lengths("lengths", lengths))
                .ages(1, 4)
                .bySex(false)
                .birthday("08-01")
                .lengthAtAge(1, 28)
                .bootstrap(0)
                .fit();
        Table classes = Table.create(
                DoubleColumn.create("upper_cm", IntStream.range(11, 23).toArray()),
                DoubleColumn.create("count", 2, 9, 20, 11, 3, 2, 6, 14, 19, 12, 5, 1));
        return List.of(
                fishery,
                samples,
                tree,
                lengths,
                direct.estimate(),
                SamplingPlanner.of(direct).trips(10).estimate(),
                ReaderAgreement.of(samples),
                OtolithSelection.of(samples),
                VonBertalanffyFit.of(samples),
                LengthMixture.ofClasses(classes).means(12, 18).fit(),
                fit,
                fit.growth(),
                fit.residuals());
    }

    private static List<Object> ofSurvey() {
        SimulatedSurvey survey = PottingSimulator.blueCodLike().simulate();
        Samples samples = survey.samples();
        CatchAtLength lengths = CatchAtLength.survey(samples).lengthWeight(survey.lengthWeight());
        SetSummaries sets = SurveySets.of(samples).estimate();
        AgeComposition ages = CatchAtAge.byKey(lengths).bootstrap(10).estimate();
        return List.of(
                survey,
                Stratify.byColumn(samples, "stratum"),
                CatchRates.of(samples).replicates(10).estimate(),
                TotalMortality.of(ages).recruitmentAge(5).simulations(10).estimate(),
                KeyComparison.betweenSexes(samples),
                OtolithAllocation.of(samples, lengths.estimate(), 100),
                sets,
                CovariateScreening.of(sets.table()).predictor("site").estimate(),
                SiteRanks.of(sets.table(), "catch_rate", 99, 1));
    }

    private static List<Object> ofAssessment() {
        Growth growth = Growth.vonBertalanffy(60, 0.25, -0.3, LengthWeight.ofGrams(0.01, 3));
        PopulationModel model = PopulationModel.of(2001, 2008, 1, 8)
                .naturalMortality(0.25)
                .stock(Stock.of("cod", Parameter.of("b0_t", 5000, 3000, 50_000), growth)
                        .steepness(0.75)
                        .maturity(Ogive.logistic(4, 1.5))
                        .sigmaR(Value.of(0.5)))
                .fishery(Fishery.of("trawl", 2001, 200, 400, 600, 700, 700, 700, 600, 600));
        Table index = Table.create(
                IntColumn.indexColumn("year", 8, 2001),
                DoubleColumn.create("value", 8).fillWith(1.0),
                DoubleColumn.create("cv", 8).fillWith(0.1));
        Table ages = Table.create(
                IntColumn.create("year", IntStream.range(0, 20).map(i -> 2003 + i / 4)),
                IntColumn.create("age", IntStream.range(0, 20).map(i -> 2 + i % 4)),
                DoubleColumn.create("proportion", 20).fillWith(0.25),
                DoubleColumn.create("effective_n", 20).fillWith(80.0));
        Assessment assessment = Assessment.of(model)
                .observe(
                        Observation.index("survey", index, Census.usual()),
                        Observation.catchAtAge("ages", ages, "trawl"))
                .simulate(1);
        AssessmentFit fit = assessment.fit();
        Posterior posterior = Nuts.of(assessment).draws(100).warmUp(100).sample();
        return List.of(
                model,
                assessment,
                fit,
                fit.residuals(),
                fit.profile("b0_t"),
                fit.retrospective(2),
                fit.jitter(2),
                fit.francisWeighting(),
                fit.simulateAndRefit(10),
                posterior,
                Sensitivity.of("base", posterior).and("same", posterior),
                DecisionAnalysis.of(posterior).estimate(),
                Yields.of(fit).simulations(20).estimate(),
                Miael.of(fit, "b0_t")
                        .spaceRefits(20)
                        .biomassDesign(2, 2, 3)
                        .riskDesign(2, 2, 0)
                        .estimate());
    }
}
