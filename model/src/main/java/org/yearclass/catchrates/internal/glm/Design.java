package org.yearclass.catchrates.internal.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yearclass.internal.math.Dense;

/**
 * A design matrix X: an intercept, then each term's columns. A factor is kept as one column number for each row, so the
 * work for a row grows with the number of terms, and not with the number of levels.
 */
public final class Design {
    private final List<Term> terms;
    private final int rows;
    private final int[] firstColumn;
    private final int width;
    /** For each factor and row, the column that is 1. A reference level has the spare column {@code width}. */
    private final int[][] ones;

    private final int[] denseColumns;
    private final double[][] dense;

    public Design(List<Term> terms, int rows) {
        this.terms = terms;
        this.rows = rows;
        firstColumn = new int[terms.size() + 1];
        firstColumn[0] = 1;
        for (int t = 0; t < terms.size(); t++) {
            firstColumn[t + 1] = firstColumn[t] + terms.get(t).columns().size();
        }
        width = firstColumn[terms.size()];
        List<int[]> indicators = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int t = 0; t < terms.size(); t++) {
            int first = firstColumn[t];
            if (terms.get(t) instanceof Term.Factor factor) {
                indicators.add(Arrays.stream(factor.codes())
                        .map(code -> code == 0 ? width : first + code - 1)
                        .toArray());
            } else if (terms.get(t) instanceof Term.Covariate covariate) {
                for (int degree = 1; degree <= covariate.degree(); degree++) {
                    int power = degree;
                    values.add(
                            power == 1
                                    ? covariate.z()
                                    : Arrays.stream(covariate.z())
                                            .map(z -> Math.pow(z, power))
                                            .toArray());
                    places.add(first + power - 1);
                }
            }
        }
        ones = indicators.toArray(int[][]::new);
        dense = values.toArray(double[][]::new);
        denseColumns = places.stream().mapToInt(place -> place).toArray();
    }

    public List<Term> terms() {
        return terms;
    }

    public int rows() {
        return rows;
    }

    public int width() {
        return width;
    }

    /** A term's columns run from its own first to the next term's. */
    public int firstColumn(int term) {
        return firstColumn[term];
    }

    /** X b. */
    public double[] times(double[] coefficients) {
        double[] padded = Arrays.copyOf(coefficients, width + 1);
        double[] product = new double[rows];
        Arrays.fill(product, padded[0]);
        for (int[] column : ones) {
            for (int row = 0; row < rows; row++) {
                product[row] += padded[column[row]];
            }
        }
        for (int d = 0; d < dense.length; d++) {
            double[] values = dense[d];
            double coefficient = padded[denseColumns[d]];
            for (int row = 0; row < rows; row++) {
                product[row] += coefficient * values[row];
            }
        }
        return product;
    }

    /** X' v. */
    public double[] transposeTimes(double[] v) {
        double[] product = new double[width + 1];
        for (int[] column : ones) {
            for (int row = 0; row < rows; row++) {
                product[column[row]] += v[row];
            }
        }
        product[0] = Dense.sum(v);
        for (int d = 0; d < dense.length; d++) {
            product[denseColumns[d]] = Dense.dot(v, dense[d]);
        }
        return Arrays.copyOf(product, width);
    }

    /** X' W X, for the diagonal W. */
    public double[][] crossProduct(double[] weights) {
        double[][] product = new double[width + 1][width + 1];
        for (int f = 0; f < ones.length; f++) {
            for (int g = 0; g < f; g++) {
                int[] down = ones[f];
                int[] across = ones[g];
                for (int row = 0; row < rows; row++) {
                    product[down[row]][across[row]] += weights[row];
                }
            }
        }
        double[] totals = transposeTimes(weights);
        for (int i = 0; i < width; i++) {
            product[i][0] = totals[i];
            product[i][i] = totals[i];
            for (int j = 0; j < i; j++) {
                product[j][i] = product[i][j];
            }
        }
        double[] weighted = new double[rows];
        for (int d = 0; d < dense.length; d++) {
            double[] values = dense[d];
            Arrays.setAll(weighted, row -> weights[row] * values[row]);
            double[] column = transposeTimes(weighted);
            for (int i = 0; i < width; i++) {
                product[i][denseColumns[d]] = column[i];
                product[denseColumns[d]][i] = column[i];
            }
        }
        return Arrays.stream(product, 0, width)
                .map(row -> Arrays.copyOf(row, width))
                .toArray(double[][]::new);
    }
}
