package org.yearclass.strata.internal.tree;

import java.util.Arrays;
import org.yearclass.run.internal.Runner;
import org.yearclass.strata.internal.tree.Node.Branch;

/**
 * Grows a tree and gives each split its cost-complexity: the sum of squares that its branch removes, per split. To agree
 * with rpart, a branch is valued in one pass from the leaves up, looking one level down for weaker splits, and a node is
 * not split once an upper bound on that value is within the penalty.
 */
public final class TreeGrower {
    /** A grown branch, with the sum of squares and the splits that remain just before it is pruned. */
    private record Grown(Node node, double squares, int splits) {
        static Grown leaf(Node node) {
            return new Grown(node, node.squares(), 0);
        }
    }

    private final TreeData data;
    private final TreeOptions options;
    private final double penalty;
    private final int[][] sorted;
    private final int[] scratch;
    private final int[] goesLeft;

    private TreeGrower(TreeData data, TreeOptions options, double penalty) {
        this.data = data;
        this.options = options;
        this.penalty = penalty;
        this.sorted = Arrays.stream(data.sorted()).map(int[]::clone).toArray(int[][]::new);
        this.scratch = new int[data.rows().length];
        this.goesLeft = new int[data.y().length];
    }

    /** The penalty is a sum of squares per split. */
    public static Node grow(TreeData data, TreeOptions options, double penalty) {
        Node root = data.root();
        Node grown = new TreeGrower(data, options, penalty)
                .grow(root, 0, data.rows().length, root.squares())
                .node();
        return capped(grown, grown.complexity());
    }

    /** No split outlives its parent. */
    private static Node capped(Node node, double limit) {
        double complexity = Math.min(node.complexity(), limit);
        Branch branch = node.branch();
        return node.with(
                branch == null
                        ? null
                        : new Branch(
                                branch.split(), capped(branch.left(), complexity), capped(branch.right(), complexity)),
                complexity);
    }

    private Grown grow(Node node, int from, int to, double bound) {
        Runner.stopIfInterrupted();
        double ownBound = Math.min(node.squares(), bound);
        if (node.tows() < options.minimumTowsToSplit || ownBound <= penalty || node.id() >= Node.DEEPEST) {
            return Grown.leaf(node);
        }
        Split split = SplitSearch.best(data, sorted, from, to, node, options.smallestLeaf());
        if (split == null) {
            return Grown.leaf(node);
        }

        int middle = partition(split, from, to);
        Grown left = grow(child(2 * node.id(), from, middle), from, middle, ownBound - penalty);
        double rightBound = Math.max(
                (node.squares() - left.squares()) / (left.splits() + 1),
                node.squares() - left.node().squares());
        Grown right = grow(child(2 * node.id() + 1, middle, to), middle, to, Math.min(rightBound, bound) - penalty);
        return join(node, split, left, right);
    }

    private Node child(int id, int from, int to) {
        return Node.leaf(id, sorted[0], from, to, data);
    }

    private Grown join(Node node, Split split, Grown left, Grown right) {
        boolean leftIsWeaker = left.node().complexity() < right.node().complexity();
        Grown weaker = leftIsWeaker ? left : right;
        Grown stronger = leftIsWeaker ? right : left;
        if (value(node, weaker, stronger) > weaker.node().complexity()) {
            weaker = Grown.leaf(weaker.node());
            if (value(node, weaker, stronger) > stronger.node().complexity()) {
                stronger = Grown.leaf(stronger.node());
            }
        }
        double complexity = value(node, weaker, stronger);
        if (complexity <= penalty) {
            return Grown.leaf(node);
        }
        return new Grown(
                node.with(new Branch(split, left.node(), right.node()), complexity),
                weaker.squares() + stronger.squares(),
                weaker.splits() + stronger.splits() + 1);
    }

    private static double value(Node node, Grown one, Grown other) {
        return (node.squares() - one.squares() - other.squares()) / (one.splits() + other.splits() + 1);
    }

    /** Moves the left rows to the front of every variable's list, keeping their order. Gives where the right begin. */
    private int partition(Split split, int from, int to) {
        double[] x = data.x()[split.variable()];
        for (int i = from; i < to; i++) {
            // In the split variable's own order, the side changes once and is easy for the processor to guess.
            int row = sorted[split.variable()][i];
            goesLeft[row] = split.side(x[row]) == Split.LEFT ? 1 : 0;
        }
        int middle = from;
        for (int[] rows : sorted) {
            middle = from;
            int right = 0;
            for (int i = from; i < to; i++) {
                int row = rows[i];
                int left = goesLeft[row];
                rows[middle] = row;
                scratch[right] = row;
                middle += left;
                right += 1 - left;
            }
            System.arraycopy(scratch, 0, rows, middle, right);
        }
        return middle;
    }
}
