package org.yearclass.strata.internal.tree;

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

    /** The node's rows are {@code sorted[variable]} from {@code from} up to {@code to}. */
    static @Nullable Split best(TreeData data, int[][] sorted, int from, int to, Node node, int smallestLeaf) {
        SplitSearch search = new SplitSearch(data, node, smallestLeaf);
        for (int variable = 0; variable < sorted.length; variable++) {
            if (data.categories()[variable] == 0) {
                search.scanNumbers(variable, sorted[variable], from, to);
            } else {
                search.scanCategories(variable, sorted[variable], from, to);
            }
        }
        return search.best;
    }

    /** Most candidates lose, and are spared the division. */
    private boolean wouldImprove(double sum, double weight) {
        return sum * sum * node.weight() > bestGain * TIE * weight * (node.weight() - weight);
    }

    private boolean accepts(double sum, double weight, int tows) {
        if (tows < smallestLeaf || node.tows() - tows < smallestLeaf) {
            return false;
        }
        bestGain = sum * sum * node.weight() / (weight * (node.weight() - weight));
        return true;
    }

    private void scanNumbers(int variable, int[] rows, int from, int to) {
        double[] x = data.x()[variable];
        double[] y = data.y();
        double[] w = data.w();
        double sum = 0;
        double weight = 0;
        int bestAt = -1;
        boolean smallerGoLeft = false;
        int left = 0;
        for (int i = from; i < to - 1; i++) {
            int row = rows[i];
            left += data.copies()[row];
            sum += w[row] * (y[row] - node.mean());
            weight += w[row];
            if (wouldImprove(sum, weight) && x[rows[i + 1]] != x[row] && accepts(sum, weight, left)) {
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
    private void scanCategories(int variable, int[] rows, int from, int to) {
        int count = data.categories()[variable];
        double[] sums = new double[count];
        double[] weights = new double[count];
        int[] tows = new int[count];
        for (int i = from; i < to; i++) {
            int row = rows[i];
            int category = (int) data.x()[variable][row];
            sums[category] += data.w()[row] * (data.y()[row] - node.mean());
            weights[category] += data.w()[row];
            tows[category] += data.copies()[row];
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
            if (wouldImprove(sum, weight) && accepts(sum, weight, left)) {
                byte[] sides = new byte[count];
                for (int i = 0; i < order.length; i++) {
                    sides[order[i]] = i <= last ? Split.LEFT : Split.RIGHT;
                }
                best = Split.categorical(variable, sides);
            }
        }
    }
}
