package org.yearclass.strata.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.yearclass.internal.Frame;
import org.yearclass.run.internal.Runner;
import org.yearclass.strata.internal.tree.Node;
import org.yearclass.strata.internal.tree.TreeData;
import org.yearclass.strata.internal.tree.TreeGrower;
import org.yearclass.strata.internal.tree.TreeOptions;
import org.yearclass.strata.internal.tree.ValueIndex;
import org.yearclass.strata.internal.variance.TowMeans;

/** Grows a fitted tree again on resampled tows, to the same size (Smith 2005, section 3), and drops catch down it. */
public final class TreeBootstrap {
    private final TreeOptions options;
    private final TreeData fitted;
    private final double varianceRatio;
    private final int leaves;
    private final int[] towOfFittedRow;
    private final double[][] ofTows;
    private final List<ValueIndex> commercial;

    TreeBootstrap(TreeFitter.Fit fit, int leaves, Frame tows, Frame commercial) {
        this.options = fit.options();
        this.fitted = fit.data();
        this.varianceRatio = fit.varianceRatio();
        this.leaves = leaves;
        this.towOfFittedRow = fit.input().used();
        this.ofTows = fit.input().predictors().stream().map(p -> p.read(tows)).toArray(double[][]::new);
        this.commercial = Runner.map(
                "Indexing the commercial tows",
                ofTows.length,
                variable ->
                        new ValueIndex(fit.input().predictors().get(variable).read(commercial)));
    }

    /**
     * The copies of tow t are the rows from {@code firstRow[t]} up to {@code firstRow[t + 1]}, each with its own mean
     * length. No split can part them, so they are one row of the tree's data, and the fitted tree's orders still hold.
     */
    public Node grow(int[] firstRow, double[] meanCm, double[] fish) {
        int rows = towOfFittedRow.length;
        int[] copies = new int[rows];
        double[] y = new double[rows];
        double[] w = new double[rows];
        double[] spread = new double[rows];
        for (int row = 0; row < rows; row++) {
            for (int copy = firstRow[towOfFittedRow[row]]; copy < firstRow[towOfFittedRow[row] + 1]; copy++) {
                // Copies have as many fish as each other, and so the same weight.
                double weight = TowMeans.weight(varianceRatio, fish[copy]);
                double gap = meanCm[copy] - y[row];
                y[row] += gap / ++copies[row];
                w[row] += weight;
                spread[row] += weight * gap * (meanCm[copy] - y[row]);
            }
        }
        int[][] sorted = new int[ofTows.length][];
        Arrays.setAll(sorted, variable -> present(fitted.sorted()[variable], copies));
        TreeData data = new TreeData(fitted.x(), fitted.categories(), y, w, copies, spread, sorted);
        return TreeGrower.grow(data, options, options.complexity * data.root().squares())
                .prunedTo(leaves);
    }

    private static int[] present(int[] rows, int[] copies) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            kept[count] = row;
            count += Integer.signum(copies[row]);
        }
        return Arrays.copyOf(kept, count);
    }

    /** For each tow that has a copy, the position of its leaf from the left. */
    public int[] strataOfTows(Node tree, int[] firstRow) {
        int[] numbers = tree.leafNumbers();
        int[] strata = new int[ofTows[0].length];
        for (int tow = 0; tow < strata.length; tow++) {
            int leaf =
                    firstRow[tow + 1] > firstRow[tow] ? tree.leafOf(ofTows, tow).id() : numbers[0];
            while (numbers[strata[tow]] != leaf) {
                strata[tow]++;
            }
        }
        return strata;
    }

    /** The total catch of these commercial tows in each leaf, from the left. */
    public double[] catchByStratum(Node tree, BitSet rows, double[] caught) {
        DoubleStream.Builder totals = DoubleStream.builder();
        drop(tree, (BitSet) rows.clone(), caught, totals);
        return totals.build().toArray();
    }

    private void drop(Node node, BitSet rows, double[] caught, DoubleStream.Builder totals) {
        Node.Branch branch = node.branch();
        if (branch == null) {
            totals.add(sum(rows.toLongArray(), caught));
            return;
        }
        BitSet left = commercial.get(branch.split().variable()).goingLeft(branch);
        left.and(rows);
        rows.andNot(left);
        drop(branch.left(), left, caught, totals);
        drop(branch.right(), rows, caught, totals);
    }

    private static double sum(long[] words, double[] values) {
        double total = 0;
        for (int at = 0; at < words.length; at++) {
            double part = 0;
            for (long word = words[at]; word != 0; word &= word - 1) {
                part += values[Long.SIZE * at + Long.numberOfTrailingZeros(word)];
            }
            total += part;
        }
        return total;
    }
}
