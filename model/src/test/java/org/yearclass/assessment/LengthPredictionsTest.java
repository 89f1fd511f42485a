package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Spec;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** Every prediction that uses lengths, against sums over ages and 5 cm classes that are written out here. */
class LengthPredictionsTest {
    private static final int PLUS_AGE = 6;
    private static final int CLASSES = 16;
    private static final double M = 0.3;
    private static final double B0_T = 1000;
    private static final double LANDINGS_T = 150;
    private static final double DISCARDS_DYING = 0.6;
    private static final Census LANDED = Census.caughtBy("trawl");

    /** A fifth of age 2 is read as 3, and a tenth of age 3 as 2. */
    private static final Table MISREADINGS =
            table("true_age,observed_age,probability / 2,2,0.8 / 2,3,0.2 / 3,2,0.1 / 3,3,0.9");

    private static final double RECRUITS = B0_T
            / IntStream.rangeClosed(1, PLUS_AGE)
                    .mapToDouble(age -> survivors(age) * Math.exp(-M / 2) * meanOf(age, LengthPredictionsTest::weightT))
                    .sum();
    private static final double F =
            new BrentSolver(1e-14).solve(200, f -> total(f, cm -> kept(cm) * weightT(cm)) - LANDINGS_T, 0, 3);

    private static double selected(double cm) {
        return 1 / (1 + Math.pow(19, (25 - cm) / 8));
    }

    private static double kept(double cm) {
        return 1 / (1 + Math.pow(19, (32 - cm) / 5));
    }

    private static double weightT(double cm) {
        return 1e-8 * cm * cm * cm;
    }

    private static double centre(int c) {
        return 5 * c + 2.5;
    }

    private static double survivors(int age) {
        return Math.exp(-M * (age - 1)) / (age == PLUS_AGE ? 1 - Math.exp(-M) : 1);
    }

    private static double share(int age, int c, double timeOfYear) {
        double meanCm = 60 * (1 - Math.exp(-0.3 * (age + timeOfYear + 0.2)));
        NormalDistribution lengths = new NormalDistribution(null, meanCm, 0.12 * meanCm);
        return (c == CLASSES - 1 ? 1 : lengths.cumulativeProbability(5.0 * c + 5))
                - (c == 0 ? 0 : lengths.cumulativeProbability(5.0 * c));
    }

    private static double meanOf(int age, DoubleUnaryOperator ofLength) {
        return IntStream.range(0, CLASSES)
                .mapToDouble(c -> share(age, c, 0.5) * ofLength.applyAsDouble(centre(c)))
                .sum();
    }

    private static double z(double f, int age) {
        return M + f * meanOf(age, cm -> selected(cm) * (kept(cm) + DISCARDS_DYING * (1 - kept(cm))));
    }

    /** Baranov's equation for the first year, with each fish that comes aboard counted by a function of its length. */
    private static double caught(double f, int age, DoubleUnaryOperator counted) {
        return RECRUITS
                * survivors(age)
                * f
                * -Math.expm1(-z(f, age))
                / z(f, age)
                * meanOf(age, cm -> selected(cm) * counted.applyAsDouble(cm));
    }

    private static double total(double f, DoubleUnaryOperator counted) {
        return IntStream.rangeClosed(1, PLUS_AGE)
                .mapToDouble(age -> caught(f, age, counted))
                .sum();
    }

    private static DoubleUnaryOperator keptBetween(double lowerCm, double upperCm) {
        return cm -> cm > lowerCm && cm < upperCm ? kept(cm) : 0;
    }

    /** The fish that are read as 1, 2, 3, and 4 or more. */
    private static double[] asRead(DoubleUnaryOperator counted) {
        double[] n = IntStream.rangeClosed(1, PLUS_AGE)
                .mapToDouble(age -> caught(F, age, counted))
                .toArray();
        return new double[] {n[0], 0.8 * n[1] + 0.1 * n[2], 0.2 * n[1] + 0.9 * n[2], n[3] + n[4] + n[5]};
    }

