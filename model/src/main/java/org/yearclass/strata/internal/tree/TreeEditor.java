package org.yearclass.strata.internal.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.strata.internal.tree.Node.Branch;

/** Makes one change to a tree's splits and drops the tows down it again. */
public final class TreeEditor {
    private final TreeData data;
    private final List<Predictor> predictors;
    private final List<Integer> ids;
    private final Map<Integer, Split> splits = new HashMap<>();

    public TreeEditor(Node root, TreeData data, List<Predictor> predictors) {
        this.data = data;
        this.predictors = predictors;
        this.ids = root.all().stream().map(Node::id).toList();
        for (Node node : root.all()) {
            if (node.branch() != null) {
                splits.put(node.id(), node.branch().split());
            }
        }
    }

    public Node veto(int node) {
        splitAt(node);
        splits.remove(node);
        return rebuild(1, data.rows());
    }

    public Node move(int node, double cut) {
        Split old = splitAt(node);
        return put(node, numeric(old.variable(), cut, old.smallerGoLeft()));
    }

    public Node add(int node, String variable, double cut) {
        requireLeaf(node);
        return put(node, numeric(indexOf(variable), cut, true));
    }

    public Node add(int node, String variable, List<String> leftCategories) {
        requireLeaf(node);
        List<String> categories = predictors.get(indexOf(variable)).categories();
        Require.that(!categories.isEmpty(), variable + " is numeric: split it at a number.");
        byte[] sides = new byte[categories.size()];
        Arrays.fill(sides, Split.RIGHT);
        for (String category : leftCategories) {
            Require.that(categories.contains(category), variable + " has no '" + category + "', only " + categories);
            sides[categories.indexOf(category)] = Split.LEFT;
        }
        return put(node, Split.categorical(indexOf(variable), sides));
    }

    private Node put(int node, Split split) {
        splits.put(node, split);
        return rebuild(1, data.rows());
    }

    private Split numeric(int variable, double cut, boolean smallerGoLeft) {
        Predictor predictor = predictors.get(variable);
        Require.that(!predictor.isCategorical(), predictor.name() + " is categorical: give a list of categories.");
        Require.that(Double.isFinite(cut), "The cut must be a number.");
        return Split.numeric(variable, predictor.inside(cut), smallerGoLeft);
    }

    private int indexOf(String variable) {
        List<String> names = predictors.stream().map(Predictor::name).toList();
        Require.that(
                names.contains(variable), "The tree's variables are " + names + ". Add '" + variable + "' to on(...).");
        return names.indexOf(variable);
    }

    private void requireNode(int node) {
        Require.that(ids.contains(node), "The tree has no node " + node + ". Its nodes are " + ids + ".");
    }

    private void requireLeaf(int node) {
        requireNode(node);
        Require.that(node < Node.DEEPEST, "Node " + node + " is at the greatest depth, 30.");
        Require.that(!splits.containsKey(node), "Node " + node + " is already split. Use withoutSplit first.");
    }

    private Split splitAt(int node) {
        requireNode(node);
        Split split = splits.get(node);
        if (split == null) {
            throw new InputException("Node " + node + " is a leaf and has no split. Its parent is " + node / 2 + ".");
        }
        return split;
    }

    private Node rebuild(int id, int[] rows) {
        Require.that(rows.length > 0, "That edit would leave node " + id + " with no tows.");
        Node node = Node.leaf(id, rows, 0, rows.length, data);
        Split split = splits.get(id);
        if (split == null) {
            return node;
        }
        double[] x = data.x()[split.variable()];
        // A moved cut can bring categories that a lower split has not seen; they go with the majority.
        boolean majorityLeft =
                Arrays.stream(rows).map(row -> split.side(x[row])).sum() <= 0;
        IntPredicate left =
                row -> split.side(x[row]) == Split.LEFT || (split.side(x[row]) == Split.UNKNOWN && majorityLeft);
        return node.with(
                new Branch(
                        split,
                        rebuild(2 * id, Arrays.stream(rows).filter(left).toArray()),
                        rebuild(
                                2 * id + 1,
                                Arrays.stream(rows).filter(left.negate()).toArray())),
                0);
    }
}
