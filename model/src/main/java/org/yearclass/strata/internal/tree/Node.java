package org.yearclass.strata.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a tree. {@code squares} is its weighted sum of squares; {@code complexity} is the penalty per split at
 * which pruning removes its own. The children of node k are 2k and 2k + 1.
 */
public record Node(
        int id,
        int tows,
        double weight,
        double mean,
        double squares,
        double complexity,
        @Nullable Branch branch) implements Serializable {
    /** Nodes from this number on cannot be split, as their children's numbers would overflow. */
    static final int DEEPEST = 1 << 30;

    public record Branch(Split split, Node left, Node right) implements Serializable {
        /** A tow that the split cannot place goes with the majority. */
        Node next(double value) {
            byte side = split.side(value);
            return side == Split.LEFT || (side == Split.UNKNOWN && left.tows >= right.tows) ? left : right;
        }
    }

    /** A leaf for {@code rows[from..to)}. */
    static Node leaf(int id, int[] rows, int from, int to, TreeData data) {
        double[] y = data.y();
        double[] w = data.w();
        int tows = 0;
        double weight = 0;
        double sum = 0;
        for (int i = from; i < to; i++) {
            tows += data.copies()[rows[i]];
            weight += w[rows[i]];
            sum += w[rows[i]] * y[rows[i]];
        }
        double mean = sum / weight;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double deviation = y[rows[i]] - mean;
            squares += w[rows[i]] * deviation * deviation + data.spread()[rows[i]];
        }
        return new Node(id, tows, weight, mean, squares, 0, null);
    }

    Node with(@Nullable Branch newBranch, double newComplexity) {
        return new Node(id, tows, weight, mean, squares, newComplexity, newBranch);
    }

    /** Keeps the splits that pass the test and whose ancestors all do. */
    public Node keeping(Predicate<Node> test) {
        return branch == null || !test.test(this)
                ? with(null, complexity)
                : with(new Branch(branch.split, branch.left.keeping(test), branch.right.keeping(test)), complexity);
    }

    Node prunedAt(double penalty) {
        return keeping(node -> node.complexity > penalty);
    }

    /** The penalties at which the tree changes, largest first, then 0 for the whole tree. */
    double[] penalties() {
        return DoubleStream.concat(
                        all().stream().filter(node -> node.branch != null).mapToDouble(node -> -node.complexity),
                        DoubleStream.of(-0.0))
                .distinct()
                .sorted()
                .map(negated -> -negated)
                .toArray();
    }

    /** The largest tree in the pruning sequence with no more than this many leaves. */
    public Node prunedTo(int leaves) {
        double[] splits = all().stream()
                .filter(node -> node.branch != null)
                .mapToDouble(Node::complexity)
                .sorted()
                .toArray();
        return splits.length < leaves ? this : prunedAt(splits[splits.length - leaves]);
    }

    /** From left to right. */
    public int[] leafNumbers() {
        return leaves().stream().mapToInt(Node::id).toArray();
    }

    /** Parents first, left before right. */
    public List<Node> all() {
        List<Node> nodes = new ArrayList<>();
        collect(nodes);
        return nodes;
    }

    private void collect(List<Node> nodes) {
        nodes.add(this);
        if (branch != null) {
            branch.left.collect(nodes);
            branch.right.collect(nodes);
        }
    }

    public List<Node> leaves() {
        return all().stream().filter(node -> node.branch == null).toList();
    }

    /** The leaf of one row of {@code x[variable][row]}, in this tree pruned at the penalty. */
    Node leafOf(double[][] x, int row, double penalty) {
        Node node = this;
        for (Branch next = branch; next != null && node.complexity > penalty; next = node.branch) {
            node = next.next(x[next.split.variable()][row]);
        }
        return node;
    }

    public Node leafOf(double[][] x, int row) {
        return leafOf(x, row, Double.NEGATIVE_INFINITY);
    }

    public boolean needsAGuess(double[][] x, int row) {
        if (branch == null) {
            return false;
        }
        double value = x[branch.split.variable()][row];
        return branch.split.side(value) == Split.UNKNOWN || branch.next(value).needsAGuess(x, row);
    }
}
