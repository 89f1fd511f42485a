package org.yearclass.statespace.internal.ages;

import java.io.Serializable;
import java.util.Map;

/** Values of the fixed effects by label, and of the states from a first year: ln N by age, and ln F by state. */
public record AgeValues(Map<String, Double> parameters, int firstYear, double[][] logN, double[][] logF)
        implements Serializable {
    public double[] logN(int year) {
        return logN[year - firstYear];
    }

    public double[] logF(int year) {
        return logF[year - firstYear];
    }
}
