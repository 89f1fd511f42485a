package org.yearclass.survey.internal.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;

/**
 * Leave-one-out errors of a linear model that has a mean for each cell. Centring within cells removes those means. If d
 * is a set's centred row in a cell of m sets, the set lies m / (m - 1) d from the mean of the others, and leaving it out
 * takes m / (m - 1) d d' from the cross-products.
 */
final class LeaveOneOut {
    private static final double ALIASED = 1e-9;

    /** A prediction's error, NaN if the other sets cannot give it, and the predictors that were used. */
    record Fold(double error, List<Integer> chosen) {}

    private final double[][] columns;
    private final double[] y;
    private final double[] stretch;
    /** The first column of each predictor, and then the number of columns. */
    private final int[] starts;

    /** Each predictor is one or more columns. Every cell must hold two sets or more. */
    LeaveOneOut(String[] cell, double[] output, List<double[][]> predictors) {
        Map<String, List<Integer>> cells =
                IntStream.range(0, cell.length).boxed().collect(Collectors.groupingBy(row -> cell[row]));
        stretch = new double[cell.length];
        cells.values().forEach(rows -> rows.forEach(row -> stretch[row] = rows.size() / (rows.size() - 1.0)));
        y = centred(output, cells.values());
        columns = predictors.stream()
                .flatMap(Arrays::stream)
                .map(column -> unit(centred(column, cells.values()), column))
                .toArray(double[][]::new);
        starts = new int[predictors.size() + 1];
        for (int p = 0; p < predictors.size(); p++) {
            starts[p + 1] = starts[p] + predictors.get(p).length;
        }
    }

    private static double[] centred(double[] values, Collection<List<Integer>> cells) {
        double[] centred = values.clone();
        for (List<Integer> rows : cells) {
            double mean =
                    rows.stream().mapToDouble(row -> values[row]).average().orElse(0);
            rows.forEach(row -> centred[row] -= mean);
        }
        return centred;
    }

    /** Scaled to length 1, or to 0 if centring left only rounding error. */
    private static double[] unit(double[] centred, double[] original) {
        double squares = Dense.dot(centred, centred);
        double scale = squares > 1e-22 * Dense.dot(original, original) ? 1 / Math.sqrt(squares) : 0;
        return Arrays.stream(centred).map(value -> value * scale).toArray();
    }

    double nullError(int set) {
        return stretch[set] * y[set];
    }

    /** With all predictors, the error is the residual over (1 - leverage). */
    List<Fold> withAll() {
        List<double[]> basis = new ArrayList<>();
        double[] residual = y.clone();
        double[] free = Arrays.stream(stretch).map(value -> 1 / value).toArray();
        for (double[] column : columns) {
            Runner.stopIfInterrupted();
            double[] rest = column.clone();
            basis.forEach(axis -> Dense.addScaled(rest, -Dense.dot(axis, rest), axis, 0, rest.length));
            if (Dense.dot(rest, rest) > ALIASED) {
                double[] axis = unit(rest, rest);
                basis.add(axis);
                Dense.addScaled(residual, -Dense.dot(axis, residual), axis, 0, axis.length);
                Arrays.setAll(free, set -> free[set] - axis[set] * axis[set]);
            }
        }
        return IntStream.range(0, y.length)
                .mapToObj(set -> new Fold(free[set] > 1e-7 ? residual[set] / free[set] : Double.NaN, List.of()))
                .toList();
    }

    /** Each fold adds the predictor that most lowers n ln(RSS) + 2 x parameters, until none does. */
    List<Fold> withForwardAic() {
        double[][] all = Stream.concat(Arrays.stream(columns), Stream.of(y)).toArray(double[][]::new);
        double[][] products = Arrays.stream(all)
                .map(a -> Arrays.stream(all).mapToDouble(b -> Dense.dot(a, b)).toArray())
                .toArray(double[][]::new);
        return Runner.map("Leaving each set out", y.length, set -> {
            int size = all.length;
            double[] row = Arrays.stream(all).mapToDouble(column -> column[set]).toArray();
            // The last row is the set that is left out. Elimination turns its last element into the prediction's error.
            double[][] work = new double[size + 1][size];
            for (int i = 0; i < size; i++) {
                work[i] = products[i].clone();
                Dense.addScaled(work[i], -stretch[set] * row[i], row, 0, size);
            }
            Dense.addScaled(work[size], stretch[set], row, 0, size);
            return forward(work);
        });
    }

    private Fold forward(double[][] work) {
        int last = columns.length;
        List<Integer> chosen = new ArrayList<>();
        while (true) {
            int best = -1;
            double bestGain = 1e-7;
            for (int p = 0; p < starts.length - 1; p++) {
                double gain = chosen.contains(p) ? 0 : gain(work, p);
                best = gain > bestGain ? p : best;
                bestGain = gain > bestGain ? gain : bestGain;
            }
            if (best < 0) {
                return new Fold(work[last + 1][last], chosen);
            }
            chosen.add(best);
            eliminate(work, starts[best], starts[best + 1]);
        }
    }

    /** The fall in AIC; none for a predictor that cannot predict this set, as when it alone has its level. */
    private double gain(double[][] work, int predictor) {
        int last = columns.length;
        int[] kept = IntStream.concat(
                        IntStream.range(starts[predictor], starts[predictor + 1]), IntStream.of(last, last + 1))
                .toArray();
        int width = kept.length - 2;
        double[][] part = new double[width + 2][width + 1];
        for (int i = 0; i < part.length; i++) {
            for (int j = 0; j <= width; j++) {
                part[i][j] = work[kept[i]][kept[j]];
            }
        }
        int parameters = eliminate(part, 0, width);
        double share = part[width][width] / work[last][last];
        return parameters <= 0 || !(share > 1e-12) ? 0 : -(y.length - 1) * Math.log(share) - 2 * parameters;
    }

    /** Gives the number of columns that were not aliased, or -1 if the set that is left out needs an aliased one. */
    private static int eliminate(double[][] matrix, int from, int to) {
        int used = 0;
        for (int k = from; k < to; k++) {
            double[] pivot = matrix[k].clone();
            if (pivot[k] > ALIASED) {
                for (double[] row : matrix) {
                    Dense.addScaled(row, -row[k] / pivot[k], pivot, 0, row.length);
                }
                used++;
            } else if (Math.abs(matrix[matrix.length - 1][k]) > 1e-4) {
                return -1;
            }
        }
        return used;
    }
}
