package org.yearclass.statespace.internal.ages;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Biology;

/** Starting values from the data alone, so that they suit any units. */
public final class Starts {
    /** Where the cohorts are taken to be fished at the oldest ages. */
    private static final double OLD_F = 0.3;

    private Starts() {}

    public static AgeValues of(AgeModelSpec spec) {
        AgeValues states = states(spec);
        Dynamics model = new Dynamics(spec, states, spec.data.lastYear(), Dynamics.Unknowns.NONE);
        Map<String, DoubleSummaryStatistics> misfits = new HashMap<>();
        Observations observations = new Observations(model);
        for (int year = model.firstYear; year <= model.lastYear; year++) {
            observations.visit(year, (cell, mean, logSd) -> {
                int key = spec.fleets.get(cell.fleet()).q[spec.column(cell.age())];
                misfits.computeIfAbsent(ParameterKind.LOG_Q.label(key), unused -> new DoubleSummaryStatistics())
                        .accept(cell.logValue() - cell.predicted().value());
                return mean;
            });
        }
        Map<String, Double> parameters = new HashMap<>();
        misfits.forEach((label, misfit) -> parameters.put(label, misfit.getAverage()));
        parameters.put(ParameterKind.LOG_SD_N.label(spec.sdN[0]), -0.5);
        if (spec.recruitment != RecruitmentCurve.RANDOM_WALK) {
            addRecruitment(model, parameters);
        }
        return new AgeValues(parameters, states.firstYear(), states.logN(), states.logF());
    }

    /** A curve that bends at the mean spawning biomass, and passes near the mean recruitment there. */
    private static void addRecruitment(Dynamics model, Map<String, Double> parameters) {
        int[] years = IntStream.rangeClosed(model.firstYear, model.lastYear).toArray();
        double logSsb = mean(Arrays.stream(years)
                .mapToDouble(year -> model.logSsb(year).value())
                .toArray());
        double logRecruits = mean(Arrays.stream(years)
                .mapToDouble(year -> model.logRecruits(year).value())
                .toArray());
        parameters.put(ParameterKind.LOG_RECRUITMENT_A.label(0), logRecruits - logSsb + 1);
        parameters.put(ParameterKind.LOG_RECRUITMENT_B.label(0), -logSsb);
        IntStream.rangeClosed(0, model.spec.recruitmentBreaks.length)
                .forEach(period -> parameters.put(ParameterKind.LOG_MEAN_RECRUITMENT.label(period), logRecruits));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** Pope's cohort analysis of the typical catch at each age gives F. Each year's catches then give its numbers. */
    private static AgeValues states(AgeModelSpec spec) {
        AgeData data = spec.data;
        int ages = data.ages();
        double[] m = data.of(Biology.NATURAL_MORTALITY).means(data.firstYear(), data.lastYear());
        double[] typicalN = new double[ages];
        double[] typicalCatch = new double[ages];
        double[] logF = new double[spec.fStates()];
        double survivors = 0;
        for (int a = ages - 1; a >= 0; a--) {
            double[] caught = data.catches().known(data.firstAge() + a);
            typicalCatch[a] = caught.length == 0
                    ? 0
                    : Math.exp(mean(Arrays.stream(caught).map(Math::log).toArray()));
            double taken = typicalCatch[a] * Math.exp(m[a] / 2);
            typicalN[a] =
                    a >= ages - 2 || survivors == 0 ? taken / -Math.expm1(-OLD_F) : survivors * Math.exp(m[a]) + taken;
            if (spec.fState[a] >= 0) {
                logF[spec.fState[a]] = Math.log(taken == 0 ? OLD_F : -Math.log1p(-taken / typicalN[a]));
            }
            survivors = typicalN[a];
        }
        for (int a = 1; a < ages; a++) {
            typicalN[a] = typicalN[a] == 0 ? typicalN[a - 1] / 2 : typicalN[a];
        }
        double[][] logN = new double[data.lastYear() - data.firstYear() + 1][ages];
        for (int y = 0; y < logN.length; y++) {
            for (int a = 0; a < ages; a++) {
                double ratio = data.catches().at(data.firstYear() + y, data.firstAge() + a) / typicalCatch[a];
                logN[y][a] = Math.log(typicalN[a]) + (ratio > 0 ? Math.log(ratio) / 2 : 0);
            }
        }
        double[][] everyYear = new double[logN.length][];
        Arrays.fill(everyYear, logF);
        return new AgeValues(Map.of(), data.firstYear(), logN, everyYear);
    }
}