    private static PopulationModel model(double... landingsT) {
        Growth growth = Growth.vonBertalanffy(
                        Parameter.of("linf_cm", 60, 45, 75),
                        Parameter.of("k", 0.3, 0.15, 0.5),
                        Value.of(-0.2),
                        LengthWeight.ofGrams(0.01, 3))
                .lengthCv(Parameter.of("length_cv", 0.12, 0.05, 0.25));
        return PopulationModel.of(2001, 2000 + landingsT.length, 1, PLUS_AGE)
                .naturalMortality(M)
                .lengthClassesCm(
                        IntStream.range(0, CLASSES).mapToDouble(c -> 5.0 * c).toArray())
                .stock(Stock.of("cod", Parameter.of("b0_t", B0_T, 800, 3000), growth)
                        .steepness(0.8)
                        .maturity(Value.of(1)))
                .fishery(Fishery.of("trawl", 2001, landingsT)
                        .selectivity(Ogive.logistic(Parameter.of("l50_cm", 25, 15, 35), Value.of(8))
                                .overLengths())
                        .retention(
                                Ogive.logistic(Parameter.of("kept_l50_cm", 32, 25, 40), Value.of(5))
                                        .overLengths(),
                                Value.of(DISCARDS_DYING)));
    }

    private static Table lengths(double size) {
        Rows rows = new Rows("lengths").integer("year").number("lower_cm", "proportion", "effective_n");
        IntStream.range(0, 4).forEach(c -> rows.add(2001, 20 + 10 * c, 0.25, size));
        return rows.toTable();
    }

    private static Table agesAtLength(double size) {
        Rows rows = new Rows("ages")
                .integer("year", "age")
                .flag("plus_group")
                .number("lower_cm", "upper_cm", "proportion", "effective_n");
        IntStream.rangeClosed(1, 4).forEach(age -> rows.add(2001, age, age == 4, 25, 35, 0.25, size));
        IntStream.rangeClosed(1, 4).forEach(age -> rows.add(2001, age, age == 4, 35, Double.NaN, 0.25, size));
        return rows.toTable();
    }

    private static Observation meanLengths() {
        return Observation.meanLengthAtAge(
                        "sizes",
                        table("year,age,mean_length_cm,cv / 2001,2,33,0.002 / 2001,3,40,0.002 / 2001,4+,50,0.002"),
                        LANDED)
                .ageingError(MISREADINGS);
    }

    private static Observation discardedShare() {
        return Observation.discardedShare("discarded", table("year,proportion,cv / 2001,0.1,0.002"), "trawl");
    }

    private static Observation discardsT() {
        return Observation.index("discards", table("year,value,cv / 2001,10,0.002"), Census.discardedBy("trawl"))
                .q(1);
    }

    private static double[] predicted(Observation series) {
        return numbers(
                Assessment.of(model(LANDINGS_T, 0)).observe(series).evaluate().observations(), "predicted");
    }

    private static void assertPredicts(Observation series, double... expected) {
        assertThat(predicted(series)).containsExactly(expected, within(1e-8));
    }

    @Test
    void theCatchEquationMatchesLandingsAndKillsSomeDiscards() {
        var run = model(LANDINGS_T, 0).run();
        assertThat(value(run.fisheries(), "rate", "year", 2001)).isCloseTo(F, within(1e-9));
        for (int age = 1; age <= PLUS_AGE; age++) {
            assertThat(value(run.numbers(), "number", "year", 2001, "age", age))
                    .isCloseTo(RECRUITS * survivors(age) * Math.exp(-z(F, age)), withinPercentage(1e-7));
        }
    }

    @Test
    void lengthCompositionsPoolClassesAndTails() {
        double[] landed = {
            total(F, keptBetween(0, 30)),
            total(F, keptBetween(30, 40)),
            total(F, keptBetween(40, 50)),
            total(F, keptBetween(50, 999))
        };
        double[] shares = MathArrays.normalizeArray(landed, 1);
        assertPredicts(Observation.proportionsAtLength("lengths", lengths(100), LANDED), shares);
        assertPredicts(
                Observation.proportionsAtLength("lengths", lengths(100), LANDED).outlierShare(0.2),
                Arrays.stream(shares).map(p -> 0.8 * p + 0.05).toArray());
    }

    @Test
    void aSurveySeesTheFishAtTheirSizeAndNumberOfItsDate() {
        double[] seen = new double[4];
        for (int age = 1; age <= PLUS_AGE; age++) {
            for (int c = 0; c < CLASSES; c++) {
                seen[Math.max(0, Math.min(3, c / 2 - 2))] +=
                        survivors(age) * Math.exp(-0.1 * z(F, age)) * share(age, c, 0.1);
            }
        }
        assertPredicts(
                Observation.proportionsAtLength(
                        "survey", lengths(100), Census.during("year", 0.1).sizeAtAgePlus(0.1)),
                MathArrays.normalizeArray(seen, 1));
    }

