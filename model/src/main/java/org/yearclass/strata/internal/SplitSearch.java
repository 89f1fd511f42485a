package org.yearclass.strata.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the split of one node that removes most of its weighted sum of squares. With S the weighted sum of deviations
 * on one side and W, W' the two sides' weights, the gain is S²/W + S²/W'. The side with the lower mean goes left.
 */
final class SplitSearch {
    /** Gains this close are equal but for rounding, and the earlier split wins. */
    private static final double TIE = 1 + 1e-12;

    private final TreeData data;
    private final Node node;
    private final int smallestLeaf;
    private double bestGain;
    private @Nullable Split best;

    private SplitSearch(TreeData data, Node node, int smallestLeaf) {
        this.data = data;
        this.node = node;
        this.smallestLeaf = smallestLeaf;
        // A gain this small is the rounding error of a constant response.
        this.bestGain = 1e-20 * node.weight() * node.mean() * node.mean();
    }

    /** The node's rows are {@code sorted[variable]} from {@code from} on. */
    static @Nullable Split best(TreeData data, int[][] sorted, int from, Node node, int smallestLeaf) {
        SplitSearch search = new SplitSearch(data, node, smallestLeaf);
        for (int variable = 0; variable < sorted.length; variable++) {
            if (data.categories()[variable] == 0) {
                search.scanNumbers(variable, sorted[variable], from);
            } else {
                search.scanCategories(variable, sorted[variable], from);
            }
        }
        return search.best;
    }

    private boolean improves(double sum, double weight) {
        double gain = sum * sum * node.weight() / (weight * (node.weight() - weight));
        if (gain <= bestGain * TIE) {
            return false;
        }
        bestGain = gain;
        return true;
    }

    private void scanNumbers(int variable, int[] rows, int from) {
        double[] x = data.x()[variable];
        double[] y = data.y();
        double[] w = data.w();
        double sum = 0;
        double weight = 0;
        int bestAt = -1;
        boolean smallerGoLeft = false;
        for (int i = from; i < from + node.tows() - smallestLeaf; i++) {
            int row = rows[i];
            sum += w[row] * (y[row] - node.mean());
            weight += w[row];
            if (i - from + 1 >= smallestLeaf && x[rows[i + 1]] != x[row] && improves(sum, weight)) {
                bestAt = i;
                smallerGoLeft = sum < 0;
            }
        }
        if (bestAt >= 0) {
            double below = x[rows[bestAt]];
            double cut = (below + x[rows[bestAt + 1]]) / 2;
            best = Split.numeric(variable, Math.max(cut, Math.nextUp(below)), smallerGoLeft);
        }
    }

    /** The best two groups of categories are adjacent in the order of their means (Breiman et al. 1984). */
    private void scanCategories(int variable, int[] rows, int from) {
        int count = data.categories()[variable];
        double[] sums = new double[count];
        double[] weights = new double[count];
        int[] tows = new int[count];
        for (int i = from; i < from + node.tows(); i++) {
            int row = rows[i];
            int category = (int) data.x()[variable][row];
            sums[category] += data.w()[row] * (data.y()[row] - node.mean());
            weights[category] += data.w()[row];
            tows[category]++;
        }
        int[] order = IntStream.range(0, count)
                .filter(category -> tows[category] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(category -> sums[category] / weights[category]))
                .mapToInt(category -> category)
                .toArray();
        double sum = 0;
        double weight = 0;
        int left = 0;
        for (int last = 0; last < order.length - 1; last++) {
            sum += sums[order[last]];
            weight += weights[order[last]];
            left += tows[order[last]];
            if (left >= smallestLeaf && node.tows() - left >= smallestLeaf && improves(sum, weight)) {
                byte[] sides = new byte[count];
                for (int i = 0; i < order.length; i++) {
                    sides[order[i]] = i <= last ? Split.LEFT : Split.RIGHT;
                }
                best = Split.categorical(variable, sides);
            }
        }
    }
}
