package org.yearclass.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.datasets.PottingSimulator;
import org.yearclass.datasets.SimulatedSurvey;
import org.yearclass.run.internal.Runner;
import org.yearclass.survey.CatchRates;
import org.yearclass.survey.SurveyIndex;
import org.yearclass.survey.TotalMortality;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Whether the c.v.s of an index and the interval for Z are the right size. */
public final class SurveyStudy {
    private static final int OLDEST = 80;

    private SurveyStudy() {}

    /** The true c.v., then the root mean square of each method's, in the order of {@code SurveyIndex.cvs()}. */
    public static double[] cvs(PottingSimulator simulator, int surveys) {
        double[] squares = new double[5];
        for (int seed = 1; seed <= surveys; seed++) {
            SimulatedSurvey survey = simulator.surveyYears(2002).seed(seed).simulate();
            SurveyIndex index =
                    CatchRates.of(survey.samples()).numbers().bootstrap(200).estimate();
            double ratio = index.table().doubleColumn("mean").getDouble(0)
                    / survey.truth().doubleColumn("fish_per_pot").getDouble(0);
            squares[0] += Math.pow(ratio - 1, 2);
            for (int method = 1; method < squares.length; method++) {
                squares[method] +=
                        Math.pow(ratio * index.cvs().doubleColumn(method).getDouble(0), 2);
            }
        }
        return Arrays.stream(squares).map(sum -> Math.sqrt(sum / surveys)).toArray();
    }

    /** A population followed year by year at the medium level, and a sample aged fish by fish. It shares no code with the interval. */
    private static Table agedSample(double z, int recruitmentAge, double steepness, int fish, Random random) {
        double[] alive = new double[OLDEST + 1];
        for (int year = 0; year <= OLDEST; year++) {
            double survival = Math.exp(-z * (1 + 0.1 * random.nextGaussian()));
            for (int age = OLDEST; age > 0; age--) {
                alive[age] = alive[age - 1] * survival;
            }
            alive[0] = Math.exp(0.7 * random.nextGaussian());
        }
        double[] upTo = new double[alive.length];
        for (int age = 1; age <= OLDEST; age++) {
            upTo[age] =
                    upTo[age - 1] + alive[age] * Math.exp(-steepness * Math.pow(Math.min(0, age - recruitmentAge), 2));
        }
        double[] counts = new double[2 * OLDEST];
        for (int i = 0; i < fish; i++) {
            int age = -Arrays.binarySearch(upTo, random.nextDouble() * upTo[OLDEST]) - 1;
            counts[(int) Math.max(0, Math.round(age * (1 + 0.15 * random.nextGaussian())))]++;
        }
        return Table.create(
                "sample", IntColumn.indexColumn("age", counts.length, 0), DoubleColumn.create("count", counts));
    }

    /** A fish d years short of recruitment is caught with the chance exp(-steepness d²). */
    public static double coverage(
            double z, int recruitmentAge, double steepness, int fish, int populations, int simulations) {
        Random random = new Random(2011);
        int covered = 0;
        List<Table> samples = Stream.generate(() -> agedSample(z, recruitmentAge, steepness, fish, random))
                .limit(populations)
                .toList();
        for (Row result : Runner.map(
                "Populations",
                populations,
                index -> TotalMortality.of(AgeComposition.of(samples.get(index)))
                        .recruitmentAge(recruitmentAge)
                        .simulations(simulations)
                        .seed(index)
                        .estimate()
                        .table()
                        .row(0))) {
            covered += result.getDouble("lower") <= z && (result.isMissing("upper") || z <= result.getDouble("upper"))
                    ? 1
                    : 0;
        }
        return (double) covered / populations;
    }

    public static void main(String[] arguments) {
        Studies.print("C.v.s: true, pot-based, set-based, bootstrap, finite bootstrap");
        Studies.print(
                "Random sites: %s",
                Arrays.toString(cvs(PottingSimulator.blueCodLike().randomSites(), 1000)));
        Studies.print("Fixed sites: %s", Arrays.toString(cvs(PottingSimulator.blueCodLike(), 1000)));
        for (double[] setting :
                new double[][] {{0.3, 6, 300}, {0.15, 8, 300}, {0.3, 5, 100}, {0.5, 6, 1000}, {0.8, 5, 300}}) {
            for (double steepness : new double[] {50, 0.4, 0}) {
                Studies.print(
                        "Z %.2f from age %.0f, %.0f fish, selection %s: %.1f%% of 1,000 intervals cover it",
                        setting[0],
                        setting[1],
                        setting[2],
                        steepness,
                        100 * coverage(setting[0], (int) setting[1], steepness, (int) setting[2], 1000, 500));
            }
        }
    }
}