    @Test
    void agesAreMisreadInCompositionsAndWithinEachRangeOfLengths() {
        assertPredicts(
                Observation.catchAtAge("ages", Examples.ages(2001, 2001, 1, 4, 100), "trawl")
                        .ageingError(MISREADINGS),
                MathArrays.normalizeArray(asRead(LengthPredictionsTest::kept), 1));
        assertPredicts(
                Observation.agesAtLength("ages", agesAtLength(100), LANDED).ageingError(MISREADINGS),
                MathArrays.concatenate(
                        MathArrays.normalizeArray(asRead(keptBetween(25, 35)), 1),
                        MathArrays.normalizeArray(asRead(keptBetween(35, 999)), 1)));
    }

    @Test
    void meanSizesAreOfTheFishThatWereLanded() {
        assertPredicts(
                meanLengths(),
                Arrays.copyOfRange(
                        MathArrays.ebeDivide(asRead(cm -> cm * kept(cm)), asRead(LengthPredictionsTest::kept)), 1, 4));
        double fish = total(F, LengthPredictionsTest::kept);
        assertPredicts(
                Observation.meanLength("length", table("year,mean_length_cm,cv / 2001,40,0.1"), LANDED),
                total(F, cm -> cm * kept(cm)) / fish);
        assertPredicts(
                Observation.meanWeight("weight", table("year,mean_weight_kg,cv / 2001,1,0.1"), LANDED),
                1000 * LANDINGS_T / fish);
    }

    @Test
    void discardsAreCountedAliveOrDead() {
        double discardedT = total(F, cm -> (1 - kept(cm)) * weightT(cm));
        assertPredicts(discardsT(), discardedT);
        assertPredicts(discardedShare(), discardedT / (discardedT + LANDINGS_T));
    }

    private static Assessment withAllKinds() {
        return Assessment.of(model(LANDINGS_T, 100, 120))
                .observe(
                        Observation.proportionsAtLength("lengths", lengths(1e5), LANDED),
                        Observation.proportionsAtLength("thrown back", lengths(1e5), Census.discardedBy("trawl")),
                        Observation.agesAtLength("ages", agesAtLength(1e5), LANDED)
                                .ageingError(MISREADINGS),
                        meanLengths(),
                        discardsT(),
                        discardedShare(),
                        Observation.index("survey", table("year,value,cv / 2002,900,0.002"), Census.usual())
                                .q(1));
    }

    @Test
    void gradientsAreExactInGrowthSelectivityAndRetention() {
        ScaledObjective objective = new ScaledObjective(new ObjectiveGraph(Spec.optionsOf(withAllKinds())));
        Random random = new Random(1);
        for (int point = 0; point < 5; point++) {
            Examples.assertExactGradient(objective, random.doubles(6, 0.2, 0.8).toArray(), "point " + point);
        }
    }

    @Test
    void growthAndItsSpreadAreRecoveredFromOtherStarts() {
        Assessment truth = withAllKinds();
        AssessmentFit fit = truth.simulate(1)
                .startAt("linf_cm", 66)
                .startAt("k", 0.22)
                .startAt("length_cv", 0.18)
                .startAt("l50_cm", 21)
                .startAt("kept_l50_cm", 35)
                .startAt("b0_t", 1500)
                .fit();
        AssessmentFit atTruth = truth.evaluate();
        assertThat(fit.converged()).isTrue();
        fit.parameters()
                .stringColumn("label")
                .forEach(label ->
                        assertThat(fit.value(label)).as(label).isCloseTo(atTruth.value(label), withinPercentage(2)));
    }

    @Test
    void lengthsThatTheModelCannotHoldAreRefused() {
        Observation offGrid = Observation.proportionsAtLength(
                "lengths", table("year,lower_cm,proportion,effective_n / 2001,20,0.5,9 / 2001,33,0.5,9"), LANDED);
        assertRefused(() -> predicted(offGrid), "lengths", "lengthClassesCm");
        assertRefused(
                () -> Examples.cod(0.1, 10)
                        .observe(Observation.proportionsAtLength("lengths", lengths(9), LANDED))
                        .evaluate(),
                "needs lengthClassesCm");
        assertRefused(() -> model(1, 1).lengthClassesCm(10, 10), "width");
        assertRefused(() -> Growth.weightsKg(Value.of(1)).lengthCv(0.1), "needs a growth curve");
        assertRefused(
                () -> model(1, 1)
                        .fishery(Fishery.of("pots", 2001, 1, 1).retention(Value.of(80), Value.of(1)))
                        .run(),
                "pots");
        assertRefused(
                () -> model(1, 1)
                        .fishery(Fishery.of("pots", 2001, 1, 1).retention(Value.of(0.8), Value.of(50)))
                        .run(),
                "pots");
    }
}
