package org.yearclass.population.internal.spec;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * The year classes whose strength is exp(d - b sigma² / 2). The share b of the bias adjustment is 1 in a posterior. In a
 * best fit, the estimates of d vary less than the true ones, and b makes up for just that (Methot and Taylor 2011).
 *
 * @param shares b by year class
 * @param followData whether a fit sets each b from the information about its d
 */
public record RecruitmentDeviations(double sigma, Map<Integer, Double> shares, boolean followData)
        implements Serializable {
    public static final String PARAMETER = "recruitment_deviation";
    public static final RecruitmentDeviations NONE = new RecruitmentDeviations(0, Map.of(), false);

    /** exp(-b sigma² / 2), which is 1 for a year class with no deviation. */
    public double adjustment(int yearClass) {
        return Math.exp(-shares.getOrDefault(yearClass, 0.0) * sigma * sigma / 2);
    }

    public RecruitmentDeviations withShares(IntToDoubleFunction ofYearClass) {
        Map<Integer, Double> changed = new TreeMap<>(shares);
        changed.replaceAll((yearClass, old) -> ofYearClass.applyAsDouble(yearClass));
        return new RecruitmentDeviations(sigma, changed, followData);
    }
}
