package org.yearclass.catchrates.internal.glm;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.internal.math.Dense;

/** Finds the columns of a design that are sums of earlier ones, and so can have no coefficient of their own. */
final class Aliases {
    /** The share of a column's sum of squares that earlier columns must leave unexplained. */
    private static final double LEAST_SHARE = 1e-9;

    private Aliases() {}

    /** For each such column, the multiples of the earlier columns that make it. */
    static Map<Integer, double[]> of(Design design) {
        double[] ones = new double[design.rows()];
        Arrays.fill(ones, 1);
        double[][] lower = design.crossProduct(ones);
        Map<Integer, double[]> aliases = new TreeMap<>();
        // Cholesky's method, row by row. An aliased row becomes a row of the identity, which later rows pass over.
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = aliases.containsKey(j) ? 0 : (row[j] - Dense.dot(row, lower[j], 0, j)) / lower[j][j];
            }
            double left = row[i] - Dense.dot(row, row, 0, i);
            if (left > LEAST_SHARE * row[i]) {
                row[i] = Math.sqrt(left);
                continue;
            }
            double[] multiples = Arrays.copyOf(row, i);
            for (int j = i - 1; j >= 0; j--) {
                multiples[j] /= lower[j][j];
                Dense.addScaled(multiples, -multiples[j], lower[j], 0, j);
            }
            aliases.put(i, multiples);
            Arrays.fill(row, 0);
            row[i] = 1;
        }
        return aliases;
    }
}
