package org.yearclass.datasets;

import java.io.Serializable;
import java.util.List;

/** The combined model of Hicks et al. (2002), Table 6. It shares no code with the length model, so that it can test it. */
record Hoki2002Growth(boolean effects) implements Serializable {
    static final List<String> STOCKS = List.of("eastern", "western");
    static final double CV = 0.0469;

    /** [stock][sex]: L-infinity, K, t0. */
    private static final double[][][] CURVE = {
        {{70.25, 0.47, -0.091}, {72.27, 0.48, -0.024}}, {{87.20, 0.32, -0.23}, {92.93, 0.28, -0.28}}
    };
    /** [stock]: what the 1997 cohort adds to L-infinity, multiplies K by, and adds to t0. */
    private static final double[][] COHORT_1997 = {{-0.22, 1.21, 0.17}, {-0.20, 1.10, 0.11}};

    private static final double[][] YEAR_EFFECTS = {{1991, 1.80}, {1998, 2.94}, {1999, -0.61}};

    double lengthCm(int stock, int sex, int yearClass, double age) {
        double[] change = effects && yearClass == 1997 ? COHORT_1997[stock] : new double[] {0, 1, 0};
        double linf = CURVE[stock][sex][0] + change[0];
        for (double[] year : YEAR_EFFECTS) {
            linf += effects && year[0] >= yearClass ? year[1] * Math.max(0, Math.min(1, yearClass + age - year[0])) : 0;
        }
        return linf * (1 - Math.exp(-CURVE[stock][sex][1] * change[1] * (age - CURVE[stock][sex][2] - change[2])));
    }

    /** The stocks mix evenly on the Chatham Rise; the Sub-Antarctic has only the western. */
    double lengthCm(boolean mixed, int sex, int yearClass, double age) {
        return (lengthCm(mixed ? 0 : 1, sex, yearClass, age) + lengthCm(1, sex, yearClass, age)) / 2;
    }
}
