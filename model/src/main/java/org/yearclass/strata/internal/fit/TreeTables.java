package org.yearclass.strata.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.internal.Rows;
import org.yearclass.strata.internal.tree.Node;
import org.yearclass.strata.internal.tree.Node.Branch;
import org.yearclass.strata.internal.tree.Predictor;
import org.yearclass.strata.internal.tree.Split;
import tech.tablesaw.api.Table;

/** Describes a tree in tables and words. */
record TreeTables(Node root, List<Predictor> predictors) {
    private record Turn(Split split, byte side) {}

    Table strata() {
        Rows rows = new Rows("strata")
                .text("stratum", "rule")
                .integer("tows")
                .number("mean_length_cm")
                .integer("node");
        List<Node> leaves = root.leaves();
        for (int i = 0; i < leaves.size(); i++) {
            Node leaf = leaves.get(i);
            rows.add(i + 1, rule(leaf), leaf.tows(), leaf.mean(), leaf.id());
        }
        return rows.toTable();
    }

    Table nodes() {
        Rows rows = new Rows("nodes")
                .integer("node")
                .text("stratum", "variable")
                .number("cut")
                .text("left_if", "right_if")
                .integer("tows")
                .number("weight", "mean_length_cm", "sum_of_squares", "gain");
        int stratum = 0;
        for (Node node : root.all()) {
            Branch branch = node.branch();
            List<Object> cells = new ArrayList<>(List.of(node.id()));
            if (branch == null) {
                cells.addAll(List.of(++stratum, "", Double.NaN, "", ""));
            } else {
                Split split = branch.split();
                Predictor predictor = predictors.get(split.variable());
                cells.addAll(List.of(
                        "",
                        predictor.name(),
                        predictor.outside(split.cut()),
                        condition(List.of(new Turn(split, Split.LEFT))),
                        condition(List.of(new Turn(split, Split.RIGHT)))));
            }
            cells.addAll(List.of(
                    node.tows(), node.weight(), node.mean(), node.squares(), TreeFitter.gain(node) / root.squares()));
            rows.add(cells.toArray());
        }
        return rows.toTable();
    }

    /** The bits of a node's number, after the first, are the turns that lead to it. */
    private String rule(Node leaf) {
        Map<Integer, List<Turn>> byVariable = new LinkedHashMap<>();
        Branch branch = root.branch();
        for (int bit = Integer.highestOneBit(leaf.id()) >> 1; bit > 0 && branch != null; bit >>= 1) {
            boolean left = (leaf.id() & bit) == 0;
            byVariable
                    .computeIfAbsent(branch.split().variable(), unused -> new ArrayList<>())
                    .add(new Turn(branch.split(), left ? Split.LEFT : Split.RIGHT));
            branch = (left ? branch.left() : branch.right()).branch();
        }
        return byVariable.isEmpty()
                ? "every tow"
                : byVariable.values().stream().map(this::condition).collect(Collectors.joining("; "));
    }

    /** The turns are all on one variable. */
    private String condition(List<Turn> turns) {
        Predictor predictor = predictors.get(turns.get(0).split().variable());
        if (predictor.isCategorical()) {
            return IntStream.range(0, predictor.categories().size())
                    .filter(category ->
                            turns.stream().allMatch(turn -> turn.split().side(category) == turn.side()))
                    .mapToObj(predictor.categories()::get)
                    .collect(Collectors.joining(", ", predictor.name() + " is ", ""));
        }
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (Turn turn : turns) {
            if ((turn.side() == Split.LEFT) == turn.split().smallerGoLeft()) {
                high = Math.min(high, turn.split().cut());
            } else {
                low = Math.max(low, turn.split().cut());
            }
        }
        return predictor.describe(low, high);
    }
}
