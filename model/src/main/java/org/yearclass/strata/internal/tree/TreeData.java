package org.yearclass.strata.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a tree is grown on: {@code x[variable][row]}, the response and its weight. {@code sorted[variable]} lists the
 * rows in use in that variable's order, so that nothing is sorted again for a node, a fold or a replicate. A row may stand
 * for several {@code copies} of a tow, whose responses have the sum of squares {@code spread} about the row's.
 */
public record TreeData(
        double[][] x, int[] categories, double[] y, double[] w, int[] copies, double[] spread, int[][] sorted)
        implements Serializable {

    public static TreeData of(List<Predictor> predictors, double[][] x, double[] y, double[] w) {
        int[][] sorted = Arrays.stream(x)
                .map(values -> IntStream.range(0, y.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> values[row]))
                        .mapToInt(row -> row)
                        .toArray())
                .toArray(int[][]::new);
        return new TreeData(
                x,
                predictors.stream().mapToInt(p -> p.categories().size()).toArray(),
                y,
                w,
                IntStream.range(0, y.length).map(row -> 1).toArray(),
                new double[y.length],
                sorted);
    }

    TreeData where(IntPredicate test) {
        int[][] kept = Arrays.stream(sorted)
                .map(rows -> Arrays.stream(rows).filter(test).toArray())
                .toArray(int[][]::new);
        return new TreeData(x, categories, y, w, copies, spread, kept);
    }

    int[] rows() {
        return sorted[0];
    }

    public Node root() {
        return Node.leaf(1, rows(), 0, rows().length, this);
    }
}
