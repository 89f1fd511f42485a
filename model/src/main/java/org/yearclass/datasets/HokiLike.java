package org.yearclass.datasets;

import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.Birthday;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;

/** A hoki-like population. Growth is that of the Chatham Rise in Hicks et al. (2002), Table 4. Sex 0 is male. */
final class HokiLike {
    static final double[] LINF_CM = {82.1, 87.0};
    static final double[] K = {0.34, 0.32};
    static final double T0 = -0.23;
    static final double CV = 0.045;
    static final int OLDEST = 18;
    static final LengthWeight LENGTH_WEIGHT = LengthWeight.ofKg(4.79e-6, 2.89);
    static final Birthday BIRTHDAY = Birthday.parse("08-01");
    static final FishingYear CALENDAR = new FishingYear(Month.OCTOBER);

    private static final double[] MORTALITY = {0.45, 0.35};
    private static final double RECRUITMENT_SD = 0.7;

    private final int firstClass;
    private final double[] strength;
    private final Map<Long, double[][]> byDay = new HashMap<>();

    HokiLike(int firstYear, int lastYear, Draws draws) {
        firstClass = firstYear - OLDEST - 2;
        strength = new double[lastYear - firstClass + 1];
        Arrays.setAll(strength, unused -> Math.exp(RECRUITMENT_SD * draws.normal()));
    }

    static String sexName(int sex) {
        return Words.of(FishRows.SEXES.get(sex));
    }

    static double meanLengthCm(int sex, double age) {
        return LINF_CM[sex] * (1 - Math.exp(-K[sex] * (age - T0)));
    }

    /** A group is one sex and one whole age, from 1. */
    static int sexOf(int group) {
        return group / OLDEST;
    }

    static int ageOf(int group) {
        return group % OLDEST + 1;
    }

    /** The groups' shares in a tow. A tilt of b multiplies the fish of age a by a^b. */
    double[] shares(long day, double tilt) {
        double[][] today = byDay.computeIfAbsent(day, this::groupsOn);
        double[] shares = new double[2 * OLDEST];
        for (int group = 0; group < OLDEST; group++) {
            double factor = Math.exp(tilt * today[2][group]);
            shares[group] = today[0][group] * factor;
            shares[OLDEST + group] = today[0][OLDEST + group] * factor;
        }
        double total = Dense.sum(shares);
        Arrays.setAll(shares, group -> shares[group] / total);
        return shares;
    }

    double meanWeightKg(long day, double[] shares) {
        return Dense.dot(shares, byDay.computeIfAbsent(day, this::groupsOn)[1]);
    }

    /** Each group's vulnerable number, mean weight and log age. */
    private double[][] groupsOn(long day) {
        double time = BIRTHDAY.timeOf((double) day);
        double[][] groups = new double[3][2 * OLDEST];
        for (int group = 0; group < 2 * OLDEST; group++) {
            int sex = sexOf(group);
            int yearClass = (int) time - ageOf(group);
            double age = time - yearClass;
            double selected = 1 / (1 + Math.exp(-2.5 * (age - 2.3)));
            groups[0][group] = strength[yearClass - firstClass] * Math.exp(-MORTALITY[sex] * age) * selected;
            // For normal lengths, the mean of L^b is about mean^b (1 + b (b - 1) cv² / 2).
            groups[1][group] = LENGTH_WEIGHT.weightKg(Sex.MALE, meanLengthCm(sex, age)) * (1 + 2.73 * CV * CV);
            groups[2][group] = Math.log(age);
        }
        return groups;
    }
}
